import type { Grants } from "optional/libraries/shared/rewards/grants";
import { findAttribute } from "shared/course/attributes";
import { problemWith, type Report } from "shared/course/problem";
import { isBlank, isSameName, meaningOf } from "shared/settings/typed";
import { partsOf } from "shared/util/parts";
import { ID, quote } from "shared/util/rules";

/** @internal */
export interface Pass {
	readonly id: number;
	readonly name: string;
	readonly coinMultiplier?: number;
	readonly grants: Grants;
}

/** @internal A door's attribute. */
export const PASS = "Pass";

/** @internal On Workspace, while the pass names a reward that the game does not have. It is then not sold. */
export function brokenAttribute({ id }: Pass): string {
	return "ObbyBrokenPass%d".format(id);
}

/** @internal A pass whose id is 0 is hidden. */
export function onSale(passes: ReadonlyArray<Pass>): Pass[] {
	return passes.filter(({ id }) => id !== 0);
}

/** @internal */
export function findPass(passes: ReadonlyArray<Pass>, nameOrId: unknown): Pass | undefined {
	if (nameOrId === undefined || isBlank(nameOrId)) return undefined;
	const sold = onSale(passes);
	return (
		sold.find(({ id, name }) => name === nameOrId || id === meaningOf(nameOrId, ID)) ??
		sold.find(({ name }) => isSameName(name, tostring(nameOrId)))
	);
}

/** @internal The pass that opens a door. A door without one stays shut. */
export function passOfDoor(door: Instance, passes: ReadonlyArray<Pass>): Pass | undefined {
	return findPass(passes, findAttribute(door, PASS));
}

function faultOf(door: Instance, passes: ReadonlyArray<Pass>): string | undefined {
	if (partsOf(door).isEmpty()) return "is tagged PassDoor but has no part. Tag a Part, or a Model that holds one.";
	if (passOfDoor(door, passes)) return undefined;
	const typed = findAttribute(door, PASS);
	if (typed === undefined || isBlank(typed))
		return "is tagged PassDoor but names no pass, so it stays shut. Add a text attribute named Pass, with the name of your pass.";
	const names = onSale(passes).map(({ name }) => name);
	const others = names.isEmpty() ? "" : ` Or use one of these: ${names.join(", ")}.`;
	return `is a door for the pass ${quote(typed)}, which the game does not have, so it stays shut. Add that pass under ReplicatedStorage.ObbySettings.passes, and give it its id, or mend it if it has a fault.${others}`;
}

/** @internal */
export function checkDoor(door: Instance, passes: ReadonlyArray<Pass>, report: Report): void {
	const fault = faultOf(door, passes);
	if (fault !== undefined) report(problemWith(door, "bad-door", fault));
}
