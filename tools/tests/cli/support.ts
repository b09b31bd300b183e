import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { copyProject } from "../../cli/bench-edits";
import { remove } from "../../cli/files";
import { inTools, ROOT } from "../../cli/paths";
import { readRelease } from "../../cli/update/releases";

export interface Outcome {
	status: number | null;
	stdout: string;
	stderr: string;
}

/** A folder with a space and an accent in its name, removed when the tests end. */
export function scratchFolder(prefix = "obby tést "): string {
	const folder = mkdtempSync(join(tmpdir(), prefix));
	after(() => remove(folder));
	return folder;
}

/** A server on loopback until the tests end. Gives its URL. */
export async function serve(answer: RequestListener): Promise<string> {
	const server = createServer(answer);
	await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
	after(() => server.close());
	return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function runProgram(
	program: string,
	args: string[],
	cwd: string,
	env: NodeJS.ProcessEnv = {},
	input = "",
): Promise<Outcome> {
	const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|NODE_TEST|ROBLOX_)/i.test(name));
	const child = spawn(program, args, {
		cwd,
		env: { ...Object.fromEntries(inherited), ...env },
	});
	child.stdin.end(input);
	const outcome = { stdout: "", stderr: "" };
	child.stdout.on("data", (text) => (outcome.stdout += text));
	child.stderr.on("data", (text) => (outcome.stderr += text));
	return new Promise((resolve) => child.on("close", (status) => resolve({ ...outcome, status })));
}

/** Runs a command as a user who stands in `cwd`. */
export function obby(cwd: string, args: string[], { project = ROOT, env = {}, input = "" } = {}): Promise<Outcome> {
	return runProgram(process.execPath, [join(project, "tools/cli/obby.mjs"), ...args], cwd, env, input);
}

/** A game as an earlier release gave it to a maker. */
export function gameOfRelease(release: string): string {
	const game = scratchFolder();
	const place = ["place/Obby.rbxl", readFileSync(inTools("releases", release, "Obby.rbxl"))] as const;
	for (const [path, bytes] of [...readRelease(release), place]) {
		mkdirSync(join(game, path, ".."), { recursive: true });
		writeFileSync(join(game, path), bytes);
	}
	return game;
}

/** A copy of the project whose source a test may change. It has no place. */
export function copyOfProject(prefix?: string): string {
	const copy = join(scratchFolder(prefix), "game");
	copyProject(copy);
	remove(join(copy, "place"));
	return copy;
}

export function editFile(path: string, from: string | RegExp, to: string): void {
	const text = readFileSync(path, "utf8");
	if (text.replace(from, to) === text) throw new Error(`${from} is not in ${path}`);
	writeFileSync(path, text.replace(from, to));
}
