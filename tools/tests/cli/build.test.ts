import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { remove } from "../../cli/files";
import { lastSaveOf } from "../../cli/last-save";
import { editFile, obby, scratchFolder } from "./support";

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
assert.equal((await obby(folder, ["generate", "--stages", "3", "--out", "fresh.rbxlx"])).status, 0);
const fresh = readFileSync(at("fresh.rbxlx"), "utf8");
const stale = fresh.replace("startSaves()", "stale()").replace(">Course<", ">Ma carte préférée<");

test("build renews stale code once, with a backup, and keeps the maker's edit", async () => {
	writeFileSync(at("mine.RBXLX"), `\uFEFF${stale.replaceAll("\n", "\r\n")}`);
	const before = readFileSync(at("mine.RBXLX"));
	assert.equal((await obby(folder, ["build", "--place", "mine.RBXLX", "--check"])).status, 1);
	assert.deepEqual(readFileSync(at("mine.RBXLX")), before);

	assert.equal((await obby(folder, ["build", "--place", "mine.RBXLX"])).status, 0);
	const built = readFileSync(at("mine.RBXLX"), "utf8");
	assert.ok(built.includes("Ma carte préférée") && !built.includes("stale()"));
	assert.deepEqual(readFileSync(join(at("backups"), readdirSync(at("backups"))[0])), before);

	const { mtimeMs } = statSync(at("mine.RBXLX"));
	assert.match((await obby(folder, ["build", "--place", "mine.RBXLX"])).stdout, /holds today's code/);
	assert.equal(statSync(at("mine.RBXLX")).mtimeMs, mtimeMs);
});

test("the date that deploy shows is that of the last save, and not of a build since", async () => {
	const [saved, again] = [new Date("2020-02-03T04:05:06Z"), new Date("2021-02-03T04:05:06Z")];
	writeFileSync(at("dated.rbxlx"), stale);
	utimesSync(at("dated.rbxlx"), saved, saved);
	assert.match((await obby(folder, ["build", "--place", "dated.rbxlx"])).stdout, /Updated/);
	assert.deepEqual(lastSaveOf(at("dated.rbxlx")), saved);
	utimesSync(at("dated.rbxlx"), again, again);
	assert.deepEqual(lastSaveOf(at("dated.rbxlx")), again);
});

test("build leaves a place that Studio has open, or that it cannot back up", async () => {
	const other = scratchFolder();
	writeFileSync(join(other, "a.rbxlx"), stale);
	for (const [obstacle, advice] of [
		["a.rbxlx.lock", /open in Studio/],
		["backups", /is as it was/],
	] as const) {
		writeFileSync(join(other, obstacle), "");
		const { status, stderr } = await obby(other, ["build", "--place", "a.rbxlx"]);
		assert.equal(status, 2);
		assert.match(stderr, advice);
		remove(join(other, obstacle));
		assert.deepEqual(readdirSync(other), ["a.rbxlx"]);
		assert.equal(readFileSync(join(other, "a.rbxlx"), "utf8"), stale);
	}
});

test("generate replaces a file only with --force, and keeps a backup", async () => {
	const other = scratchFolder();
	writeFileSync(join(other, "a.rbxl"), "my map");
	const args = ["generate", "--stages", "2", "--out", "a.rbxl"];
	assert.equal((await obby(other, args)).status, 2);
	assert.equal((await obby(other, [...args, "--force"])).status, 0);
	assert.equal(readFileSync(join(other, "backups", readdirSync(join(other, "backups"))[0]), "utf8"), "my map");
});

const badFiles = {
	"missing.rbxl": [undefined, /does not exist/],
	"empty.rbxl": ["", /is empty/],
	"cut.rbxlx": [fresh.slice(0, 5000), /cut short/],
	"holed.rbxlx": [fresh.slice(0, 5000) + fresh.slice(-3000), /damaged/],
	"notes.rbxl": ["my notes", /not a Roblox place/],
	"model.rbxlx": ['<roblox version="4"><Item class="Part"><Properties/></Item></roblox>', /a model, not a place/],
} as const;

for (const [name, [contents, cause]] of Object.entries(badFiles)) {
	test(`${name} gets one line and status 2`, async () => {
		if (contents !== undefined) writeFileSync(at(name), contents);
		const { status, stdout, stderr } = await obby(folder, ["build", "--place", name]);
		assert.deepEqual([status, stdout, stderr.trim().split("\n").length], [2, "", 1]);
		assert.match(stderr, cause);
		assert.equal(existsSync(at(name)) ? readFileSync(at(name), "utf8") : undefined, contents);
	});
}

test("adopt writes a new file and never its input, and check reads the result", async () => {
	const args = ["adopt", "fresh.rbxlx", "--force", "--json", "--out"];
	assert.equal((await obby(folder, [...args, "./fresh.rbxlx"])).status, 2);
	const adopted = JSON.parse((await obby(folder, [...args, "adopted.rbxl"])).stdout);
	const checked = await obby(folder, ["check", "--place", "adopted.rbxl", "--json"]);
	const { legs, ...rest } = JSON.parse(checked.stdout);
	assert.deepEqual([checked.status, rest], [0, { checkpoints: adopted.checkpoints, problems: [] }]);
	assert.deepEqual(
		legs.map((leg: Record<string, unknown>) => [leg.course, leg.stage, leg.verdict, typeof leg.difficulty]),
		[2, 3].map((stage) => ["Main", stage, "fine", "number"]),
	);
	assert.equal(readFileSync(at("fresh.rbxlx"), "utf8"), fresh);
});

test("adopt refuses a --pads or --start that names nothing, and writes nothing", async () => {
	for (const flag of ["--pads", "--start"]) {
		const { status, stderr } = await obby(folder, ["adopt", "fresh.rbxlx", "--out", "no.rbxl", flag, "Map/Course"]);
		assert.deepEqual([status, existsSync(at("no.rbxl"))], [2, false]);
		assert.match(stderr, /Did you mean "Workspace.Course"/);
	}
});

test("names that are not valid text do not stop an XML place from opening", async () => {
	const [before, after] = fresh.split(">Course<");
	writeFileSync(
		at("infected.rbxlx"),
		Buffer.concat([Buffer.from(`${before}>&#1;`), Buffer.of(0xff, 2), Buffer.from(`<${after}`)]),
	);
	const { status, stdout } = await obby(folder, ["check", "--place", "infected.rbxlx", "--json"]);
	assert.deepEqual([status, JSON.parse(stdout).checkpoints.length], [0, 3]);
});

test("a file past the size limit is refused unread", async () => {
	writeFileSync(at("huge.rbxl"), "");
	truncateSync(at("huge.rbxl"), 501 * 2 ** 20);
	assert.match((await obby(folder, ["check", "--place", "huge.rbxl"])).stderr, /over the limit of 500 MB/);
});

test("bad usage gets one line and status 2", async () => {
	for (const args of [
		["generate", "--stages", "1", "--out", "x.rbxl"],
		["playtest", "--players", "many"],
		["build", "--nope"],
	]) {
		const { status, stderr } = await obby(folder, args);
		assert.deepEqual([status, stderr.trim().split("\n").length], [2, 1]);
	}
});

test("a flag that npm kept for itself is refused, and not dropped", async () => {
	const env = { npm_lifecycle_script: "node tools/cli/obby.mjs check", npm_config_place: "mine.rbxl" };
	const { status, stderr } = await obby(folder, ["check"], { env });
	assert.equal(status, 2);
	assert.match(stderr, /npm run check -- --place/);
});

test("playtest prints JSON alone, and fails a place with no checkpoints", async () => {
	const good = await obby(folder, ["playtest", "--place", "fresh.rbxlx", "--json"]);
	const report = JSON.parse(good.stdout);
	assert.deepEqual(
		[good.status, report.finished, report.walked, report.rejoined],
		[0, true, 2, { stage: 3, coins: report.coins }],
	);

	writeFileSync(at("bare.rbxlx"), fresh);
	editFile(at("bare.rbxlx"), new RegExp(btoa("Checkpoint"), "g"), "");
	const bad = await obby(folder, ["playtest", "--place", "bare.rbxlx"]);
	assert.equal(bad.status, 1);
	assert.match(bad.stdout, /no checkpoints/);
});

test("plugin writes the Studio plugin to a file that Studio would load, and to no other", async () => {
	assert.equal((await obby(folder, ["plugin", "--out", "Mine.rbxm"])).status, 0);
	assert.equal(readFileSync(at("Mine.rbxm"), "latin1").slice(0, 8), "<roblox!");
	const { status, stderr } = await obby(folder, ["plugin", "--out", "fresh.rbxlx"]);
	assert.deepEqual([status, readFileSync(at("fresh.rbxlx"), "utf8")], [2, fresh]);
	assert.match(stderr, /End it in \.rbxm/);
});
