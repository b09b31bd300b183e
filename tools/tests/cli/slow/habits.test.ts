import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { remove } from "../../../cli/files";
import { packageCommand } from "../../../cli/run";
import { copyOfProject, obby, runProgram } from "../support";

// What someone who knows roblox-ts and Rojo types first, without reading the manual.

const project = copyOfProject();
const run = (...args: string[]) => obby(project, args, { project });
const WHERE = /this place holds only code\. The course is in place\/Obby\.rbxl/;

async function buildByHabit() {
	remove(join(project, "out"));
	remove(join(project, "x.rbxl"));
	const before = readdirSync(project);
	const compiled = await runProgram(process.execPath, [packageCommand("roblox-ts", "rbxtsc")], project);
	assert.equal(compiled.status, 0, compiled.stdout + compiled.stderr);
	const built = await run("tool", "rojo", "build", "-o", "x.rbxl");
	assert.equal(built.status, 0, built.stderr);
	assert.deepEqual(readdirSync(project).sort(), [...before, "out", "x.rbxl"].sort());
}

test("a bare rbxtsc and rojo build work, and leave nothing stray", async () => {
	await buildByHabit();
	assert.ok(!existsSync(join(project, "include")));
});

test("the place that they make says where the course is, in check and in the Output", async () => {
	assert.match((await run("check", "--place", "x.rbxl")).stdout, WHERE);
	// The game's own warning is listed apart from the play-test's error only if the two differ.
	const { errors, warnings } = JSON.parse((await run("playtest", "--place", "x.rbxl", "--json")).stdout);
	assert.match(errors.join("\n"), WHERE);
	assert.deepEqual(warnings, []);
});

test("build works afterwards, and a place that it has written is not taken for the wrong file", async () => {
	assert.equal((await run("build", "--place", "x.rbxl")).status, 0);
	assert.match((await run("check", "--place", "x.rbxl")).stdout, /Workspace has no checkpoints\. Tag each pad/);
});

test("they work with every optional feature deleted", async () => {
	remove(join(project, "src/optional"));
	for (const main of ["src/server/main.server.ts", "src/client/main.client.ts"]) {
		const lines = readFileSync(join(project, main), "utf8").split("\n");
		const features = lines.flatMap((line) => /^import \{ (\w+) \} from "optional\//.exec(line)?.[1] ?? []);
		const kept = lines.filter((line) => !features.some((name) => new RegExp(`\\b${name}\\b`).test(line)));
		writeFileSync(join(project, main), kept.join("\n"));
	}
	await buildByHabit();
});
