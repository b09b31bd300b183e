/** The scripts of a place that did not come from `src/`. */
export function foreignScripts(place: DataModel, codeRoots: ReadonlyArray<Instance>): LuaSourceContainer[] {
	return place
		.GetDescendants()
		.filter((instance): instance is LuaSourceContainer => instance.IsA("LuaSourceContainer"))
		.filter((source) => !codeRoots.some((root) => source === root || source.IsDescendantOf(root)));
}

export function sourceOf(source: LuaSourceContainer): string {
	return (source as unknown as { Source: string }).Source;
}

/** Whether Roblox would start it. Files store `Disabled`, not `Enabled`. */
export function isRunning(source: LuaSourceContainer): boolean {
	return source.IsA("BaseScript") && !source.Disabled && source.FindFirstAncestorOfClass("ServerStorage") === undefined;
}
