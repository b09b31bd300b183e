import { Players, RunService, Workspace } from "@rbxts/services";
import { config } from "shared/config";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles, watchObstacles } from "shared/obstacles/watch";
import { livingBody } from "shared/util/body";
import { partsOf } from "shared/util/parts";
import { Nearby } from "../world/nearby";
import { BELOW_SOLES, endSpentBoost, meet, partsTouching } from "./contact";
import { Piece } from "./piece";

/** What a player could reach before the next look at what is near. */
const WITHIN_REACH_STUDS = 35;

const pieces = new Map<BasePart, Piece>();
const nearby = new Nearby<Piece>(config.obstacles.drawStuds);

function release(instance: Instance): void {
	for (const part of partsOf(instance)) {
		const piece = pieces.get(part);
		if (!piece) continue;
		piece.restore();
		pieces.delete(part);
		nearby.remove(piece);
	}
}

function takeOver(instance: Instance): void {
	for (const part of instance.IsDescendantOf(Workspace) ? partsOf(instance) : []) {
		const behaviour = behaviourOf(part, obstacles);
		if (!behaviour) continue;
		const piece = new Piece(part, behaviour);
		pieces.set(part, piece);
		nearby.add(piece);
	}
}

function onFrame(): void {
	const time = Workspace.GetServerTimeNow();
	let isAnyWithinReach = false;
	for (const [piece, studs] of nearby.items()) {
		piece.draw(time, studs < WITHIN_REACH_STUDS);
		isAnyWithinReach ||= piece.actsOnContact && studs < WITHIN_REACH_STUDS;
	}
	endSpentBoost(time);

	const body = isAnyWithinReach ? livingBody(Players.LocalPlayer) : undefined;
	for (const part of body ? partsTouching(body, BELOW_SOLES.help) : []) {
		const piece = pieces.get(part);
		if (piece) meet(piece, body!, time);
	}
}

export function startObstacles(): void {
	// The server reports faults. A client sees only a part of the course, and would find some that are none.
	watchObstacles({ report: () => {}, beforeRead: release, afterRead: takeOver });
	// Before physics, so that a rider is carried in the same step.
	RunService.PreSimulation.Connect(onFrame);
}
