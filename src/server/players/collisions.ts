import { Janitor } from "@rbxts/janitor";
import { PhysicsService } from "@rbxts/services";
import { watchMembers } from "shared/util/parts";
import { onCharacter } from "shared/util/body";
import { onPlayer } from "./lifecycle";

const GROUP = "Players";

function joinGroup(character: Model, life: Janitor): void {
	watchMembers(character, life, (part) => {
		if (part.IsA("BasePart")) part.CollisionGroup = GROUP;
	});
}

/** Players pass through one another, so that nobody can be pushed off or blocked. */
export function startCollisions(): void {
	if (!PhysicsService.IsCollisionGroupRegistered(GROUP)) PhysicsService.RegisterCollisionGroup(GROUP);
	PhysicsService.CollisionGroupSetCollidable(GROUP, GROUP, false);
	onPlayer((player, janitor) => onCharacter(player, janitor, joinGroup));
}
