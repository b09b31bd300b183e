import { readFileSync } from "node:fs";
import { join } from "node:path";
import { copyIfChanged } from "./compile";
import { isCode, isSpec, onDisk, sourcesIn } from "./compile/sources";
import { FAULT, Refusal } from "./outcome";
import { run } from "./run";
import { tool } from "./toolchain";

async function rojoBuild(project: string, output: string): Promise<string> {
	const { status, stderr } = await run(await tool("rojo"), ["build", project, "--output", output]);
	if (status !== 0) throw new Refusal(`Rojo could not build ${project}:\n${stderr.trim()}`, FAULT);
	return output;
}

/** A place that holds the compiled code and kit, and no world. */
export function buildCode(scratch: string): Promise<string> {
	return rojoBuild("default.project.json", join(scratch, "code.rbxl"));
}

const PLUGIN_PROJECT = "tools/plugin.project.json";

/** The sources of the folders that the plugin's project file names. */
export function pluginSources(): string[] {
	const folders = [...readFileSync(onDisk(PLUGIN_PROJECT), "utf8").matchAll(/"lune\/(tools\/[^"]+)"/g)];
	return sourcesIn(...folders.map(([, folder]) => folder)).filter((path) => isCode(path) && !isSpec(path));
}

/** The plugin's own code, once its sources are compiled. The project file's paths start from out/. */
export function buildPluginCode(scratch: string): Promise<string> {
	copyIfChanged(PLUGIN_PROJECT, "out/plugin.project.json");
	return rojoBuild("out/plugin.project.json", join(scratch, "plugin-code.rbxm"));
}

/** An empty place with the settings that a Studio template would give it. */
export function buildBase(scratch: string): Promise<string> {
	return rojoBuild("assets/base.project.json", join(scratch, "base.rbxl"));
}
