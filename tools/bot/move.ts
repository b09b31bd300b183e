import { FRAME_SECONDS } from "tools/util/clock";
import { ACCELERATION, type Body, floorVelocity, type Input, STAND_STILL } from "tools/physics/body";
import { nearestPoint } from "tools/physics/distance";
import { LEG_STUDS, meetsOutline, SOLES } from "tools/physics/outline";
import { BODY_HEIGHT, overlaps, type Solid } from "tools/physics/solid";
import { flat, limited } from "tools/physics/vectors";
import { abilitiesAt, harms, isAbout, type Moment, windAt } from "./forecast";
import { type Piece, pieceOf, solidAt } from "./piece";
import { positionOf, type Spot } from "./spots";
import type { Terrain } from "./terrain";

/** One stretch of a route: steer for a spot, and jump when need be, at once, or not at all. */
export interface Move {
	readonly target: Spot;
	readonly jump: "whenNeeded" | "atOnce" | "never";
	/** A jump pad to cross first. */
	readonly via?: Piece;
	readonly waitFrames?: number;
	/** Points on the ground plan to steer through first, as round the end of a wall. */
	readonly around?: ReadonlyArray<Vec>;
	/** A ladder to push against, until the body is as high as the target. */
	readonly ladder?: Piece;
	/** Whether it may count on catching a rung in the air. */
	readonly climbsRungs?: boolean;
}

export interface Reflexes {
	/** How long an input is held before the next. */
	readonly frameSeconds: number;
	readonly jumpDelaySeconds: number;
}

const ARRIVED_STUDS = 0.4;
const BRAKING = { ground: 400, air: 110 };
/** It closes this share of what is left in a second, or in one frame if that is less. More would overshoot. */
const CLOSING = { perSecond: 30, perFrame: 0.75 };
/** The next frame may be this much longer than the last. */
const EDGE_MARGIN = 1.2;
const PATIENCE_FRAMES = 75;
const MISSED_BY_STUDS = 3;
const TELEPORTED_STUDS = 8;
const STEP_STUDS = 1.6;
const BEND_STUDS = 0.3;
const BEND_SECONDS = 0.03;
/** From this near, it jumps for what hangs overhead. */
const OVERHEAD_STUDS = 3;

function hasFloor(solids: Solid[], feet: Vec, facing: Vec): boolean {
	for (const solid of solids)
		if (solid.canCollide && meetsOutline(solid, feet, facing, SOLES, -0.6, BODY_HEIGHT)) return true;
	return false;
}

function meetsHazard(terrain: Terrain, solids: Solid[], { body, frame }: Moment, lateFrames: number): boolean {
	for (const solid of solids) {
		const piece = pieceOf(solid);
		if (!piece.isDeadly) continue;
		const ahead = (piece.at ? 7 : 4) + lateFrames;
		if (!isAbout(piece.isDeadly, frame + ahead)) continue;
		const feet = body.feet.add(body.velocity.mul(ahead * FRAME_SECONDS));
		if (harms(terrain, solidAt(piece, frame + ahead), feet, body.facing)) return true;
	}
	return false;
}

/** Carries out a move, frame by frame. The same pilot flies the forecast and the real character. */
export class Pilot {
	private readonly startFrame: number;
	private readonly startHeight: number;
	private via?: Piece;
	private last: Vec;
	private closest = math.huge;
	private closerAt: number;
	private isRiding = false;
	private readonly bends: Vec[];
	private ladder?: Piece;

	constructor(
		private readonly terrain: Terrain,
		private readonly move: Move,
		{ body, frame }: Moment,
	) {
		this.startFrame = this.closerAt = frame;
		this.startHeight = body.feet.y;
		this.last = body.feet;
		this.via = move.via;
		this.bends = [...(move.around ?? [])];
		this.ladder = move.ladder;
	}

	/** What to press in this frame, or how the move has ended. */
	decide(moment: Moment, solids: Solid[], reflexes?: Reflexes): Input | "arrived" | "failed" {
		const frameSeconds = reflexes?.frameSeconds ?? this.terrain.frameSeconds;
		const { body, frame } = moment;
		const { target, waitFrames = 0 } = this.move;
		const abilities = abilitiesAt(this.terrain, moment);
		if (
			vec.magnitude(body.feet.sub(this.last)) >
			TELEPORTED_STUDS + vec.magnitude(body.velocity) * (frameSeconds - FRAME_SECONDS)
		)
			return target.piece.teleportsTo ? "arrived" : "failed";
		this.last = body.feet;
		if (target.piece.zipSpeed !== undefined && !this.isRiding && overlaps(solidAt(target.piece, frame), body.feet))
			[this.isRiding, this.closest] = [true, math.huge];
		if (this.isRiding) return this.ride(moment);
		// In an updraft it stays until it is high enough.
		const isLow =
			this.via?.wind !== undefined &&
			body.feet.y < math.min(this.via.bounds.high.y - 1, positionOf(target, frame).y + BODY_HEIGHT);
		if (isLow && body.velocity.y > 0) this.closerAt = frame;
		const isThrown = this.via?.wind
			? !isLow
			: body.velocity.y > math.min(abilities.jumpSpeed, (this.via?.launchSpeed ?? 0) * 0.9);
		if (this.via && isThrown && body.velocity.y > 0) {
			[this.via, this.closest] = [undefined, math.huge];
		}

		const goal = this.via ? solidAt(this.via, frame).centre : positionOf(target, frame);
		const bend = this.nextBend(body, goal);
		const offset = goal.sub(body.feet);
		const distance = vec.magnitude(flat(offset));
		const sunk = body.floor && target.piece.sinking && pieceOf(body.floor) === target.piece ? -offset.y : 0;
		const isThere = body.floor !== undefined && distance < ARRIVED_STUDS && math.abs(offset.y + sunk) < STEP_STUDS;
		if (isThere && !this.via && !target.piece.teleportsTo && frame - this.startFrame >= waitFrames) return "arrived";

		if (vec.magnitude(offset) < this.closest - 0.05) [this.closest, this.closerAt] = [vec.magnitude(offset), frame];
		const hasFallen = body.velocity.y < 0 && body.feet.y < math.min(goal.y, this.startHeight) - MISSED_BY_STUDS;
		const flightFrames = (2 * abilities.jumpSpeed) / abilities.gravity / FRAME_SECONDS;
		if (hasFallen || frame - this.closerAt > math.max(PATIENCE_FRAMES, flightFrames * 2)) return "failed";

		const footing = body.floor ? "ground" : "air";
		const braking = BRAKING[footing] * ((abilities.acceleration ?? ACCELERATION)[footing] / ACCELERATION[footing]);
		const toGoal = limited(
			flat(offset).mul(math.min(CLOSING.perSecond, CLOSING.perFrame / frameSeconds)),
			math.min(abilities.walkSpeed * 2, math.sqrt(2 * braking * distance)),
		);
		const approach = bend ? limited(flat(bend.sub(body.feet)).mul(1000), abilities.walkSpeed * 2) : toGoal;
		const drift =
			target.piece.at && !this.via ? flat(positionOf(target, frame + 1).sub(goal)).div(FRAME_SECONDS) : vec.zero;
		const wind = windAt(solids, body.feet);
		const move = limited(approach.add(drift).sub(floorVelocity(body)).sub(wind).div(abilities.walkSpeed), 1);
		const { isOneWay, isPortal, zipSpeed, wind: draft } = this.via ?? target.piece;
		const isOverhead =
			(isOneWay ?? isPortal ?? zipSpeed ?? draft) !== undefined && offset.y > STEP_STUDS && distance < OVERHEAD_STUDS;
		const walk = move.mul(abilities.walkSpeed).add(wind);
		return {
			move,
			jump:
				body.floor !== undefined &&
				(isOverhead || this.wantsJump(moment, solids, walk, frameSeconds, reflexes?.jumpDelaySeconds ?? 0)),
		};
	}

	/** What it must steer for before the goal. It turns a little early, since a body in the air is slow to turn. */
	private nextBend({ feet, velocity }: Body, goal: Vec): Vec | undefined {
		if (this.ladder && feet.y > goal.y - LEG_STUDS) this.ladder = undefined;
		if (this.ladder) return nearestPoint(this.ladder.still, feet);
		const bend: Vec | undefined = this.bends[0];
		if (!bend || vec.magnitude(flat(bend.sub(feet))) > BEND_STUDS + vec.magnitude(flat(velocity)) * BEND_SECONDS)
			return bend;
		this.bends.shift();
		this.closest = math.huge;
		return this.bends[0];
	}

	private ride({ body, frame }: Moment): Input | "arrived" | "failed" {
		const way = this.move.target.piece.teleportsTo!.sub(body.feet);
		if (body.floor && vec.magnitude(flat(way)) < OVERHEAD_STUDS && way.y > -STEP_STUDS) return "arrived";
		if (vec.magnitude(way) < this.closest - 0.05) [this.closest, this.closerAt] = [vec.magnitude(way), frame];
		return frame - this.closerAt > PATIENCE_FRAMES ? "failed" : STAND_STILL;
	}

	private wantsJump(moment: Moment, solids: Solid[], walk: Vec, frameSeconds: number, delay: number): boolean {
		const { body, frame } = moment;
		if (this.move.jump === "never") return false;
		if (this.move.jump === "atOnce" && frame === this.startFrame) return true;
		if (body.wall?.isClimbable === false) return true;
		// It looks at each frame until a jump that it asks for next time would come, or it would overlook what is narrow.
		const seconds = frameSeconds * EDGE_MARGIN + delay;
		const frames = math.max(1, math.round((frameSeconds + delay) / FRAME_SECONDS));
		const stride = walk.add(floorVelocity(body)).mul(seconds / frames);
		for (const index of $range(1, frames)) {
			if (!hasFloor(solids, body.feet.add(stride.mul(index)), body.facing)) return true;
			if (meetsHazard(this.terrain, solids, moment, index - 1)) return true;
		}
		return false;
	}
}
