/** The scripts of a place that did not come from `src/`. */
export function foreignScripts(place: DataModel, codeRoots: ReadonlyArray<Instance>): LuaSourceContainer[] {
	return place
		.GetDescendants()
		.filter((instance): instance is LuaSourceContainer => instance.IsA("LuaSourceContainer"))
		.filter((source) => !codeRoots.some((root) => source === root || source.IsDescendantOf(root)));
}
