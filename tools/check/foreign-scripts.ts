import { isBuilt } from "tools/util/mark";
import { sourceOf } from "tools/util/source";

const ON_SERVER = ["Workspace", "ServerScriptService", "StarterCharacterScripts", "StarterPack", "StarterGui"] as const;
const ON_CLIENT = ["ReplicatedFirst", "StarterPlayer", "StarterPack", "StarterGui"] as const;

/** The scripts of a place that did not come from `src/`, today or in the release that an update has backed up. */
export function foreignScripts(place: DataModel, codeRoots: ReadonlyArray<Instance>): LuaSourceContainer[] {
	return place
		.GetDescendants()
		.filter((instance): instance is LuaSourceContainer => instance.IsA("LuaSourceContainer") && !isBuilt(instance))
		.filter((source) => !codeRoots.some((root) => source === root || source.IsDescendantOf(root)));
}

/** Whether it lies where Roblox runs scripts, or is a module, which may be required from anywhere. */
export function isLoadable(source: LuaSourceContainer): boolean {
	if (source.IsA("ModuleScript")) return true;
	const isLocal = source.IsA("LocalScript");
	if (!isLocal && (source as Script).RunContext.Name !== "Legacy") return true;
	const homes: ReadonlyArray<keyof Instances> = isLocal ? ON_CLIENT : ON_SERVER;
	// A tool takes its scripts to whoever picks it up.
	return [...homes, "Tool" as const].some((home) => source.FindFirstAncestorOfClass(home) !== undefined);
}

/** Whether Roblox would start it. Files store `Disabled`, not `Enabled`. */
export function isRunning(source: LuaSourceContainer): boolean {
	return source.IsA("BaseScript") && !source.Disabled && isLoadable(source);
}

/** Whether its code may run: by itself, or when it is required. */
export function isLive(source: LuaSourceContainer): boolean {
	return isRunning(source) || source.IsA("ModuleScript");
}

const plainCode = new Map<string, string>();

/** Without its comments, and in lower case. */
export function codeOf(source: LuaSourceContainer): string {
	const text = sourceOf(source);
	if (!plainCode.has(text))
		plainCode.set(text, text.lower().gsub("%-%-%[(=*)%[.-%]%1%]", "")[0].gsub("%-%-[^\n]*", "")[0]);
	return plainCode.get(text)!;
}

/** Where the first of the patterns begins. Infinite if none is there. */
export function firstOf(text: string, patterns: ReadonlyArray<string>): number {
	return math.min(...patterns.map((pattern) => text.find(pattern)[0] ?? math.huge));
}

/** Whether a live script has this text between quotes, in any letter case. */
export function isQuotedIn(scripts: ReadonlyArray<LuaSourceContainer>, text: string): boolean {
	const [plain] = text.lower().gsub("%p", "%%%0");
	return scripts.some((source) => isLive(source) && mentions(codeOf(source), `["'\`]${plain}["'\`]`));
}

export function mentions(text: string, ...patterns: string[]): boolean {
	return firstOf(text, patterns) < math.huge;
}
