import { Workspace } from "@rbxts/services";

export interface Body {
	readonly character: Model;
	readonly humanoid: Humanoid;
	readonly root: BasePart;
}

/** A player's body, if it is alive and in the world. */
export function livingBody(player: Player): Body | undefined {
	const character = player.Character;
	const humanoid = character?.FindFirstChildOfClass("Humanoid");
	const root = humanoid?.RootPart;
	if (!character || !humanoid || !root) return undefined;
	return humanoid.Health > 0 && root.IsDescendantOf(Workspace) ? { character, humanoid, root } : undefined;
}
