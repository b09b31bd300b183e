import type { Janitor } from "@rbxts/janitor";
import { checkDoor, passOfDoor } from "optional/shared/passes/pass";
import { reportProblem } from "server/course/problems";
import { walked } from "server/players/movement";
import { ownsPass } from "server/players/passes";
import { standAt } from "server/spawning/placement";
import { config } from "shared/config";
import { Tag } from "shared/course/tags";
import { type Body, rootHeight } from "shared/util/body";
import { partsOf } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { goesInto } from "./goes-into";

/** A longer stride is a teleport, and its line says nothing of the way that was taken. */
const LONGEST_STRIDE_STUDS = 20;

/** The solid parts of each door. */
const doors = new Map<Instance, BasePart[]>();

/** A door is solid on the server. Only an owner's own client opens it. */
function shut(door: Instance, janitor: Janitor): void {
	checkDoor(door, config.passes, reportProblem);
	const parts = partsOf(door);
	// Where some are solid already, the others are for show.
	const solid = parts.some((part) => part.CanCollide) ? parts.filter((part) => part.CanCollide) : parts;
	for (const part of solid) part.CanCollide = true;
	doors.set(door, solid);
	janitor.Add(() => doors.delete(door));
}

/** A cheat can open a door on their own client, and hide their touches. So the server follows where they go. */
function guard(player: Player, body: Body, from: Vector3, to: Vector3): void {
	if (to.sub(from).Magnitude > LONGEST_STRIDE_STUDS) return;
	for (const [door, parts] of doors) {
		if (!parts.some((part) => part.CanCollide && goesInto(part, from, to))) continue;
		const pass = passOfDoor(door, config.passes);
		if (pass && ownsPass(player, pass.id)) continue;
		return standAt(player, from.sub(new Vector3(0, rootHeight(body), 0)), to.sub(from));
	}
}

/** @internal */
export function startDoors(): void {
	watchTagged(Tag.passDoor, shut);
	walked.connect(guard);
}
