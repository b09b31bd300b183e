import type { Janitor } from "@rbxts/janitor";
import { Stamp } from "shared/course/stamps";
import { checkAnchored } from "shared/course/touchable";
import { checkContact } from "shared/obstacles/contact";
import { zipEndAt } from "shared/obstacles/kinds/zipline";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles, watchObstacles } from "shared/obstacles/watch";
import { partsOf } from "shared/util/parts";
import { allowSpeedNear } from "../checkpoints/pace";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { addHazard, startHazards } from "./hazards";
import { addTeleporter, startTeleporters } from "./teleporters";

function setUp(instance: Instance, janitor: Janitor): void {
	const obstacle = obstacles.get(instance);
	if (!obstacle) return;
	makeAtomic(instance);
	// A hazard harms wherever it rolls, and a script may well be rolling it.
	if (!obstacle.traits.every(({ harm }) => harm !== undefined)) checkAnchored(instance, reportProblem);
	task.defer(checkContact, instance, obstacles, reportProblem);

	for (const { harm, destination, exit, lendsSpeed, launchSpeed, beltSpeed, wind, zip } of obstacle.traits) {
		if (harm) addHazard(instance, janitor);
		if (destination) addTeleporter(instance, exit ?? destination, destination, janitor);
		if (lendsSpeed !== undefined) janitor.Add(allowSpeedNear(obstacle.pivot.Position, lendsSpeed));
		if (launchSpeed !== undefined) janitor.Add(allowSpeedNear(obstacle.pivot.Position, launchSpeed, true));
		if (wind) {
			for (const part of partsOf(instance)) {
				if (part.CanCollide) part.CanQuery = true;
				part.CanCollide = false;
			}
		}
		if (zip?.to) for (const part of partsOf(instance)) part.SetAttribute(Stamp.zipEnd, zipEndAt(zip.to));
		for (const part of beltSpeed === undefined ? [] : partsOf(instance)) {
			const before = part.AssemblyLinearVelocity;
			// An anchored part's velocity moves only what stands on it.
			part.AssemblyLinearVelocity = behaviourOf(part, obstacles)!.beltVelocity!;
			janitor.Add(() => (part.AssemblyLinearVelocity = before));
		}
	}
}

/** The server's share of the obstacles. Whatever moves, blinks, fades or launches is each client's work. */
export function startObstacles(): void {
	startHazards();
	startTeleporters();
	watchObstacles({ report: reportProblem, afterRead: setUp });
}
