// Whether a new stage would get in the way of anything, or anything in its way.
import type { Piece } from "tools/bot/piece";
import { widened } from "tools/check/regions";
import { type Bounds, Grid } from "tools/physics/grid";
import { intersects, shapeSolid, type Solid } from "tools/physics/solid";
import { AXES, toPose, toVector, toVector3 } from "tools/physics/vectors";
import { breath } from "tools/util/breath";

/** Enough to jump in, and to jump under. */
const MARGIN = vec.create(5, 11, 5);
const HEADROOM = vec.create(1, 10, 1);
/** What lies this near to the middle of the pad belongs to the pad, or leads to it. */
const PAD_RADIUS = 8.5;
const WAY_HALF_WIDTH = 3;
/** For the podium and its portal, from the last pad. The next stage can then always begin. */
const FINISH: Bounds = { low: vec.create(-23, -18, -33), high: vec.create(23, 26, 6) };

/** A box of a stage's own space, where that stage lies at `frame`. */
export function boxAt(frame: CFrame, { low, high }: Bounds): Solid {
	const middle = frame.mul(new CFrame(toVector3(low.add(high).div(2))));
	return shapeSolid(undefined, "Block", toPose(middle), high.sub(low).div(2));
}

/** All that a stage and its players need, in the stage's own space. `parts` are the bounds of its way. */
export function needsOf(parts: ReadonlyArray<Bounds>, length: number, rise: number): Bounds[] {
	const way = {
		low: vec.create(-WAY_HALF_WIDTH, math.min(0, rise), -length),
		high: vec.create(WAY_HALF_WIDTH, math.max(0, rise), 0),
	};
	return [way, ...parts].mapFiltered((bounds) => {
		const { low, high } = widened(bounds, MARGIN);
		return low.z < -PAD_RADIUS ? { low, high: vec.create(high.x, high.y, math.min(high.z, -PAD_RADIUS)) } : undefined;
	});
}

export function finishAfter(length: number, rise: number): Bounds {
	const pad = vec.create(0, rise, -length);
	return { low: FINISH.low.add(pad), high: FINISH.high.add(pad) };
}

/** With all the places that it moves to. */
function sweepOf({ at, still, bounds }: Piece, shift = vec.zero): Solid {
	if (!at) return shapeSolid(undefined, still.shape, { axes: still.axes, centre: still.centre.add(shift) }, still.half);
	const centre = bounds.low.add(bounds.high).div(2).add(shift);
	return shapeSolid(
		undefined,
		"Block",
		{ axes: [AXES[0], AXES[1], AXES[2]], centre },
		bounds.high.sub(bounds.low).div(2),
	);
}

function padded(solid: Solid, margin: Vec): Solid {
	return margin === vec.zero ? solid : boxAt(CFrame.identity, widened(solid, margin));
}

/** What is in the place, and what has been planned so far. */
export class Room {
	private readonly planned = new Grid<Solid>();

	/** `leaving` are about to be moved, and so are in nothing's way. */
	constructor(
		private readonly pieces: Grid<Piece>,
		private readonly leaving: ReadonlySet<Piece>,
	) {}

	/** `pad` is where the stage begins. It may stand on a floor, which the stage then shares. */
	isFree(box: Solid, pad?: Vector3): boolean {
		breath.take();
		const top = pad && toVector(pad);
		const isFloor = ({ low, high }: Solid): boolean =>
			top !== undefined && high.y <= top.y + 0.1 && low.x < top.x && high.x > top.x && low.z < top.z && high.z > top.z;
		const isInTheWay = (piece: Piece): boolean =>
			!this.leaving.has(piece) && !isFloor(piece.still) && intersects(box, piece.at ? sweepOf(piece) : piece.still);
		return (
			!this.pieces.within(box).some(isInTheWay) && !this.planned.within(box).some((other) => intersects(box, other))
		);
	}

	/** Where all that is leaving would be after a shift. Missing if some of it would meet something, or one of `others`. */
	shifted(shift: Vec, others: ReadonlyArray<Solid>): Solid[] | undefined {
		const solids: Solid[] = [];
		for (const piece of this.leaving) {
			const solid = sweepOf(piece, shift);
			// What touches something as it stands, as a pad does its floor, may do so there too.
			const isBlocked = (margin: Vec): boolean =>
				!this.isFree(padded(solid, margin)) && this.isFree(padded(sweepOf(piece), margin));
			if (isBlocked(vec.zero) || (piece.still.canCollide && isBlocked(HEADROOM))) return undefined;
			if (others.some((other) => intersects(solid, other))) return undefined;
			solids.push(solid);
		}
		return solids;
	}

	claim(boxes: ReadonlyArray<Solid>): void {
		for (const box of boxes) this.planned.add(box, box);
	}

	release(boxes: ReadonlyArray<Solid>): void {
		for (const box of boxes) this.planned.remove(box);
	}
}
