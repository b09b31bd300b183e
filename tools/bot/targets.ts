import type { Abilities } from "tools/physics/body";
import { distanceToBounds, gapBetween, gapBetweenBounds } from "tools/physics/distance";
import { boundsAround } from "tools/physics/grid";
import { LEG_STUDS, SOLES } from "tools/physics/outline";
import { BODY_HEIGHT, middleOfTop, type Solid } from "tools/physics/solid";
import { withHeight } from "tools/physics/vectors";
import { abilitiesAt, type Moment } from "./forecast";
import { bears, type Piece, solidAt } from "./piece";
import { jumpHeight, jumpLength, MAX_DROP_STUDS, type Terrain } from "./terrain";

const RUN_UP_STUDS = 7;
/** How far a part may move, or throw a body, during one move. */
const MOVING_SLACK = { level: 4, upward: 1.5 };
const TIMING_MATTERS_STUDS = 12;

/** A piece that one move might get to. */
export interface Target {
	readonly piece: Piece;
	/** Its spots within `reach` of `from`, on the ground plan, are worth a try. */
	readonly from: Vec;
	readonly reach: number;
	readonly abilities: Abilities;
	readonly takeOff?: Piece;
	/** A jump pad to cross first. */
	readonly via?: Piece;
}

function isFlatOnTop({ shape, axes }: Solid): boolean {
	return shape !== "Wedge" && axes.some(({ y }) => math.abs(y) > 0.999);
}

/** A quick and generous guess. The forecast decides. */
export function isWithinJump({ piece, takeOff, abilities }: Target, frame: number): boolean {
	if (!takeOff || piece === takeOff) return true;
	const [from, to, isMoving] = [solidAt(takeOff, frame), solidAt(piece, frame), (piece.at ?? takeOff.at) !== undefined];
	const landing =
		to.isClimbable || piece.zipSpeed !== undefined || piece.wind || piece.isPortal
			? to.low.y - BODY_HEIGHT
			: isFlatOnTop(to) && to.canCollide
				? to.high.y
				: to.low.y;
	const rise = landing - from.high.y - LEG_STUDS - (isMoving ? MOVING_SLACK.upward : 0);
	const length = jumpLength(abilities, math.max(rise, -MAX_DROP_STUDS));
	const slack = SOLES.halfWidth * 2 + (isMoving ? MOVING_SLACK.level : vec.magnitude(from.velocity) / 2);
	return length !== undefined && gapBetween(from, to) <= length + slack;
}

/** How much of the longest or the highest jump it takes, from 0 to about 1. What launches is not rated. */
export function strainOf({ piece, takeOff, abilities, via }: Target, frame: number): number {
	if (!takeOff || piece === takeOff || via || !isFlatOnTop(piece.still)) return 0;
	const [from, to] = [solidAt(takeOff, frame), solidAt(piece, frame)];
	// A gap to or from something that moves may be closing. But nobody leaps off a lift that would take them up.
	if (takeOff.at) return math.clamp((to.high.y - from.high.y) / jumpHeight(abilities), 0, 1);
	if (piece.at) return 0;
	const rise = to.isClimbable ? 0 : to.high.y - from.high.y - LEG_STUDS;
	const length = jumpLength(abilities, math.clamp(rise, -MAX_DROP_STUDS, jumpHeight(abilities) - 0.01)) ?? 1;
	return math.min(1, math.max(gapBetween(from, to) / length, rise / jumpHeight(abilities)));
}

/** The pieces that lie near enough for one move, and whether anything nearby depends on the time. */
export function targetsFrom(
	terrain: Terrain,
	moment: Moment,
	floor: Piece | undefined,
): { targets: Target[]; meetsTiming: boolean } {
	const { body, frame } = moment;
	const own = abilitiesAt(terrain, moment);
	const walking = { ...own, walkSpeed: own.walkSpeed + terrain.windNear({ low: body.feet, high: body.feet }) };
	const targets: Target[] = [];

	function scan(from: Vec, takeOff: Piece | undefined, abilities: Abilities, via?: Piece): void {
		const radius =
			jumpLength(abilities, -math.min(MAX_DROP_STUDS, math.max(0, from.y - terrain.lowest)))! + RUN_UP_STUDS;
		const { low, high } = boundsAround(from, vec.create(radius, 0, radius));
		const ceiling = math.max(from.y, takeOff?.bounds.high.y ?? from.y) + jumpHeight(abilities) + BODY_HEIGHT + 2;
		const here = { low: from, high: from };
		for (const piece of terrain.grid.within({
			low: withHeight(low, terrain.fallenHeight),
			high: withHeight(high, ceiling),
		})) {
			if (piece.launchSpeed !== undefined) {
				const centre = piece.wind ? middleOfTop(solidAt(piece, frame)) : solidAt(piece, frame).centre;
				if (!via && isWithinJump({ piece, from, reach: 0, abilities, takeOff }, frame))
					scan(centre, piece, { ...walking, jumpSpeed: piece.launchSpeed }, piece);
			} else if (bears(piece) || piece.teleportsTo || piece.isPortal) {
				const solid = solidAt(piece, frame);
				const reach =
					(jumpLength(abilities, math.max(solid.high.y - from.y - LEG_STUDS, -MAX_DROP_STUDS)) ?? 0) +
					RUN_UP_STUDS * ((piece.at ?? takeOff?.at) ? 2 : 1);
				if (gapBetweenBounds(here, solid) <= reach) targets.push({ piece, from, reach, abilities, takeOff, via });
			}
		}
	}
	scan(body.feet, floor, walking);
	const meetsTiming = terrain.timed
		.within(boundsAround(body.feet, vec.one.mul(TIMING_MATTERS_STUDS)))
		.some(({ bounds }) => distanceToBounds(bounds, body.feet) < TIMING_MATTERS_STUDS);
	// After one zipline, it cannot take hold of the next at once.
	return { targets, meetsTiming: meetsTiming || frame < (moment.restsUntil ?? 0) };
}
