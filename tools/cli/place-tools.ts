import { compile, type Target } from "./compile";
import { runInLune } from "./lune";
import { inProject } from "./paths";
import { buildBase, buildCode } from "./rojo";

async function runWithCode<Answer>(target: Target, module: string, scratch: string, request: object): Promise<Answer> {
	const [file] = await Promise.all([buildCode(scratch), compile(target)]);
	const code = { file, project: inProject("default.project.json") };
	return runInLune<Answer>(`${target}/${module}`, { ...request, code });
}

/** Runs one of `tools/place/commands` in Lune, and hands it today's code. */
export function runPlaceTool<Answer>(name: string, scratch: string, request: object): Promise<Answer> {
	return runWithCode("tools", `tools/place/commands/${name}`, scratch, request);
}

/** Runs a module of the tests in Lune, and hands it what it needs to generate places. */
export async function runTestTool<Answer>(module: string, scratch: string, request: object): Promise<Answer> {
	return runWithCode("tests", module, scratch, { ...request, base: await buildBase(scratch) });
}
