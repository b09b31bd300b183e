import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { FAULT, Refusal } from "./outcome";
import { progress } from "./output";
import { inProject } from "./paths";
import { runPackage } from "./run";

const FOR_LUNE = ["--type", "model", "--rojo", "tools/lune.project.json", "--includePath", "out/runtime"];
const LUNE_SOURCES = ["tools/engine", "tools/place", "tools/map/scene.d.ts", "tools/lune.d.ts", "tools/tsconfig.json"];

export const GAME_ARGS = ["--includePath", "out/include"];

/** The game's rules, by which the tools read a course. */
const RULES = "src/shared";

const TARGETS = {
	game: { args: GAME_ARGS, sources: ["src", "default.project.json"] },
	tools: { args: ["--project", "tools", ...FOR_LUNE], sources: LUNE_SOURCES },
	tests: { args: ["--project", "tests", ...FOR_LUNE], sources: ["src", "tests", "bench", ...LUNE_SOURCES] },
};

export type Target = keyof typeof TARGETS;

function filesUnder(path: string): string[] {
	const stats = statSync(inProject(path), { throwIfNoEntry: false });
	if (!stats?.isDirectory()) return stats ? [path] : [];
	return readdirSync(inProject(path))
		.sort()
		.flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(paths: string[]): string {
	const hash = createHash("sha1");
	for (const file of paths.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(inProject(file)));
	return hash.digest("hex");
}

export interface CompileOptions {
	/** For a tool that uses none of the game's rules, and so need not wait each time that they change. */
	readonly ignoreRules?: boolean;
}

/** Compiles into out/<target>, unless that already holds the result of today's sources. */
export async function compile(target: Target, { ignoreRules }: CompileOptions = {}): Promise<void> {
	const { args, sources } = TARGETS[target];
	const input = fingerprint([...sources, "tsconfig.json", "package-lock.json"]);
	// The output counts too, so that files changed or deleted under out/ are compiled again.
	const output = (): string => fingerprint([`out/${target}`, args[args.indexOf("--includePath") + 1]]);
	const stamp = inProject("out", `${target}.stamp`);
	const rules = fingerprint([RULES]);
	const [lastFiles, lastRules] = existsSync(stamp) ? readFileSync(stamp, "utf8").split(" ") : [];
	if (lastFiles === input + output() && (ignoreRules || lastRules === rules)) return;

	progress(`Compiling the ${target}...`);
	rmSync(stamp, { force: true });
	const { status, stdout, stderr } = await runPackage("roblox-ts", "rbxtsc", args);
	if (status !== 0) {
		progress(stripVTControlCharacters(stdout + stderr).trim());
		throw new Refusal(`The ${target} did not compile. Fix the errors above; no place file was changed.`, FAULT);
	}
	mkdirSync(dirname(stamp), { recursive: true });
	writeFileSync(stamp, `${input}${output()} ${rules}`);
}
