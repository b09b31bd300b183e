import { breath } from "tools/util/breath";
import { FRAME_SECONDS } from "tools/util/clock";
import type { Abilities } from "tools/physics/body";
import { gapBetween, gapBetweenBounds } from "tools/physics/distance";
import { type Bounds, boundsAround, Grid } from "tools/physics/grid";
import { RUNG_STUDS } from "tools/physics/ladder";
import { LEG_STUDS } from "tools/physics/outline";
import { BODY_HEIGHT, type Solid } from "tools/physics/solid";
import { flat } from "tools/physics/vectors";
import { bears, isInexact, type Piece } from "./piece";
import { jumpHeight, jumpLength, MAX_DROP_STUDS, type Terrain, WIND_MATTERS_STUDS } from "./terrain";

/** More than the physics ever adds to an ideal arc: by the feet past both edges, a late jump, and the lift of the legs. */
const SLACK = { level: 3, upward: LEG_STUDS + 0.1 };
/** How far what moves may throw a body. */
const MOVING_SLACK = { level: 4, upward: LEG_STUDS + 1.5 };

/** Anywhere in a box that a body may leave from, and with what. */
export interface TakeOff extends Bounds, Abilities {
	/** Its true shape, if that is less than the box. */
	readonly solid?: Solid;
	readonly slack: typeof SLACK;
	/** What the piece's own movement may add to a body's speed. */
	readonly carriedSpeed?: number;
}

export function takeOffAt(feet: Vec, abilities: Abilities): TakeOff {
	return { ...abilities, low: feet, high: feet, slack: SLACK };
}

/** The lowest that the feet can be as a body arrives. */
function landingHeight(piece: Piece, { low, high }: Bounds, isOnlyTouched: boolean): number {
	const { shape, axes, isClimbable } = piece.still;
	if (isOnlyTouched || isClimbable || !bears(piece) || piece.teleportsTo) return low.y - BODY_HEIGHT;
	const isFlat = shape !== "Wedge" && shape !== "Ball" && !piece.at && axes.some(({ y }) => math.abs(y) > 0.999);
	const isUpright = shape !== "Cylinder" || math.abs(axes[0].y) > 0.999;
	// The hands catch a thin platform, or a rung.
	if (high.y - low.y <= RUNG_STUDS) return low.y - RUNG_STUDS + LEG_STUDS;
	return isFlat && isUpright && !isInexact(piece) ? high.y : low.y;
}

/** How far from its edge a body may get before its feet are below a height. Negative if they never get that high. */
function rangeOf(from: TakeOff, height: number): number {
	const length = jumpLength(from, math.max(height - from.high.y - from.slack.upward, -MAX_DROP_STUDS));
	return length === undefined ? -1 : length + from.slack.level;
}

/**
 * Which pieces one jump might join, by ideal arcs through open air. It knows no walls, hazards or timing, so it
 * allows more than any body can do: what it rules out needs no search.
 */
export class Reach {
	private readonly takeOffs = new Map<Piece, TakeOff | false>();
	private readonly landings = new Map<Piece, number>();
	private readonly sources = new Map<Piece, Piece[]>();
	/** Boosts and winds by where they may help, and all that outreaches a plain jump by where it may lead. */
	private readonly boosts = new Grid<Piece>();
	private readonly farReaching = new Grid<Piece>();
	private top = -math.huge;

	constructor(
		private readonly terrain: Terrain,
		private readonly abilities = terrain.abilities,
	) {
		const special = terrain.filed.filter((piece) => {
			this.top = math.max(this.top, piece.bounds.high.y);
			return (piece.at ?? piece.launchSpeed ?? piece.teleportsTo) !== undefined || piece.still.velocity !== vec.zero;
		});
		for (const piece of terrain.filed.filter(
			({ boost, jumpBoost, wind }) => (boost ?? jumpBoost ?? wind) !== undefined,
		)) {
			breath.take();
			const { boost, jumpBoost, wind } = piece;
			const frames = math.max(boost?.frames ?? 0, jumpBoost?.frames ?? 0);
			const lasts = (boost?.walkSpeed ?? abilities.walkSpeed) * frames * FRAME_SECONDS;
			const zone = plan(piece.bounds, wind ? math.max(lasts, WIND_MATTERS_STUDS) : lasts);
			this.boosts.add(piece, zone);
			for (const boosted of terrain.grid.within(column(zone))) special.push(boosted);
		}
		// As a list and not a set, whose order would differ from run to run.
		for (const piece of special) {
			if (this.farReaching.has(piece)) continue;
			breath.take();
			const from = this.takeOffFrom(piece);
			if (from) this.farReaching.add(piece, plan(from, rangeOf(from, terrain.deepest())));
		}
	}

	/** Missing if a body cannot go on from there. */
	takeOffFrom(piece: Piece): TakeOff | undefined {
		if (!this.takeOffs.has(piece)) this.takeOffs.set(piece, this.findTakeOff(piece) ?? false);
		return this.takeOffs.get(piece) || undefined;
	}

	mayJump(from: TakeOff, to: Piece, isGoal: boolean): boolean {
		if (!this.landings.has(to)) this.landings.set(to, landingHeight(to, to.bounds, false));
		const height = isGoal ? landingHeight(to, to.bounds, true) : this.landings.get(to)!;
		const range = rangeOf(from, math.max(height, this.terrain.fallenHeight)) + (to.at ? SLACK.level : 0);
		if (range < SLACK.level || gapBetweenBounds(from, to.bounds) > range) return false;
		const isTurned = from.solid !== undefined && !to.at && !(from.solid.slabs.isEmpty() && to.still.slabs.isEmpty());
		return !isTurned || gapBetween(from.solid!, to.still) <= range;
	}

	/** The pieces from which one jump might get to this one. */
	before(piece: Piece, isGoal: boolean): ReadonlyArray<Piece> {
		const known = isGoal ? undefined : this.sources.get(piece);
		if (known) return known;
		const lowest = landingHeight(piece, piece.bounds, isGoal);
		const range = rangeOf(takeOffAt(vec.create(0, this.top, 0), this.abilities), lowest) + SLACK.level;
		const { low, high } = plan(piece.bounds, range);
		const floor = lowest - jumpHeight(this.abilities) - SLACK.upward;
		const plain = this.terrain.grid.within({ low: low.add(UP.mul(floor)), high: high.add(UP.mul(this.top)) });
		const sources: Piece[] = [];
		const consider = (other: Piece): void => {
			const from = other === piece ? undefined : this.takeOffFrom(other);
			if (from && this.mayJump(from, piece, isGoal)) sources.push(other);
		};
		for (const other of plain) if (!this.farReaching.has(other)) consider(other);
		for (const other of this.farReaching.within(plan(piece.bounds, SLACK.level))) consider(other);
		if (!isGoal) this.sources.set(piece, sources);
		return sources;
	}

	/** All that `mayJump` could allow from there, and more. */
	around(from: TakeOff): Piece[] {
		return this.terrain.grid.within(column(plan(from, rangeOf(from, this.terrain.deepest()) + SLACK.level)));
	}

	private findTakeOff(piece: Piece): TakeOff | undefined {
		const { bounds, still, launchSpeed, teleportsTo, at } = piece;
		if (bounds.high.y < this.terrain.fallenHeight) return undefined;
		const abilities = { ...this.abilities };
		for (const { boost, jumpBoost } of this.boosts.within(plan(bounds, 0))) {
			abilities.walkSpeed = math.max(abilities.walkSpeed, boost?.walkSpeed ?? 0);
			abilities.jumpSpeed = math.max(abilities.jumpSpeed, jumpBoost?.jumpSpeed ?? 0);
		}
		abilities.walkSpeed += this.terrain.windNear(bounds);
		// A rider may let go anywhere along the line.
		if (teleportsTo && piece.zipSpeed !== undefined)
			return {
				...takeOffAt(teleportsTo, abilities),
				low: vec.min(teleportsTo, bounds.low),
				high: vec.max(teleportsTo, bounds.high),
			};
		if (teleportsTo) return { ...takeOffAt(teleportsTo, abilities), ...boundsAround(teleportsTo, vec.one) };
		if (launchSpeed === undefined && !bears(piece)) return undefined;
		const slack = {
			level: SLACK.level + vec.magnitude(flat(still.velocity)) / 2 + (at ? MOVING_SLACK.level : 0),
			upward: at || still.isClimbable || launchSpeed !== undefined ? MOVING_SLACK.upward : SLACK.upward,
		};
		const jumpSpeed = math.max(launchSpeed ?? 0, abilities.jumpSpeed);
		const carriedSpeed = (slack.level - SLACK.level) * 2;
		return {
			...abilities,
			jumpSpeed,
			slack,
			carriedSpeed,
			low: bounds.low,
			high: bounds.high,
			solid: at ? undefined : still,
		};
	}
}

const UP = vec.create(0, 1, 0);

/** On the ground plan, and wider by a margin. */
function plan({ low, high }: Bounds, margin: number): Bounds {
	const wider = vec.create(margin, 0, margin);
	return { low: flat(low).sub(wider), high: flat(high).add(wider) };
}

/** All that is above or below a ground plan. */
function column({ low, high }: Bounds): Bounds {
	return { low: vec.create(low.x, -math.huge, low.z), high: vec.create(high.x, math.huge, high.z) };
}
