import type { Janitor } from "@rbxts/janitor";
import { checkAnchored } from "shared/course/touchable";
import { checkContact } from "shared/obstacles/contact";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles, watchObstacles } from "shared/obstacles/watch";
import { partsOf } from "shared/util/parts";
import { allowSpeedNear, noteTeleport } from "../checkpoints/pace";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onBodyTouch } from "../players/touches";
import { standOn } from "../spawning/placement";
import { onHazardTouched, startHazards } from "./hazards";

function teleport(player: Player, root: BasePart, destination: BasePart): void {
	// An anchored body is in the middle of a move already.
	if (root.Anchored) return;
	noteTeleport(player, destination);
	standOn(player, destination, destination.CFrame.LookVector);
}

function setUp(instance: Instance, janitor: Janitor): void {
	const obstacle = obstacles.get(instance);
	if (!obstacle) return;
	makeAtomic(instance);
	checkAnchored(instance, reportProblem);
	task.defer(checkContact, instance, obstacles, reportProblem);

	for (const { harm, destination, lendsSpeed, beltSpeed } of obstacle.traits) {
		if (harm) onBodyTouch(instance, janitor, (player, _, part) => onHazardTouched(player, part));
		if (destination) onBodyTouch(instance, janitor, (player, { root }) => teleport(player, root, destination));
		if (lendsSpeed !== undefined) janitor.Add(allowSpeedNear(obstacle.pivot.Position, lendsSpeed));
		for (const part of beltSpeed === undefined ? [] : partsOf(instance)) {
			// An anchored part's velocity moves only what stands on it.
			part.AssemblyLinearVelocity = behaviourOf(part, obstacles)!.beltVelocity!;
			janitor.Add(() => (part.AssemblyLinearVelocity = Vector3.zero));
		}
	}
}

/** The server's share of the obstacles. Whatever moves, blinks, fades or launches is each client's work. */
export function startObstacles(): void {
	startHazards();
	watchObstacles({ report: reportProblem, afterRead: setUp });
}
