import { LID_STUDS } from "shared/for-tools";
import { distanceToBounds } from "tools/physics/distance";
import { boundsAround } from "tools/physics/grid";
import { LEG_STUDS, meetsOutline, NORTH, type Outline, SOLES, spanOver, TORSO } from "tools/physics/outline";
import { BODY_HEIGHT, type Solid } from "tools/physics/solid";
import { AXES, toLocal, toWorld, withHeight } from "tools/physics/vectors";
import { bears, type Piece, solidAt } from "./piece";
import { HAZARD_MARGIN, type Terrain } from "./terrain";

/** A place to stand, in the space of its piece. */
export interface Spot {
	readonly piece: Piece;
	readonly point: Vec;
	/** Where it is in the world, unless its piece moves. */
	readonly home: Vec;
	/** Whether one can wait here for ever. */
	readonly isSafe: boolean;
}

export interface Sampling {
	/** A side that is shorter than this gets one row of spots, down its middle. */
	readonly spacing: number;
	readonly inset: number;
	/** Whether to try each move with an early jump, and with none, too. */
	readonly triesEveryJump: boolean;
}

export const COARSE: Sampling = { spacing: 6, inset: 1.5, triesEveryJump: false };
export const FINE: Sampling = { spacing: 2, inset: 0, triesEveryJump: true };

/** What moves gets spots all over, so a vast piece gets them farther apart. */
const MOST_ROWS_EACH_WAY = 16;
const AROUND_BODY = vec.create(2, BODY_HEIGHT + 1, 2);

/** What a body takes up whichever way it faces. */
const CORE: Outline = { halfWidth: TORSO.halfDepth, halfDepth: TORSO.halfDepth };

function underfoot(solid: Solid, point: Vec): LuaTuple<[low: number, high: number]> {
	return spanOver(solid, point, NORTH, SOLES.halfDepth, SOLES.halfDepth);
}

export function positionOf({ piece, point, home }: Spot, frame: number): Vec {
	return piece.at ? toWorld(piece.at(frame), point) : home;
}

/** Finds the places where a body can stand. */
export class Spots {
	private readonly known = new Map<Piece, Map<number, Spot | false>>();

	constructor(
		private readonly terrain: Terrain,
		readonly sampling: Sampling,
	) {}

	/** The spots of a piece within about `radius` of a point. */
	on(piece: Piece, near: Vec, radius: number): Spot[] {
		const { still } = piece;
		// A teleporter is a spot even if one cannot stand on it.
		const known = this.known.get(piece) ?? this.known.set(piece, new Map()).get(piece)!;
		if (piece.teleportsTo && !known.has(0)) known.set(0, { piece, point: vec.zero, home: still.centre, isSafe: true });
		if (piece.teleportsTo) return [known.get(0) as Spot];
		if (!bears(piece)) return [];
		// On what moves or vanishes the time multiplies the choices, so it gets fewer spots.
		const spacing = this.sampling.spacing * (piece.isTimed ? 1.5 : 1);
		const [across, along] = [0, 1, 2].sort(
			(a, b) => math.abs(still.axes[a].y) + a / 1e6 < math.abs(still.axes[b].y) + b / 1e6,
		);
		const spots: Spot[] = [];
		const window = piece.at ? math.huge : radius;
		const columns = this.rows(still, along, near, window, spacing);
		for (const [i, u] of this.rows(still, across, near, window, spacing)) {
			for (const [j, v] of columns) {
				const key = i * 10_000 + j;
				if (!known.has(key))
					known.set(key, this.above(piece, toWorld(still, AXES[across].mul(u).add(AXES[along].mul(v)))) ?? false);
				const spot = known.get(key);
				if (spot) spots.push(spot);
			}
		}
		return spots;
	}

	/** Where to head for, to touch these goals. */
	aimsAt(goals: ReadonlyArray<Piece>, frame: number): Spot[] {
		return goals.mapFiltered((piece) => {
			const { still, isPad, isPortal } = piece;
			if (isPortal) return { piece, point: vec.zero, home: still.centre, isSafe: true };
			return this.under(withHeight(still.centre, still.high.y + (isPad ? LID_STUDS - 0.5 : 0)), frame);
		});
	}

	/** The highest place to stand at or below a point. */
	under(point: Vec, frame: number): Spot | undefined {
		let best: Piece | undefined;
		let ground = -math.huge;
		const { low: from, high: to } = boundsAround(point, AROUND_BODY);
		for (const piece of this.terrain.grid.within({ low: withHeight(from, -math.huge), high: to })) {
			const [low, high] = underfoot(solidAt(piece, frame), point);
			if (bears(piece) && low < high && high <= point.y + 0.5 && high > ground) [best, ground] = [piece, high];
		}
		return best && this.describe(best, solidAt(best, frame), withHeight(point, ground));
	}

	private rows(
		solid: Solid,
		axis: number,
		near: Vec,
		radius: number,
		spacing: number,
	): Array<[index: number, offset: number]> {
		const { inset } = this.sampling;
		const half = vec.dot(solid.half, AXES[axis]);
		if (half * 2 < spacing) return [[0, 0]];
		const wanted = math.ceil((half - inset) / spacing);
		const count = radius === math.huge ? math.min(wanted, MOST_ROWS_EACH_WAY) : wanted;
		const gap = (half - inset) / count;
		const middle = vec.dot(toLocal(solid, near), AXES[axis]);
		const rows: Array<[number, number]> = [];
		for (const index of $range(
			math.max(-count, math.ceil((middle - radius) / gap)),
			math.min(count, (middle + radius) / gap),
		)) {
			rows.push([index, index * gap]);
		}
		return rows;
	}

	private above(piece: Piece, point: Vec): Spot | undefined {
		const [low, high] = underfoot(piece.still, point);
		const feet = withHeight(point, high);
		const isInTheWay = (other: Piece): boolean =>
			!other.isTimed &&
			!other.isOneWay &&
			(other.isDeadly
				? meetsOutline(other.still, feet, NORTH, CORE, 0, BODY_HEIGHT, HAZARD_MARGIN)
				: other.still.canCollide && meetsOutline(other.still, feet, NORTH, CORE, LEG_STUDS / 2, BODY_HEIGHT, -0.1));
		if (low >= high || (!piece.at && this.terrain.grid.within(boundsAround(feet, AROUND_BODY)).some(isInTheWay)))
			return undefined;
		return this.describe(piece, piece.still, feet);
	}

	private describe(piece: Piece, solid: Solid, feet: Vec): Spot {
		const sweepsHere = ({ isDeadly, bounds }: Piece): boolean =>
			isDeadly !== undefined && distanceToBounds(bounds, feet) < 2;
		const isSwept = this.terrain.timed.within(boundsAround(feet, AROUND_BODY)).some(sweepsHere);
		const isSafe = !piece.isTimed && piece.fadesAfterFrames === undefined && !isSwept;
		return { piece, point: toLocal(solid, feet), home: feet, isSafe };
	}
}
