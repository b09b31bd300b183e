// A body's parts are upright boxes that turn with it. Only the torso and the head collide. The rest only touch.
import { BODY } from "shared/for-tools";
import { reachOf, type Solid } from "./solid";
import { flat } from "./vectors";

/** Seen from above. */
export interface Outline {
	readonly halfWidth: number;
	readonly halfDepth: number;
}

export const TORSO: Outline = { halfWidth: 1, halfDepth: 0.5 };
/** Where Roblox looks for a floor. */
export const SOLES: Outline = { halfWidth: 0.8, halfDepth: 0.4 };
const ARMS: Outline = { halfWidth: BODY.armSpan / 2, halfDepth: 0.5 };

/** From the soles to the torso. The legs are a spring, which lifts the body onto whatever is lower than this. */
export const LEG_STUDS = 2;
const SHOULDER_STUDS = 4;

export const NORTH = vec.create(0, 0, -1);

/** Whether a solid lies wholly to one side of a band. */
function isBeside(solid: Solid, at: Vec, way: Vec, half: number): boolean {
	const offset = vec.dot(solid.centre.sub(at), way);
	return offset > 0 ? offset - reachOf(solid, way.mul(-1)) >= half : -offset - reachOf(solid, way) >= half;
}

/** The heights between which a solid lies over an outline. If it does not, the first is no lower than the second. */
export function spanOver(
	solid: Solid,
	at: Vec,
	facing: Vec,
	halfWidth: number,
	halfDepth: number,
): LuaTuple<[low: number, high: number]> {
	const { low: from, high: to } = solid;
	const { x, z } = at;
	const [alongX, alongZ] = [math.abs(facing.x), math.abs(facing.z)];
	const reachX = alongX * halfDepth + alongZ * halfWidth;
	const reachZ = alongZ * halfDepth + alongX * halfWidth;
	if (x <= from.x - reachX || x >= to.x + reachX || z <= from.z - reachZ || z >= to.z + reachZ) return $tuple(0, 0);
	const side = vec.create(-facing.z, 0, facing.x);
	const isTurned = alongX * alongZ > 1e-4;
	if (isTurned && (isBeside(solid, at, facing, halfDepth) || isBeside(solid, at, side, halfWidth))) return $tuple(0, 0);

	let [low, high] = [from.y, to.y];
	for (const slab of solid.slabs) {
		const { normal } = slab;
		const reach = math.abs(vec.dot(normal, facing)) * halfDepth + math.abs(vec.dot(normal, side)) * halfWidth;
		const across = normal.x * x + normal.z * z;
		const [below, above] = [slab.from - reach - across, slab.to + reach - across];
		if (math.abs(normal.y) < 1e-4) {
			if (below >= 0 || above <= 0) return $tuple(0, 0);
		} else {
			low = math.max(low, (normal.y > 0 ? below : above) / normal.y);
			high = math.min(high, (normal.y > 0 ? above : below) / normal.y);
		}
	}
	return $tuple(low, high);
}

/** Whether a solid reaches into an outline, between two heights above the feet. */
export function meetsOutline(
	solid: Solid,
	feet: Vec,
	facing: Vec,
	{ halfWidth, halfDepth }: Outline,
	bottom: number,
	top: number,
	margin = 0,
): boolean {
	const [from, to] = [feet.y + bottom - margin, feet.y + top + margin];
	if (solid.high.y <= from || solid.low.y >= to) return false;
	const [low, high] = spanOver(solid, feet, facing, halfWidth + margin, halfDepth + margin);
	return low < high && high > from && low < to;
}

/** With the legs, the torso or the head. */
export function meetsBody(solid: Solid, feet: Vec, facing: Vec, margin = 0): boolean {
	return meetsOutline(solid, feet, facing, TORSO, 0, BODY.height, margin);
}

export function meetsArm(solid: Solid, feet: Vec, facing: Vec, margin = 0): boolean {
	return meetsOutline(solid, feet, facing, ARMS, LEG_STUDS, SHOULDER_STUDS, margin);
}

/** The shortest level move that takes the torso and the head out of a solid that they are in. */
export function wayOutOf(solid: Solid, feet: Vec, facing: Vec): Vec {
	const halfHeight = (BODY.height - LEG_STUDS) / 2;
	const centre = feet.add(vec.create(0, LEG_STUDS + halfHeight, 0));
	const side = vec.create(-facing.z, 0, facing.x);
	let [best, least] = [vec.zero, math.huge];
	function consider(normal: Vec, from: number, to: number): void {
		const slope = vec.magnitude(flat(normal));
		if (slope < 1e-3) return;
		const reach =
			math.abs(vec.dot(normal, facing)) * TORSO.halfDepth +
			math.abs(vec.dot(normal, side)) * TORSO.halfWidth +
			math.abs(normal.y) * halfHeight;
		const middle = vec.dot(normal, centre);
		const [forwards, backwards] = [to + reach - middle, middle + reach - from];
		const studs = math.min(forwards, backwards) / slope;
		if (studs >= least) return;
		least = studs;
		best = flat(normal).mul((forwards < backwards ? studs : -studs) / slope);
	}
	consider(vec.create(1, 0, 0), solid.low.x, solid.high.x);
	consider(vec.create(0, 0, 1), solid.low.z, solid.high.z);
	for (const { normal, from, to } of solid.slabs) consider(normal, from, to);
	for (const way of [facing, side]) {
		const middle = vec.dot(way, solid.centre);
		consider(way, middle - reachOf(solid, way.mul(-1)), middle + reachOf(solid, way));
	}
	return best;
}
