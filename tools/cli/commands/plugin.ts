import { homedir } from "node:os";
import { basename, extname, join } from "node:path";
import { type ExitStatus, FINE, Refusal } from "../outcome";
import { report } from "../output";
import { PLUGIN_FILE, shown } from "../paths";
import { replaceFile } from "../place-file";
import { preparePlaceTools, type RunTool } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { withScratch } from "../scratch";

/** Where Studio looks for local plugins. Missing where there is no Studio. */
export function pluginsFolder(platform: string, env: NodeJS.ProcessEnv): string | undefined {
	if (platform === "win32") return join(env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local"), "Roblox", "Plugins");
	return platform === "darwin" ? join(homedir(), "Documents", "Roblox", "Plugins") : undefined;
}

/** Builds the plugin in `scratch`, and says whether the committed one differs. */
export async function buildPlugin(scratch: string, runTool: RunTool): Promise<{ file: string; isStale: boolean }> {
	const file = join(scratch, basename(PLUGIN_FILE));
	const request = { pluginCode: await buildPluginCode(scratch), out: file, known: PLUGIN_FILE };
	return { file, ...(await runTool<{ isStale: boolean }>("tools/place/commands/plugin", request)) };
}

export function plugin({ out }: { out?: string }): Promise<ExitStatus> {
	const folder = pluginsFolder(process.platform, process.env);
	const target = out ?? (folder && join(folder, basename(PLUGIN_FILE)));
	if (target === undefined)
		throw new Refusal(
			"Roblox Studio runs on Windows and macOS. To write the plugin to a file, add --out ObbyPlugin.rbxm.",
		);
	if (extname(target).toLowerCase() !== ".rbxm")
		throw new Refusal(`${shown(target)} is not a plugin's name. End it in .rbxm.`);
	return withScratch<ExitStatus>(async (scratch) => {
		const runTool = await preparePlaceTools(scratch, pluginSources());
		replaceFile((await buildPlugin(scratch, runTool)).file, target);
		report(
			out ? `Wrote ${shown(target)}.` : `Installed ${target}. Restart Studio, and click Course in its Plugins tab.`,
		);
		return FINE;
	});
}
