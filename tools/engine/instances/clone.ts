import { Node } from "./node";

const REFERENCES = ["PrimaryPart", "Adornee", "Attachment0", "Attachment1", "Part0", "Part1", "Value", "_Root"];

/** References inside the copy lead to the copy. */
export function clone(original: Node): Node {
	const copies = new Map<Node, Node>();
	function copy(node: Node): Node {
		const twin = new Node(node.realm, node.className, node.name, node.blueprint);
		twin.renumber();
		[twin.properties, twin.attributes, twin.tags] = [table.clone(node.properties), node.attributes, node.tags];
		copies.set(node, twin);
		for (const child of node.children) if (child.get("Archivable") !== false) twin.adopt(copy(child));
		return twin;
	}
	const root = copy(original);
	for (const [node, twin] of copies) {
		for (const property of REFERENCES) {
			if (property !== "_Root" && node.behaviour.info.properties.get(property)?.type !== "Instance") continue;
			const target = copies.get(node.get(property));
			if (target) twin.store(property, target);
		}
	}
	return root;
}
