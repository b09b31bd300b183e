import type { Node } from "./node";

/** A character's parts are one rigid assembly, which its root stands for. Other parts stand alone. */
export function assemblyRoot(part: Node): Node {
	return part.properties.has("_Root") ? (part.get<Node | undefined>("_Root") ?? part) : part;
}

export function frameOf(part: Node): CFrame {
	const root = assemblyRoot(part);
	return root === part ? part.get("CFrame") : root.get<CFrame>("CFrame").mul(part.get<CFrame>("_Offset"));
}
