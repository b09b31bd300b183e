import { findImpossible } from "../course/impossible";
import { problemWith, type Report } from "../course/problem";
import { mainPart } from "../util/parts";
import { textUpTo } from "../util/rules";
import type { Read } from "./kind";

/** The nearest in the tree, so that a copied stage leads to its own exit. */
function findNear(instance: Instance, name: string): Instance | undefined {
	const { Parent } = instance;
	if (!Parent || instance.IsA("Workspace")) return undefined;
	const found = Parent.FindFirstChild(name, true);
	return found && found !== instance ? found : findNear(Parent, name);
}

/** The Part or Model that an obstacle's `Destination` names. */
export function readDestination(
	read: Read,
	instance: Instance,
	report: Report,
	usualName: string,
): Instance | undefined {
	const name = read("Destination", textUpTo(100), usualName);
	const found = findNear(instance, name);
	const impossible = found && findImpossible(found);
	if (impossible) {
		report(impossible);
		return undefined;
	}
	if (found && mainPart(found)) return found;
	const rest = `leads nowhere, as no part is named "${name}". Name one so, or change its Destination.`;
	report(problemWith(instance, "missing-destination", rest));
}
