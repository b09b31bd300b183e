#!/usr/bin/env node
// Plain JavaScript, because it runs before anything is installed. It installs the packages and starts the tools.
// A game has this one file of the tools. A clone of the starter has them all.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

const isStarter = existsSync(join(root, "tools/package.json"));
const starter = isStarter ? await import("./new.mjs") : undefined;

function stop(message) {
	process.stderr.write(`${message}\n`);
	process.exit(2);
}

function readJson(file) {
	try {
		return JSON.parse(readFileSync(join(root, file), "utf8").replace(/^\uFEFF/, ""));
	} catch {
		return undefined;
	}
}

/** Not after an update, or an edit by hand, that has changed the packages of package.json alone. */
function isLockCurrent() {
	const lock = readJson("package-lock.json");
	return ["", "tools"].every((folder) => {
		const [wanted, locked] = [readJson(join(folder, "package.json")), lock?.packages?.[folder]];
		return ["dependencies", "devDependencies"].every((kind) =>
			Object.entries(wanted?.[kind] ?? {}).every(([name, version]) => locked?.[kind]?.[name] === version),
		);
	});
}

// npm writes its hidden lockfile last, so an interrupted install does not pass for a whole one.
function isInstalled() {
	const installed = readJson("node_modules/.package-lock.json")?.packages;
	const wanted = Object.entries(readJson("package-lock.json")?.packages ?? {});
	return (
		installed !== undefined &&
		isLockCurrent() &&
		wanted.every(([path, entry]) => path === "" || entry.optional || installed[path]?.version === entry.version)
	);
}

function install() {
	process.stderr.write("Installing the npm packages (under a minute)...\n");
	const verb = isLockCurrent() ? "ci" : "install";
	// The shell finds npm.cmd on Windows. Nothing in this command comes from the user.
	const command = `npm ${verb} --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error`;
	// npm hands the user's settings down as variables, and refuses this one in that form.
	const env = Object.fromEntries(
		Object.entries(process.env).filter(([name]) => !/^npm_config_allow[-_]scripts$/i.test(name)),
	);
	const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ["ignore", 2, 2] });
	if (status !== 0) stop(`"npm ${verb}" failed. Check your connection, or run "npm install" to see more.`);
}

/** npm installs none of its packages for the packed starter, so that updates a game by way of a whole copy. */
async function updateByCopy(args) {
	const copy = mkdtempSync(join(tmpdir(), "obby-release-"));
	// Ctrl+C ends the update, and this goes on to clear the copy away.
	process.on("SIGINT", () => {});
	const refusal = starter.copyStarter(copy);
	const entry = join(copy, "tools/cli/obby.mjs");
	if (!refusal)
		process.exitCode = spawnSync(process.execPath, [entry, "update", ...args], { stdio: "inherit" }).status ?? 1;
	await rm(copy, { recursive: true, maxRetries: 5 });
	if (refusal) stop(refusal);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 9)) {
	stop(`This needs Node.js 20.9 or newer, and you have ${process.versions.node}. Get it from https://nodejs.org.`);
}

const [command, ...args] = process.argv.slice(2);
if (!starter && ["new", "update"].includes(command)) {
	stop(
		`This is a game, and "${command}" runs from the starter's newest release. See docs/updating.md and docs/code.md.`,
	);
} else if (command === "new") {
	const refusal = starter.newGame(args);
	if (refusal) stop(refusal);
} else if (command === "prepare") {
	starter?.stow();
} else if (starter && !existsSync(join(root, ".gitignore")) && /[\\/]node_modules[\\/]/.test(root)) {
	if (command === "update") await updateByCopy(args);
	else stop("This is the packed starter, not a game. Make one with: obby new my-obby");
} else {
	if (!isInstalled()) install();
	const { register } = await import("tsx/esm/api");
	register({ tsconfig: false });
	await import(pathToFileURL(join(root, isStarter ? "tools" : "node_modules/obby-tools", "cli/main.ts")).href);
}
