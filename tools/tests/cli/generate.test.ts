import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { obby, scratchFolder } from "./support";

const source = scratchFolder();
assert.equal((await obby(source, ["generate", "--stages", "3", "--out", "fresh.rbxlx"])).status, 0);
const fresh = readFileSync(join(source, "fresh.rbxlx"), "utf8");

function folderWith(place: string): string {
	const folder = scratchFolder();
	writeFileSync(join(folder, "a.rbxlx"), place);
	return folder;
}

test("generate --course adds to a place, keeps a backup, and refuses the same name again", async () => {
	const folder = folderWith(fresh);
	const added = await obby(folder, ["generate", "--course", "Château", "--tower", "--place", "a.rbxlx"]);
	assert.equal(added.status, 0);
	assert.match(added.stdout, /Added the tower Château to a\.rbxlx: 4 stages.*Workspace\.Château/);
	assert.match(added.stdout, /leads back to Main/);
	assert.doesNotMatch(added.stdout, /stale/);
	assert.equal(readFileSync(join(folder, "backups", readdirSync(join(folder, "backups"))[0]), "utf8"), fresh);

	const after = readFileSync(join(folder, "a.rbxlx"), "utf8");
	const again = await obby(folder, ["generate", "--course", "château", "--place", "a.rbxlx"]);
	assert.deepEqual([again.status, readFileSync(join(folder, "a.rbxlx"), "utf8")], [2, after]);
	assert.match(again.stderr, /is taken/);
});

test("generate --course leaves stale code as it is, and says so", async () => {
	const folder = folderWith(fresh.replace("startSaves()", "stale()"));
	const { stdout } = await obby(folder, ["generate", "--course", "Lava", "--stages", "2", "--place", "a.rbxlx"]);
	assert.match(stdout, /npm run build/);
	assert.ok(readFileSync(join(folder, "a.rbxlx"), "utf8").includes("stale()"));
});

test("generate refuses flags that do not go together, and a place that Studio has open", async () => {
	const folder = folderWith(fresh);
	writeFileSync(join(folder, "a.rbxlx.lock"), "");
	for (const [flags, advice] of [
		["--course Lava --place a.rbxlx", /open in Studio/],
		["--course Lava --place a.rbxlx --out b.rbxl", /takes no --out/],
		["--course Lava --place b.rbxl", /does not exist/],
		["--tower --stages 3 --out b.rbxl", /--tower is for adding a course/],
		["--place a.rbxlx --stages 3 --out b.rbxl", /--place is for adding a course/],
		["--stages 3", /Give --stages and --out/],
		["--out b.rbxl", /Give --stages and --out/],
	] as const) {
		const { status, stderr } = await obby(folder, ["generate", ...flags.split(" ")]);
		assert.equal(status, 2);
		assert.match(stderr, advice);
	}
	assert.deepEqual(readdirSync(folder).sort(), ["a.rbxlx", "a.rbxlx.lock"]);
	assert.equal(readFileSync(join(folder, "a.rbxlx"), "utf8"), fresh);
});
