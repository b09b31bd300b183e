import { compileForLune, compileGame } from "./compile";
import { sourcesIn } from "./compile/sources";
import { type Overseer, runInLune } from "./lune";
import { inProject } from "./paths";
import { buildBase, buildCode } from "./rojo";
import type { Watchdog } from "./watchdog";

export type RunTool = <Answer>(module: string, request: object, overseer?: Overseer) => Promise<Answer>;

/** Compiled together, so that no command has to wait for its own share. */
export const placeCommands = (): string[] => sourcesIn("tools/place/commands");

/** Gives a way to run these files in Lune, with today's code. */
async function prepare(scratch: string, files: string[], what?: string): Promise<RunTool> {
	await compileGame();
	const [file] = await Promise.all([buildCode(scratch), compileForLune(files, what)]);
	const code = { file, project: inProject("default.project.json") };
	return (module, request, overseer) => runInLune(module, { ...request, code }, overseer);
}

export function preparePlaceTools(scratch: string, moreFiles: string[] = []): Promise<RunTool> {
	return prepare(scratch, [...placeCommands(), ...moreFiles]);
}

/** Runs one of `tools/place/commands` in Lune, and hands it today's code. */
export async function runPlaceTool<Answer>(
	name: string,
	scratch: string,
	request: object,
	watchdog?: Watchdog,
): Promise<Answer> {
	const runTool = await preparePlaceTools(scratch);
	return runTool(`tools/place/commands/${name}`, request, watchdog);
}

/** Gives a way to run tests or benchmarks in Lune, with what they need to generate places. */
export async function prepareTestTools(scratch: string, files: string[]): Promise<RunTool> {
	const [base, runTool] = await Promise.all([buildBase(scratch), prepare(scratch, files, "tests")]);
	return (module, request) => runTool(module, { ...request, base });
}
