import { reflect } from "tools/engine/instances/reflection";
import type { Code } from "./code";
import { MARK } from "tools/util/mark";
import { refuse } from "tools/util/refusal";
import { signatureOf } from "./signature";

export interface Graft {
	/** The paths whose code was stale or missing. */
	readonly changed: string[];
	readonly warnings: string[];
	/** Where the code is now. */
	readonly roots: Instance[];
}

/** The instance of `place` that matches one of Rojo's build. */
function findCounterpart(place: DataModel, built: Instance): Instance | undefined {
	if (built.ClassName === "DataModel") return place;
	// A maker may rename a service, and there is only ever one.
	const isUnique = reflect(built.ClassName)?.isCreatable === false;
	return findCounterpart(place, built.Parent!)
		?.GetChildren()
		.find(({ ClassName, Name }) => ClassName === built.ClassName && (isUnique || Name === built.Name));
}

/** The same, made if it is missing. */
function counterpart(place: DataModel, built: Instance): Instance {
	const found = findCounterpart(place, built);
	if (found) return found;
	const made = new Instance(built.ClassName as "Folder");
	[made.Name, made.Parent] = [built.Name, counterpart(place, built.Parent!)];
	return made;
}

function findOurs(place: DataModel, root: Instance): Instance | undefined {
	const isOurs = (other: Instance): boolean =>
		other.Name === root.Name &&
		other.ClassName === root.ClassName &&
		other.GetAttribute(MARK) === root.GetAttribute(MARK);
	return findCounterpart(place, root.Parent!)?.GetChildren().find(isOurs);
}

/** Where an earlier build has put its code, however old that is. */
export function rootsIn(place: DataModel, code: Code): Instance[] {
	return code.roots.mapFiltered((root) => findOurs(place, root));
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
		let ours = findOurs(place, root);
		const others = parent.GetChildren().filter((other) => other.Name === root.Name && other !== ours);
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
