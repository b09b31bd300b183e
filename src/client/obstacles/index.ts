import { Players, RunService, Workspace } from "@rbxts/services";
import { config } from "shared/config";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles, watchObstacles } from "shared/obstacles/watch";
import { type Body, livingBody } from "shared/util/body";
import { partsOf } from "shared/util/parts";
import { Nearby } from "../world/nearby";
import { blow, endSpentBoost, hitboxes, meet, partsTouching, reportHit } from "./contact";
import { Piece, WITHIN_REACH_STUDS } from "./piece";
import { startSwitches } from "./switches";
import { rideOn } from "./zipline";

const pieces = new Map<BasePart, Piece>();
const ancestryWatches = new Map<BasePart, RBXScriptConnection>();
const nearby = new Nearby<Piece>(config.obstacles.drawStuds);

function release(instance: Instance): void {
	for (const part of partsOf(instance)) {
		const piece = pieces.get(part);
		if (!piece) continue;
		ancestryWatches.get(part)?.Disconnect();
		ancestryWatches.delete(part);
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
		// A part may leave its obstacle: it streams out of a Folder, or a script moves or destroys it.
		const readAgain = (): void => {
			release(part);
			takeOver(part);
		};
		ancestryWatches.set(part, part.AncestryChanged.Connect(readAgain));
	}
}

function meetPieces(body: Body, mayBePushed: boolean, time: number, seconds: number): void {
	const touched = partsTouching(body, hitboxes.help).mapFiltered((part) => pieces.get(part));
	for (const piece of touched) meet(piece, body, time);
	blow(touched, body, seconds);
	for (const part of mayBePushed ? partsTouching(body, hitboxes.push) : []) {
		const piece = pieces.get(part);
		if (piece?.pushes) reportHit(piece, time);
	}
}

function onFrame(seconds: number): void {
	const time = Workspace.GetServerTimeNow();
	let [isAnyWithinReach, mayBePushed] = [false, false];
	for (const [piece, studs] of nearby.items()) {
		piece.draw(time, studs < WITHIN_REACH_STUDS);
		isAnyWithinReach ||= studs < piece.reachStuds;
		mayBePushed ||= piece.pushes && studs < piece.reachStuds;
	}
	endSpentBoost(time);
	const body = isAnyWithinReach ? livingBody(Players.LocalPlayer) : undefined;
	if (body) meetPieces(body, mayBePushed, time, seconds);
	rideOn(time, seconds);
}

export function startObstacles(): void {
	startSwitches();
	// The server reports faults. A client sees only a part of the course, and would find some that are none.
	watchObstacles({ report: () => {}, beforeRead: release, afterRead: takeOver });
	// Before physics, so that a rider is carried in the same step.
	RunService.PreSimulation.Connect(onFrame);
}
