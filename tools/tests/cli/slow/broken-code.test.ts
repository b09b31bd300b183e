import assert from "node:assert/strict";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyOfProject, editFile, obby } from "../support";

const project = copyOfProject();
const main = join(project, "src/server/main.server.ts");
const original = readFileSync(main, "utf8");
const run = (...args: string[]) => obby(project, [...args, "--place", "a.rbxl"], { project });
await obby(project, ["generate", "--stages", "2", "--out", "a.rbxl"], { project });

test("code that does not compile leaves the place as it was", async () => {
	const before = readFileSync(join(project, "a.rbxl"));
	appendFileSync(main, "nonsense();\n");
	const { status, stderr } = await run("build");
	assert.equal(status, 1);
	assert.match(stderr, /nonsense/);
	assert.deepEqual(readFileSync(join(project, "a.rbxl")), before);
});

test("playtest fails on a script error", async () => {
	writeFileSync(main, `${original}task.delay(1, () => error("planted"));\n`);
	const { status, stdout } = await run("playtest");
	assert.equal(status, 1);
	assert.match(stdout, /Error: .*planted/);
});

test("playtest fails on a broken save", async () => {
	writeFileSync(main, original);
	editFile(join(project, "src/server/saves/store.ts"), "keyOf(userId), ", "HttpService.GenerateGUID(), ");
	const { status, stdout } = await run("playtest");
	assert.equal(status, 1);
	assert.match(stdout, /came back at stage 1/);
});

test("check fails on a config that would stop the game from starting", async () => {
	editFile(join(project, "src/shared/config.ts"), /autosaveSeconds: setting\(\s*\d+/, "autosaveSeconds: setting(2");
	// A build in between must not leave check with the config as it was.
	assert.equal((await run("build")).status, 0);
	const { status, stdout } = await run("check");
	assert.equal(status, 1);
	assert.match(stdout, /bad-config.*config\.saves\.autosaveSeconds is 2/);
});
