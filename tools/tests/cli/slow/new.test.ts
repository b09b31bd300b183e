import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { remove } from "../../../cli/files";
import { copyOfProject, obby, runProgram, scratchFolder } from "../support";

const npmCli = process.env.npm_execpath ?? join(dirname(process.execPath), "../lib/node_modules/npm/bin/npm-cli.js");

/** The user's own settings, and a list of the packages that may run scripts. */
function strictSettings() {
	const [own, file] = [process.env.npm_config_userconfig ?? join(homedir(), ".npmrc"), join(scratchFolder(), "npmrc")];
	writeFileSync(file, `${existsSync(own) ? readFileSync(own, "utf8") : ""}\nallow-scripts=esbuild\n`);
	return file;
}

/** Offline: all that it installs is in npm's cache from this project's own install. */
async function npm(cwd: string, ...args: string[]) {
	const { status, stdout, stderr } = await runProgram(process.execPath, [npmCli, ...args], cwd, {
		npm_config_offline: "true",
		npm_config_userconfig: args[0] === "start" ? strictSettings() : undefined,
	});
	assert.equal(status, 0, stdout + stderr);
	return stdout;
}

function bareCopy(prefix?: string) {
	const project = copyOfProject(prefix);
	for (const name of ["node_modules", "out"]) remove(join(project, name));
	mkdirSync(join(project, "place"));
	writeFileSync(join(project, "place/ObbyPlugin.rbxm"), "the plugin");
	return project;
}

async function expectGameFrom(spec: string, project: string) {
	const folder = scratchFolder();
	await npm(folder, "exec", "--yes", "--allow-git=all", `--package=${spec}`, "--", "obby", "new", "my obby");
	const game = join(folder, "my obby");
	const read = (path: string) => readFileSync(join(game, path), "utf8");
	assert.equal(read(".gitignore"), readFileSync(join(project, ".gitignore"), "utf8"));
	assert.equal(JSON.parse(read("package.json")).name, "my-obby");
	assert.match(read(".github/workflows/ci.yml"), /run lint[^]*run check[^]*run playtest/);
	assert.doesNotMatch(read("package-lock.json"), /lapis|profile-store|playwright/);
	assert.deepEqual(readdirSync(join(game, "tools")), ["cli", "obby-tools-0.3.0.tgz", "release.json"]);
	assert.ok(!existsSync(join(game, ".env")));
	assert.equal(readFileSync(join(game, "place/ObbyPlugin.rbxm"), "utf8"), "the plugin");
	assert.match(await npm(game, "start"), /Finished \d+ stages[^]*Roblox Studio/);
	assert.equal(readFileSync(join(game, "place/ObbyPlugin.rbxm"), "latin1").slice(0, 8), "<roblox!");
	assert.match(await npm(game, "test"), /passed, 0 failed/);
	return game;
}

test("obby new makes a working game from npm pack", async () => {
	const project = bareCopy();
	writeFileSync(join(project, ".env"), "ROBLOX_API_KEY=secret");
	await npm(project, "pack");
	const game = await expectGameFrom(
		join(
			project,
			readdirSync(project).find((name) => name.endsWith(".tgz"))!,
		),
		project,
	);
	assert.match(await npm(game, "run", "lint"), /Lint is clean/);
});

test("obby new makes a working game from a git URL", async () => {
	// npm does not undo the escapes in a git URL, so this one folder has a plain name.
	const project = bareCopy("obby-git-");
	for (const args of [
		["init", "-q"],
		["add", "-A"],
		["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "all"],
	]) {
		assert.equal((await runProgram("git", args, project)).status, 0);
	}
	const game = await expectGameFrom(`git+${pathToFileURL(project).href}`, project);
	// These use parts of the tools that nothing above does.
	assert.match(await npm(game, "run", "hud", "--", "--out", "hud.html"), /Wrote hud.html/);
	assert.match(await npm(game, "run", "chaos", "--", "--runs", "1"), /1 run, 0 violations/);
});

test("obby new leaves a folder with files in it alone", async () => {
	const folder = scratchFolder();
	writeFileSync(join(folder, "mine"), "");
	assert.equal((await obby(folder, ["new", "."])).status, 2);
	assert.deepEqual(readdirSync(folder), ["mine"]);
});
