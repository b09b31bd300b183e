import { Players, Workspace } from "@rbxts/services";
import { obstacles } from "../obstacles/watch";
import { LOWEST_VOID, type Scenery } from "./standing";

/** The collision group of every player's body. */
export const PLAYERS_GROUP = "Players";

function forBodyOf<Params extends RaycastParams | OverlapParams>(params: Params, character: Model | undefined): Params {
	params.CollisionGroup = PLAYERS_GROUP;
	params.FilterType = Enum.RaycastFilterType.Exclude;
	// A maker may have put bodies into other groups.
	const bodies = Players.GetPlayers().mapFiltered((player) => player.Character);
	params.FilterDescendantsInstances = character ? [character, ...bodies] : bodies;
	return params;
}

/** Workspace as a player's body meets it. Other players are no part of that. */
export function sceneryFor(character: Model | undefined, maxParts = 0): Scenery {
	let rays: RaycastParams | undefined;
	let boxes: OverlapParams | undefined;
	return {
		groundBelow: (from, studs) => {
			rays ??= forBodyOf(new RaycastParams(), character);
			rays.RespectCanCollide = true;
			return Workspace.Raycast(from, new Vector3(0, -studs, 0), rays);
		},
		partsIn: (centre, size) => {
			boxes ??= forBodyOf(new OverlapParams(), character);
			boxes.MaxParts = maxParts;
			return Workspace.GetPartBoundsInBox(new CFrame(centre), size, boxes);
		},
		obstacles,
		voidHeight: Workspace.FallHeightEnabled ? Workspace.FallenPartsDestroyHeight : LOWEST_VOID,
	};
}
