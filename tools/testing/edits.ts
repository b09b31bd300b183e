// What the tests of the plugin's edits look at.
import { orderOf } from "shared/course/order";
import { deepEqual } from "shared/util/tables";
import type { Node } from "tools/engine/instances/node";
import type { Desk } from "./desk";
import { expectSame } from "./expect";
import { Studio } from "./places";

export function orders(desk: Desk, holder = "Workspace"): number[] {
	const pads = desk
		.find(holder)
		.GetDescendants()
		.filter((pad) => pad.HasTag("Checkpoint"));
	return pads.map((pad) => orderOf(pad)!).sort();
}

export function state({ studio }: Desk) {
	return new Map(
		[...studio.history.now()].map(([node, { name, parent, properties, attributes, tags }]) => [
			node.id,
			[name, parent?.id ?? 0, new Map([...properties].map(([key, value]) => [key, tostring(value)])), attributes, tags],
		]),
	);
}

/** It is exactly one step, which can be taken back and done again. */
export function asOneStep(desk: Desk, act: () => unknown): void {
	const { history } = desk.studio;
	const [before, steps] = [state(desk), history.done.size()];
	act();
	const after = state(desk);
	expectSame([history.done.size() - steps, deepEqual(before, after)], [1, false]);
	history.undo();
	assert(deepEqual(state(desk.settle()), before), "Undo left something changed");
	history.redo();
	assert(deepEqual(state(desk.settle()), after), "Redo did not bring it all back");
}

function asInFile(node: Node): Instance {
	const instance = node.blueprint?.source.Clone() ?? new Instance(node.className as "Part");
	instance.ClearAllChildren();
	for (const [name] of instance.GetAttributes()) instance.SetAttribute(name, undefined);
	for (const tag of instance.GetTags()) instance.RemoveTag(tag);
	instance.Name = node.name;
	for (const [name, value] of node.properties)
		if (!typeIs(value, "table") && name.sub(1, 1) !== "_")
			(instance as unknown as Record<string, unknown>)[name] = value;
	for (const [name, value] of node.attributes) instance.SetAttribute(name, value as AttributeValue);
	for (const tag of node.tags) instance.AddTag(tag);
	for (const child of node.children) asInFile(child).Parent = instance;
	return instance;
}

/** A place with today's code, and all that the desk's Workspace holds. */
export function savedFrom({ studio }: Desk): Studio {
	const saved = new Studio();
	for (const child of studio.service("Workspace").children)
		if (child.className !== "Terrain" && child.className !== "Camera") asInFile(child).Parent = saved.workspace;
	return saved;
}
