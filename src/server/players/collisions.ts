import { Janitor } from "@rbxts/janitor";
import { PhysicsService } from "@rbxts/services";
import { config } from "shared/config";
import { PLAYERS_GROUP } from "shared/course/scenery";
import { onCharacter } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { watchMembers } from "shared/util/parts";

const NO_GROUP = "Default";

/** A part that a script has put into a group of its own stays there. */
function joinGroup(character: Model, life: Janitor): void {
	watchMembers(character, life, (part) => {
		if (part.IsA("BasePart") && part.CollisionGroup === NO_GROUP) part.CollisionGroup = PLAYERS_GROUP;
	});
}

/** Players pass through one another, so that nobody can be pushed off or blocked. */
export function startCollisions(): void {
	if (!PhysicsService.IsCollisionGroupRegistered(PLAYERS_GROUP)) PhysicsService.RegisterCollisionGroup(PLAYERS_GROUP);
	PhysicsService.CollisionGroupSetCollidable(PLAYERS_GROUP, PLAYERS_GROUP, false);
	if (config.spawning.passThroughPlayers) onPlayer((player, janitor) => onCharacter(player, janitor, joinGroup));
}
