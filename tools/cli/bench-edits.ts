import { spawn } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { filesIn, projectFiles } from "./game-files.mjs";
import { FAULT, Refusal } from "./outcome";
import { inProject, inTools, ROOT } from "./paths";
import { run } from "./run";

const RUNS = 3;
const SCENARIO = "tests/example.spec.ts";

/** A copy of the project that may be edited. Packages that neither roblox-ts nor Rojo reads are only linked. */
export function copyProject(copy: string): void {
	const copied = ["@rbxts", ".package-lock.json", "obby-tools"].map((name) => `node_modules/${name}`);
	const realFolders = copied.filter((path) => path !== "node_modules/obby-tools" || inProject(path) === inTools());
	for (const path of [...projectFiles(ROOT), ...filesIn(ROOT, ["out", ...realFolders])]) {
		mkdirSync(dirname(join(copy, path)), { recursive: true });
		copyFileSync(inProject(path), join(copy, path));
	}
	for (const name of readdirSync(inProject("node_modules"))) {
		const path = `node_modules/${name}`;
		if (!realFolders.includes(path)) symlinkSync(inProject(path), join(copy, path), "junction");
	}
}

const middleOf = (times: number[]): number => times.slice(1).sort((a, b) => a - b)[(RUNS - 1) / 2];

/** Starts `test --watch`. `next` waits for the end of its next run, and gives what that printed. */
export function watchTests(game: string, filter: string): { next(): Promise<string>; stop(): void } {
	const child = spawn(process.execPath, ["tools/cli/obby.mjs", "test", filter, "--watch"], { cwd: game });
	const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
	child.stdout.resume();
	async function next(): Promise<string> {
		const { value, done } = await lines.next();
		if (done) throw new Refusal("test --watch has stopped.", FAULT);
		return value.startsWith("Watching") ? "" : `${value}\n${await next()}`;
	}
	return { next, stop: () => child.kill() };
}

async function secondsWhileWatching(game: string, edit: () => void): Promise<number> {
	const [watcher, times] = [watchTests(game, SCENARIO), new Array<number>()];
	try {
		await watcher.next();
		while (times.length <= RUNS) {
			const startedAt = performance.now();
			edit();
			await watcher.next();
			times.push((performance.now() - startedAt) / 1000);
		}
		return middleOf(times);
	} finally {
		watcher.stop();
	}
}

/** How long a maker waits after an edit of one line, in seconds and as a multiple of `check`. Each is the middle of three runs. */
export async function timeEdits(game: string): Promise<Array<[name: string, figure: number]>> {
	copyProject(game);
	async function secondsFor(args: string[], edit = (): void => {}): Promise<number> {
		const times: number[] = [];
		// The first run only warms the caches.
		while (times.length <= RUNS) {
			edit();
			const startedAt = performance.now();
			const { status, stderr } = await run(process.execPath, ["tools/cli/obby.mjs", ...args], { cwd: game });
			if (status !== 0) throw new Refusal(`${args.join(" ")} failed:\n${stderr}`, FAULT);
			times.push((performance.now() - startedAt) / 1000);
		}
		return middleOf(times);
	}
	const editing = (path: string, line: RegExp, change: (line: string) => string) => (): void =>
		writeFileSync(join(game, path), readFileSync(join(game, path), "utf8").replace(line, change));
	const longer = (line: string): string => `${line}0`;

	const check = await secondsFor(["check", "--place", inTools("releases/0.1/Obby.rbxl")]);
	const edits = {
		"scenario-edit": await secondsFor(["test", SCENARIO], editing(SCENARIO, /scenario\("/, longer)),
		"server-edit": await secondsFor(
			["test", SCENARIO],
			editing("src/server/coins/index.ts", /Gameplay, "coin/, longer),
		),
		"watched-edit": await secondsWhileWatching(game, editing(SCENARIO, /scenario\("/, longer)),
		"config-edit": await secondsFor(["build"], editing("src/shared/config.ts", /defaultValue: setting\(\d+/, longer)),
	};
	return [
		["first-release-check-seconds", check],
		...Object.entries(edits).flatMap(([name, seconds]): Array<[string, number]> => [
			[`${name}-seconds`, seconds],
			[`${name}-checks`, seconds / check],
		]),
	];
}
