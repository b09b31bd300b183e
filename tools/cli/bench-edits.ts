import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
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
		return times.slice(1).sort((a, b) => a - b)[(RUNS - 1) / 2];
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
