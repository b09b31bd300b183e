import {
	type Behaviour,
	behaviourOf,
	floorOf,
	footingOn,
	isJudgedByClient,
	kinds,
	readObstacle,
	zipEndAt,
} from "shared/for-tools";
import { breath } from "tools/util/breath";
import { EPOCH, FRAME_SECONDS } from "tools/util/clock";
import { jumpSpeed } from "tools/physics/body";
import { movedSolid, type Solid } from "tools/physics/solid";
import { toPose, toVector } from "tools/physics/vectors";
import type { Survey } from "./survey";
import type { Piece } from "./piece";
import { sceneryOf } from "./scenery";
import type { Terrain } from "./terrain";

const SWEEP_SAMPLES = 36;
const SWEEP_MARGIN = vec.create(0.5, 0.1, 0.5);
const FRAMES_KEPT = 4000;

const timeOf = (frame: number): number => EPOCH + frame * FRAME_SECONDS;
const framesIn = (seconds: number): number => math.floor(seconds / FRAME_SECONDS);

function setMoving(piece: Piece, frameAt: (time: number) => CFrame, periodSeconds: number): void {
	const { still } = piece;
	const solidFor = (time: number): Solid => movedSolid(still, toPose(frameAt(time)));
	let [known, count] = [new Map<number, Solid>(), 0];
	piece.at = (frame) => {
		if (known.has(frame)) return known.get(frame)!;
		if (++count > FRAMES_KEPT) [known, count] = [new Map(), 0];
		const solid = solidFor(timeOf(frame));
		if (still.canCollide) {
			const soon = toPose(frameAt(timeOf(frame + 1)));
			solid.velocity = soon.centre.sub(solid.centre).div(FRAME_SECONDS).add(still.velocity);
			solid.spin = solid.axes
				.reduce((turn, axis, index) => turn.add(vec.cross(axis, soon.axes[index])), vec.zero)
				.div(2 * FRAME_SECONDS);
		}

		known.set(frame, solid);
		return solid;
	};

	let { low, high } = still;
	for (const sample of $range(1, SWEEP_SAMPLES)) {
		const solid = solidFor((periodSeconds * sample) / SWEEP_SAMPLES);
		[low, high] = [vec.min(low, solid.low), vec.max(high, solid.high)];
	}
	piece.bounds = { low: low.sub(SWEEP_MARGIN), high: high.add(SWEEP_MARGIN) };
}

function teach(piece: Piece, behaviour: Behaviour, gravity: number): void {
	breath.take();
	const { frameAt, harm, secondsLeft, fade, boost, beltVelocity, jumpBoost, wind, presses, zip } = behaviour;
	piece.isTimed = behaviour.isTimed;
	piece.launchSpeed = behaviour.launchSpeed ?? piece.launchSpeed;
	piece.fadesAfterFrames = fade && framesIn(fade.afterSeconds);
	piece.boost = boost && { walkSpeed: boost.walkSpeed, frames: framesIn(boost.seconds) };
	piece.sinking = fade?.sunkAfter && fade;
	piece.jumpBoost = jumpBoost && {
		jumpSpeed: jumpSpeed(gravity, jumpBoost.height),
		frames: framesIn(jumpBoost.seconds),
	};
	piece.presses = presses && { group: presses.group, frames: framesIn(presses.seconds) };
	[piece.gate, piece.isOneWay] = [behaviour.gate, behaviour.isOneWay];
	if (wind) [piece.wind, piece.still.canCollide] = [toVector(wind), false];
	if (zip?.to) [piece.zipSpeed, piece.teleportsTo] = [zip.speed, toVector(zipEndAt(zip.to))];
	piece.harmsArms = harm !== undefined && !isJudgedByClient(behaviour);
	if (beltVelocity) piece.still.velocity = toVector(beltVelocity);
	if (harm && (piece.still.canTouch || isJudgedByClient(behaviour)))
		piece.isDeadly = (frame) => harm.isOn?.(timeOf(frame)) ?? true;
	if (secondsLeft) piece.isGone = (frame) => secondsLeft(timeOf(frame)) <= 0;
	if (frameAt) setMoving(piece, frameAt, behaviour.longestPeriodSeconds);
}

export function taggedAsObstacles(survey: Survey): Instance[] {
	const [tagged, seen] = [new Array<Instance>(), new Set<Instance>()];
	for (const { tag } of kinds)
		for (const instance of survey.tagged(tag)) if (!seen.has(instance) && seen.add(instance)) tagged.push(instance);
	return tagged;
}

/** Tells each piece what its tags make it do, by the game's own rules. Gives those that do anything. */
export function learnObstacles(terrain: Terrain, instances: ReadonlyArray<Instance>): Set<Piece> {
	const { survey, obstacles } = terrain;
	const tagged = instances.filter((instance) => {
		breath.take();
		const obstacle = readObstacle(instance, survey.report);
		if (obstacle) obstacles.set(instance, obstacle);
		return obstacle !== undefined;
	});
	const acting = new Set(terrain.piecesOfAll(tagged));
	for (const piece of acting) teach(piece, behaviourOf(piece.part, obstacles)!, terrain.abilities.gravity);
	return acting;
}

/** Where a teleporter puts a body depends on all that lies around its exit, so this comes last. */
export function learnTeleporters(terrain: Terrain, acting: ReadonlySet<Piece>): void {
	for (const piece of acting) {
		const { destination, exit = destination } = behaviourOf(piece.part, terrain.obstacles)!;
		if (exit && piece.still.canTouch) piece.teleportsTo = toVector(footingOn(floorOf(exit)!, sceneryOf(terrain)).feet);
	}
}
