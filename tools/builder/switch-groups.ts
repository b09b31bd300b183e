import { findAttribute, hasTag } from "shared/for-tools";

const BUTTON = "SwitchButton";
const SWITCHES = [BUTTON, "SwitchDoor", "SwitchBridge"];

function groupOf(instance: Instance): string {
	return tostring(findAttribute(instance, "Group") ?? "A");
}

/** As the game compares them. */
function keyOf(group: string): string {
	return group.upper().gsub("%s", "")[0];
}

export function groupsIn(tagged: (tag: string) => ReadonlyArray<Instance>): Set<string> {
	const groups = new Set<string>();
	for (const tag of SWITCHES) for (const instance of tagged(tag)) groups.add(keyOf(groupOf(instance)));
	return groups;
}

/** A switch's group reaches across the whole place, so a new button must not share one that is `taken`. Adds to that. */
export function keepGroupsApart(built: Instance, taken: Set<string>): void {
	const switches = built.GetDescendants().filter((instance) => SWITCHES.some((tag) => hasTag(instance, tag)));
	const renamed = new Map<string, string>();
	for (const group of switches.filter((instance) => hasTag(instance, BUTTON)).map(groupOf)) {
		if (renamed.has(keyOf(group))) continue;
		let free = group;
		for (let copy = 2; taken.has(keyOf(free)); copy++) free = `${group} ${copy}`;
		renamed.set(keyOf(group), free);
		taken.add(keyOf(free));
	}
	for (const instance of switches) {
		const group = renamed.get(keyOf(groupOf(instance)));
		if (group !== undefined) instance.SetAttribute("Group", group);
	}
}
