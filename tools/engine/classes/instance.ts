import { currentOwner } from "../core/owner";
import { mistake, need, notModelled, typeName } from "../core/strict";
import { clone } from "../instances/clone";
import { define, isInert } from "../instances/define";
import { excuseAbsence, lackOfBody, missingOfClass, noteSearch } from "../instances/missing";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";

const INFINITE_YIELD_SECONDS = 5;
const ATTRIBUTE_TYPES = new Set(
	"nil string boolean number UDim UDim2 BrickColor Color3 Vector2 Vector3 CFrame NumberSequence ColorSequence NumberRange Rect Font EnumItem".split(
		" ",
	),
);

export function instancesOf<T extends Instance = Instance>(nodes: ReadonlyArray<Node>): T[] {
	return nodes.map((node) => node.instance<T>());
}

function findBelow(
	node: Node,
	recursive: boolean | undefined,
	matches: (other: Node) => boolean,
): Instance | undefined {
	const candidates = recursive === true ? node.subtree() : node.children;
	return candidates.find((other) => other !== node && matches(other))?.instance();
}

function findOfClass(
	node: Node,
	className: string,
	recursive: boolean | undefined,
	matches: (other: Node) => boolean,
): never {
	return (findBelow(node, recursive, matches) ?? missingOfClass(node, className)) as never;
}

function findAbove({ parent }: Node, matches: (other: Node) => boolean): never {
	return (!parent || matches(parent) ? parent?.instance() : findAbove(parent, matches)) as never;
}

function findFirstChild(node: Node, name: string, recursive?: boolean): Instance | undefined {
	need(name, "string", "A child's name");
	const found = findBelow(node, recursive, (other) => other.name === name);
	if (!found) excuseAbsence(node, name);
	noteSearch(node, name, found);
	return found;
}

function waitForChild(node: Node, name: string, timeout?: number): Instance | undefined {
	need(name, "string", "A child's name");
	const { realm } = node;
	if (!node.child(name)) {
		excuseAbsence(node, name);
		const owner = currentOwner();
		const warning = `Infinite yield possible on '${node.fullName()}:WaitForChild("${name}")'`;
		const located = owner?.locate(warning);
		let connections: RBXScriptConnection[];
		let onArrival: (() => void) | undefined;
		realm.scheduler.suspend((wake) => {
			// Scripts name a child after they have parented it.
			connections = ["ChildAdded", "child renamed"].map((event) =>
				node.signal(event).connect(() => node.child(name) && wake()),
			);
			realm.clock.after(timeout ?? INFINITE_YIELD_SECONDS, () => {
				if (timeout !== undefined) wake();
				else if (connections[0].Connected && !realm.scheduler.stopped) {
					const lack = lackOfBody(node, name);
					if (owner && lack !== undefined) owner.skip(`${located}. ${lack}`);
					else if (owner) onArrival = owner.noteWait(located!, name);
					else realm.fault(warning);
				}
			});
		});
		for (const connection of connections!) connection.Disconnect();
		onArrival?.();
	}
	return node.child(name)?.instance();
}

define("Object", {
	events: ["Changed" as never],
	get: { ClassName: (node) => node.className },
	methods: {
		IsA: (node, className) => node.isA(className as keyof Instances),
		GetPropertyChangedSignal: (node, property: string) => {
			if (node.behaviour.info.properties.get(property)?.isReadable !== true) {
				mistake(`${property} is not a valid property of ${node.className}`);
			}
			return node.signal(`property ${property}`).forScripts();
		},
	},
});

define("Instance", {
	events: [
		"AncestryChanged",
		"AttributeChanged",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	],
	deprecated: ["Remove" as never],
	takesName: [
		"FindFirstChild",
		"FindFirstAncestor",
		"WaitForChild",
		"GetAttribute",
		"GetAttributeChangedSignal",
		"SetAttribute",
		"HasTag",
		"AddTag",
		"RemoveTag",
	],
	defaults: { Archivable: true },
	get: { Name: (node) => node.name, Parent: (node) => node.parent?.instance() },
	set: {
		Name: (node, name) => node.rename(name),
		Parent: (node, parent) => {
			if (node.isDestroyed && parent) mistake(`The Parent property of ${node.name} is locked`);
			node.setParent(parent && nodeOf(parent));
		},
	},
	methods: {
		Clone: (node) => {
			if (isInert(node.behaviour) && !node.realm.isEdit) notModelled(`A new ${node.className}`);
			return (node.get("Archivable") === false ? undefined : clone(node).instance()) as Instance;
		},
		Destroy: (node) => node.destroy(),
		...{ Remove: (node: Node) => node.subtree().forEach((member) => member.setParent(undefined)) },
		ClearAllChildren: (node) => [...node.children].forEach((child) => child.destroy()),
		GetFullName: (node) => node.fullName(),
		GetChildren: (node) => instancesOf(node.children),
		GetDescendants: (node) => instancesOf(node.subtree().filter((other) => other !== node)),
		FindFirstChild: (node, name, recursive) => findFirstChild(node, name as string, recursive),
		FindFirstChildOfClass: (node, className) =>
			findOfClass(node, className, false, (other) => other.className === className),
		FindFirstChildWhichIsA: (node, className, recursive) =>
			findOfClass(node, className, recursive, (other) => other.isA(className)),
		FindFirstAncestor: (node, name) => findAbove(node, (other) => other.name === name),
		FindFirstAncestorOfClass: (node, className) => findAbove(node, (other) => other.className === className),
		FindFirstAncestorWhichIsA: (node, className) => findAbove(node, (other) => other.isA(className)),
		IsDescendantOf: (node, ancestor) => node.isUnder(nodeOf(ancestor)),
		IsAncestorOf: (node, descendant) => nodeOf(descendant).isUnder(node),
		WaitForChild: (node, name, timeout) => waitForChild(node, name as string, timeout),

		GetAttribute: (node, name) => node.attributes.get(name) as AttributeValue,
		GetAttributes: (node) => table.clone(node.attributes as Map<string, AttributeValue>),
		GetAttributeChangedSignal: (node, name) => node.signal(`attribute ${name}`).forScripts(),
		SetAttribute: (node, name, value) => {
			need(name, "string", "An attribute's name");
			if (typeName(value) === "Instance") notModelled("An attribute that holds an Instance");
			if (name.match("^[%w_./-]+$")[0] === undefined || name.size() > 100 || name.sub(1, 3) === "RBX") {
				mistake(`"${name}" cannot be the name of an attribute`);
			}
			if (!ATTRIBUTE_TYPES.has(typeName(value))) mistake(`An attribute cannot hold a ${typeName(value)}`);
			node.setAttribute(name, value);
		},

		GetTags: (node) => [...node.tags],
		HasTag: (node, tag) => node.tags.includes(tag),
		AddTag: (node, tag) => node.setTags(node.tags.includes(tag) ? node.tags : [...node.tags, tag]),
		RemoveTag: (node, tag) => node.setTags(node.tags.filter((other) => other !== tag)),
	},
});

/** The service's forms of an Instance's own methods. */
function forInstances(...names: string[]): object {
	const methods: Record<string, Callback> = {};
	for (const name of names) {
		methods[name] = (_: Node, target: Instance, tag: string) =>
			(nodeOf(target).instance() as unknown as Record<string, Callback>)[name](target, tag);
	}
	return methods;
}

define("CollectionService", {
	events: ["TagAdded"],
	takesName: ["GetTagged"],
	methods: {
		...forInstances("AddTag", "RemoveTag", "HasTag", "GetTags"),
		// Roblox promises no order.
		GetAllTags: ({ realm }) => realm.dice.shuffle([...realm.tagged].map(([tag]) => tag).sort()),
		GetTagged: ({ realm }, tag) =>
			instancesOf(realm.dice.shuffle([...(realm.tagged.get(tag) ?? new Set<Node>())].sort((a, b) => a.id < b.id))),
		GetInstanceAddedSignal: (node, tag) => node.signal(`added ${tag}`).forScripts(),
		GetInstanceRemovedSignal: (node, tag) => node.signal(`removed ${tag}`).forScripts(),
	},
});
