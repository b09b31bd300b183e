import { reflect } from "tools/engine/instances/reflection";
import type { Code } from "./code";
import { refuse } from "./protocol";
import { signatureOf } from "./signature";

/** The attribute by which a build tells its own folders from a maker's of the same name. */
const MARK = "BuiltFromFiles";

export interface Graft {
	/** The paths whose code was stale or missing. */
	readonly changed: string[];
	readonly warnings: string[];
	/** Where the code is now. */
	readonly roots: Instance[];
}

/** The instance of `place` that matches one of Rojo's build. It is made if it is missing. */
function counterpart(place: DataModel, built: Instance): Instance {
	if (built.ClassName === "DataModel") return place;
	const parent = counterpart(place, built.Parent!);
	// A maker may rename a service, and there is only ever one.
	const isUnique = reflect(built.ClassName)?.isCreatable === false;
	const found = parent
		.GetChildren()
		.find(({ ClassName, Name }) => ClassName === built.ClassName && (isUnique || Name === built.Name));
	if (found) return found;
	const made = new Instance(built.ClassName as "Folder");
	[made.Name, made.Parent] = [built.Name, parent];
	return made;
}

/** Puts today's code into a place. Nothing outside the project's `$path` nodes is touched. */
export function graft(place: DataModel, code: Code): Graft {
	const result: Graft = { changed: [], warnings: [], roots: [] };
	for (const root of code.roots) {
		const path = root.GetFullName();
		if (root.Parent!.ClassName === "DataModel" || root.FindFirstAncestorOfClass("Workspace")) {
			refuse(
				`default.project.json gives ${path} a $path, so a build would replace what you made there. Give the $path to a folder outside Workspace.`,
			);
		}
		const parent = counterpart(place, root.Parent!);
		const namesakes = parent.GetChildren().filter(({ Name }) => Name === root.Name);
		const isOurs = (other: Instance): boolean =>
			other.ClassName === root.ClassName && other.GetAttribute(MARK) === root.GetAttribute(MARK);
		let ours = namesakes.find(isOurs);
		const others = namesakes.filter((other) => other !== ours);
		if (!others.isEmpty()) {
			result.warnings.push(
				`${path} shares its name with an instance of yours, which was kept. Rename yours, or scripts may find it first.`,
			);
		}

		if (!ours || signatureOf(ours) !== signatureOf(root)) {
			ours?.Destroy();
			ours = root.Clone();
			ours.Parent = parent;
			result.changed.push(path);
			// Scripts find the first child of a name.
			for (const other of others) {
				other.Parent = undefined;
				other.Parent = parent;
			}
		}
		result.roots.push(ours);
	}
	return result;
}
