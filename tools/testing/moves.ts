import type { Visitor } from "./visitor";

export function toolsOf({ player }: Visitor): Tool[] {
	return player.FindFirstChildOfClass("Backpack")!.GetChildren() as Tool[];
}

export function holdFirstTool(visitor: Visitor): Visitor {
	visitor.humanoid().EquipTool(toolsOf(visitor)[0]);
	return visitor.walk([0, 0], 0.5);
}

/** Jumps once, on the spot. */
export function jumpHeight(visitor: Visitor): number {
	const ground = visitor.feet().y;
	let top = visitor.walk([0, 0], 0.05, true).feet().y;
	for (const _ of $range(1, 40)) top = math.max(top, visitor.walk([0, 0], 0.05).feet().y);
	return top - ground;
}
