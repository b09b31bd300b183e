import type { Abilities } from "../physics/body";
import { distanceToBounds, gapBetween } from "../physics/distance";
import { BODY_HEIGHT, BODY_RADIUS, type Solid } from "../physics/solid";
import { flat } from "../physics/vectors";
import { abilitiesAt, type Moment } from "./forecast";
import { type Piece, solidAt } from "./piece";
import { positionOf, type Spot, type Spots } from "./spots";
import { jumpLength, type Terrain } from "./terrain";

const RUN_UP_STUDS = 7;
const MAX_DROP_STUDS = 80;
/** How far a part may move, or throw a body, during one move. */
const MOVING_SLACK = { level: 4, upward: 1.5 };
const TIMING_MATTERS_STUDS = 12;

export interface Target {
	readonly spot: Spot;
	/** A jump pad to cross first. */
	readonly via?: Piece;
}

function isFlatOnTop({ shape, axes }: Solid): boolean {
	return shape !== "Wedge" && axes.some(({ y }) => math.abs(y) > 0.999);
}

/** A quick and generous guess. The forecast decides. */
function mayJump(from: Solid, to: Solid, abilities: Abilities, isMoving: boolean): boolean {
	const landing = to.isClimbable ? to.low.y - BODY_HEIGHT : isFlatOnTop(to) && to.canCollide ? to.high.y : to.low.y;
	const rise = landing - from.high.y - (isMoving ? MOVING_SLACK.upward : 0.3);
	const length = jumpLength(abilities, math.max(rise, -MAX_DROP_STUDS));
	const slack = BODY_RADIUS * 3 + (isMoving ? MOVING_SLACK.level : vec.magnitude(from.velocity) / 2);
	return length !== undefined && gapBetween(from, to) <= length + slack;
}

/** The spots that one move might reach, and whether anything nearby depends on the time. */
export function targetsFrom(
	terrain: Terrain,
	spots: Spots,
	moment: Moment,
	floor: Piece | undefined,
	aims: Spot[],
): { targets: Target[]; meetsTiming: boolean } {
	const { body, frame } = moment;
	const walking = abilitiesAt(terrain, moment);
	const targets: Target[] = [];
	let meetsTiming = false;

	function scan(from: Vec, takeOff: Piece | undefined, abilities: Abilities, via?: Piece): void {
		const radius = jumpLength(abilities, -MAX_DROP_STUDS)! + RUN_UP_STUDS;
		for (const piece of terrain.around(from, radius)) {
			meetsTiming ||= piece.isTimed && distanceToBounds(piece.bounds, from) < TIMING_MATTERS_STUDS;
			const solid = solidAt(piece, frame);
			const isMoving = (piece.at ?? takeOff?.at) !== undefined;
			if (takeOff && piece !== takeOff && !mayJump(solidAt(takeOff, frame), solid, abilities, isMoving)) continue;

			const reach =
				(jumpLength(abilities, math.max(solid.high.y - from.y, -MAX_DROP_STUDS)) ?? 0) +
				RUN_UP_STUDS +
				(isMoving ? RUN_UP_STUDS : 0);
			for (const spot of [...spots.on(piece, from, reach), ...aims.filter((aim) => aim.piece === piece)]) {
				const position = positionOf(spot, frame);
				if (vec.magnitude(flat(position.sub(from))) <= reach && position.y > terrain.fallenHeight)
					targets.push({ spot, via });
			}
			if (piece.launchSpeed !== undefined && !via && vec.magnitude(solid.centre.sub(from)) < radius) {
				scan(solid.centre, piece, { ...walking, jumpSpeed: piece.launchSpeed }, piece);
			}
		}
	}
	scan(body.feet, floor, walking);
	return { targets, meetsTiming };
}
