import { compile, type Target } from "./compile";
import { runInLune } from "./lune";
import { inProject } from "./paths";
import { buildBase, buildCode } from "./rojo";

type RunTool = <Answer>(module: string, request: object) => Promise<Answer>;

async function prepare(target: Target, scratch: string, extra: object = {}): Promise<RunTool> {
	const [file] = await Promise.all([buildCode(scratch), compile(target)]);
	const code = { file, project: inProject("default.project.json") };
	return (module, request) => runInLune(`${target}/${module}`, { ...request, ...extra, code });
}

/** Runs one of `tools/place/commands` in Lune, and hands it today's code. */
export async function runPlaceTool<Answer>(name: string, scratch: string, request: object): Promise<Answer> {
	return (await prepare("tools", scratch))(`tools/place/commands/${name}`, request);
}

/** Gives a way to run modules of the tests and benchmarks in Lune, with what they need to generate places. */
export async function prepareTestTools(scratch: string): Promise<RunTool> {
	return prepare("tests", scratch, { base: await buildBase(scratch) });
}
