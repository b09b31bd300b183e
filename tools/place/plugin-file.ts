import type { Code } from "./code";
import { readBuilt } from "./files";
import { setSource, sourceOf, STOWED_SOURCE } from "tools/util/source";
import { rootsIn } from "./graft";

function child(parent: Instance, name: string): Instance {
	const made = parent.FindFirstChild(name) ?? new Instance("Folder");
	made.Name = name;
	made.Parent = parent;
	return made;
}

/** Puts copies of a game's code into folders that are named after where it belongs. */
function stow(roots: ReadonlyArray<Instance>, release: Instance): void {
	const folderFor = ({ ClassName, Name, Parent }: Instance): Instance =>
		ClassName === "DataModel" ? release : child(folderFor(Parent!), Name);
	for (const root of roots) {
		const copy = root.Clone();
		// Studio would run them as part of the plugin, and the reference does not say that it heeds Disabled there.
		for (const member of copy.GetDescendants()) {
			if (!member.IsA("BaseScript")) continue;
			member.SetAttribute(STOWED_SOURCE, sourceOf(member));
			setSource(member, "");
		}
		copy.Parent = folderFor(root.Parent!);
	}
}

/** Today's game, which the plugin can put into a place, and the earlier ones, by which it tells a maker's edits. */
function stowReleases(code: Code, releases: Instance): void {
	stow(code.roots, child(releases, "today"));
	for (const name of lune.fs.readDir(`${lune.toolsFolder}/releases`).sort()) {
		const file = `${lune.toolsFolder}/releases/${name}/Obby.rbxl`;
		if (lune.fs.isFile(file)) stow(rootsIn(readBuilt(file), code), child(releases, name));
	}
}

/** The plugin as a model: its code, as Rojo built it from `plugin.project.json`, and the game. */
export function buildPlugin(pluginCode: string, code: Code): Instance {
	const [root] = lune.roblox.deserializeModel(lune.fs.readFile(pluginCode));
	stowReleases(code, child(root, "releases"));
	return root;
}
