import type { Realm } from "../realm";
import type { Blueprint } from "../instances/blueprint";
import { Node, NONE } from "../instances/node";

/** A node and what is sent along with it, as they were at the time. */
export interface Snapshot {
	readonly id: number;
	readonly className: string;
	readonly name: string;
	readonly blueprint?: Blueprint;
	readonly properties: Map<string, unknown>;
	readonly attributes: ReadonlyMap<string, unknown>;
	readonly tags: ReadonlyArray<string>;
	readonly children: Snapshot[];
}

// The API dump marks these NotReplicated because they travel under another name.
const SENT_ALL_THE_SAME = new Set(["Size", "Color", "Health", "Shape", "Font", "CornerRadius", "Part0", "Part1"]);
const ENGINE_STATE_THAT_IS_SENT = new Set(["_Root", "_Offset", "_Moves"]);

export function isSent(node: Node, property: string): boolean {
	const info = node.behaviour.info.properties.get(property);
	return info ? info.isReplicated || SENT_ALL_THE_SAME.has(property) : ENGINE_STATE_THAT_IS_SENT.has(property);
}

/** A stored value in the form that travels: a node as its id. */
export function portable(node: Node, property: string): unknown {
	const value = node.properties.get(property);
	return typeIs(value, "table") && value !== NONE ? { id: (value as Node).id } : value;
}

export function takeSnapshot(node: Node, children: Snapshot[]): Snapshot {
	const properties = new Map<string, unknown>();
	for (const [property] of node.properties) {
		if (isSent(node, property)) properties.set(property, portable(node, property));
	}
	const { id, className, name, blueprint, attributes, tags } = node;
	return { id, className, name, blueprint, properties, attributes, tags, children };
}

/** A node that streams back in is the same node, but the client's edits to it are gone. */
export function restore(realm: Realm, snapshot: Snapshot): Node {
	const known = realm.shared.get(snapshot.id);
	const node = known && !known.isDestroyed ? known : new Node(realm, snapshot.className, "", snapshot.blueprint);
	realm.shared.set(snapshot.id, node);
	[node.id, node.name, node.properties] = [snapshot.id, snapshot.name, snapshot.properties];
	[node.attributes, node.tags] = [snapshot.attributes, snapshot.tags];

	const children = snapshot.children.map((child) => restore(realm, child));
	for (const old of [...node.children]) {
		if (realm.shared.has(old.id) && !children.includes(old)) old.setParent(undefined);
	}
	for (const child of children) {
		if (child.parent) child.setParent(node);
		else node.adopt(child);
	}
	return node;
}
