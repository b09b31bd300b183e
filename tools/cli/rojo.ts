import { join } from "node:path";
import { compile } from "./compile";
import { FAULT, Refusal } from "./outcome";
import { run } from "./run";
import { tool } from "./toolchain";

async function rojoBuild(project: string, output: string): Promise<string> {
	const { status, stderr } = await run(await tool("rojo"), ["build", project, "--output", output]);
	if (status !== 0) throw new Refusal(`Rojo could not build ${project}:\n${stderr.trim()}`, FAULT);
	return output;
}

/** A place that holds today's code and kit, and no world. */
export async function buildCode(scratch: string): Promise<string> {
	await compile("game");
	return rojoBuild("default.project.json", join(scratch, "code.rbxl"));
}

/** An empty place with the settings that a Studio template would give it. */
export function buildBase(scratch: string): Promise<string> {
	return rojoBuild("assets/base.project.json", join(scratch, "base.rbxl"));
}
