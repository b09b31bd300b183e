import { BODY } from "shared/for-tools";
import { IS_LIVE } from "tools/util/breath";
import { type Pose, toPose, toVector, turnToLocal, withHeight } from "./vectors";

/** The box by which the game itself judges moving obstacles. It does not turn. A body's true outline is in outline.ts. */
export const BODY_RADIUS = BODY.width / 2;
export const BODY_HEIGHT = BODY.height;
/** A body touches what is this near. */
export const TOUCH_MARGIN = 0.05;

export type Shape = "Block" | "Ball" | "Cylinder" | "Wedge";

/** The space between two parallel planes. */
interface Slab {
	readonly normal: Vec;
	readonly from: number;
	readonly to: number;
	/** The same, widened by a body, so that it can be tested against the feet alone. */
	readonly low: number;
	readonly high: number;
}

/** A convex part. Meshes and unions count as their boxes. */
export interface Solid extends Pose {
	readonly owner: unknown;
	readonly shape: Shape;
	readonly half: Vec;
	readonly low: Vec;
	readonly high: Vec;
	readonly slabs: ReadonlyArray<Slab>;
	readonly isClimbable: boolean;
	canCollide: boolean;
	canTouch: boolean;
	velocity: Vec;
	spin: Vec;
}

const BODY_HALF = vec.create(BODY_RADIUS, BODY_HEIGHT / 2, BODY_RADIUS);

/** How far a shape reaches in a direction of its own space. */
function support(shape: Shape, half: Vec, { x, y, z }: Vec): number {
	if (shape === "Ball") return math.min(half.x, half.y, half.z);
	const along = math.abs(x) * half.x;
	if (shape === "Cylinder") return along + math.min(half.y, half.z) * math.sqrt(y * y + z * z);
	// A wedge is a box without its top front edge.
	if (shape === "Wedge") return along + math.max(-y * half.y + math.abs(z) * half.z, y * half.y + z * half.z);
	return along + math.abs(y) * half.y + math.abs(z) * half.z;
}

/** How far a solid reaches from its centre in a direction of the world. */
export function reachOf(solid: Solid, way: Vec): number {
	return support(solid.shape, solid.half, turnToLocal(solid, way));
}

/** How far it reaches along the world's axes, or against them. */
function extents(shape: Shape, pose: Pose, half: Vec, sign: number): Vec {
	const [x, y, z] = pose.axes;
	if (shape === "Block") return vec.abs(x).mul(half.x).add(vec.abs(y).mul(half.y)).add(vec.abs(z).mul(half.z));
	return vec.create(
		support(shape, half, vec.create(x.x, y.x, z.x).mul(sign)),
		support(shape, half, vec.create(x.y, y.y, z.y).mul(sign)),
		support(shape, half, vec.create(x.z, y.z, z.z).mul(sign)),
	);
}

function between(a: Vec, b: Vec): Vec[] {
	return [vec.normalize(a.add(b)), vec.normalize(a.sub(b))];
}

function normalsOf(shape: Shape, { axes }: Pose, half: Vec): ReadonlyArray<Vec> {
	if (shape === "Block") return axes;
	const [x, y, z] = axes;
	if (shape === "Wedge") return [x, y, z, vec.normalize(y.mul(half.z).sub(z.mul(half.y)))];
	return [x, y, z, ...between(y, z), ...(shape === "Ball" ? [...between(x, y), ...between(x, z)] : [])];
}

export function shapeSolid(owner: unknown, shape: Shape, pose: Pose, half: Vec, isClimbable = false): Solid {
	const { centre, axes } = pose;
	const slabs: Slab[] = [];
	for (const normal of normalsOf(shape, pose, half)) {
		const size = vec.abs(normal);
		if (math.max(size.x, size.y, size.z) > 0.99999) continue;
		const [middle, own] = [vec.dot(normal, centre), turnToLocal(pose, normal)];
		const [from, to] = [middle - support(shape, half, own.mul(-1)), middle + support(shape, half, own)];
		const [lift, body] = [normal.y * BODY_HALF.y, vec.dot(size, BODY_HALF)];
		slabs.push({ normal, from, to, low: from - lift - body, high: to - lift + body });
	}
	const above = extents(shape, pose, half, 1);
	return {
		owner,
		shape,
		half,
		slabs,
		isClimbable,
		centre,
		axes,
		low: centre.sub(shape === "Wedge" ? extents(shape, pose, half, -1) : above),
		high: centre.add(above),
		canCollide: true,
		canTouch: true,
		velocity: vec.zero,
		spin: vec.zero,
	};
}

export function movedSolid(solid: Solid, pose: Pose): Solid {
	const moved = shapeSolid(solid.owner, solid.shape, pose, solid.half, solid.isClimbable);
	[moved.canCollide, moved.canTouch, moved.velocity, moved.spin] = [
		solid.canCollide,
		solid.canTouch,
		solid.velocity,
		solid.spin,
	];
	return moved;
}

/** From a part of the engine's or of Lune's, by way of its stored properties. */
export function solidOf(owner: unknown, className: string, read: <T>(property: string) => T): Solid {
	const hasShape = className === "Part" || className === "SpawnLocation" || className === "Seat";
	const name = hasShape ? read<EnumItem>("Shape").Name : className === "WedgePart" ? "Wedge" : "Block";
	const shape = name === "Ball" || name === "Cylinder" || name === "Wedge" ? name : "Block";
	const half = toVector(read("Size")).div(2);
	const solid = shapeSolid(owner, shape, toPose(read("CFrame")), half, className === "TrussPart");
	[solid.canCollide, solid.canTouch] = [read("CanCollide"), read("CanTouch")];
	[solid.velocity, solid.spin] = [toVector(read("Velocity")), toVector(read("RotVelocity"))];
	return solid;
}

/** Files hold the velocities under their deprecated names. */
const LIVE_NAMES: Record<string, string | undefined> = {
	Velocity: "AssemblyLinearVelocity",
	RotVelocity: "AssemblyAngularVelocity",
};

/** From a part of a place file, or of the place that Studio has open. */
export function solidOfPart(owner: unknown, part: BasePart): Solid {
	return solidOf(
		owner,
		part.ClassName,
		(property) => (part as unknown as Record<string, never>)[(IS_LIVE ? LIVE_NAMES[property] : undefined) ?? property],
	);
}

export function middleOfTop({ centre, high }: Solid): Vec {
	return withHeight(centre, high.y);
}

/** The heights of the feet between which a body at this spot would be inside the solid. Empty if low >= high. */
export function column(solid: Solid, { x, z }: Vec, margin = 0): LuaTuple<[low: number, high: number]> {
	const { low: from, high: to } = solid;
	const radius = BODY_RADIUS + margin;
	if (x <= from.x - radius || x >= to.x + radius || z <= from.z - radius || z >= to.z + radius) return $tuple(0, 0);

	let low = from.y - BODY_HEIGHT - margin;
	let high = to.y + margin;
	for (const slab of solid.slabs) {
		const { normal } = slab;
		const across = normal.x * x + normal.z * z;
		const below = slab.low - margin - across;
		const above = slab.high + margin - across;
		if (math.abs(normal.y) < 1e-4) {
			if (below >= 0 || above <= 0) return $tuple(0, 0);
		} else {
			low = math.max(low, (normal.y > 0 ? below : above) / normal.y);
			high = math.min(high, (normal.y > 0 ? above : below) / normal.y);
		}
	}
	return $tuple(low, high);
}

export function overlaps(solid: Solid, feet: Vec, margin = 0): boolean {
	if (feet.y >= solid.high.y + margin || feet.y <= solid.low.y - BODY_HEIGHT - margin) return false;
	const [low, high] = column(solid, feet, margin);
	return feet.y > low && feet.y < high;
}

function overlapsBox(solid: Solid, centre: Vec, half: Vec): boolean {
	const { x, y, z } = vec.max(solid.low.sub(centre), centre.sub(solid.high)).sub(half);
	if (x >= 0 || y >= 0 || z >= 0) return false;
	for (const { normal, from, to } of solid.slabs) {
		const [middle, reach] = [vec.dot(normal, centre), vec.dot(vec.abs(normal), half)];
		if (middle + reach <= from || middle - reach >= to) return false;
	}
	return true;
}

/** Whether a part's own box, whatever its shape, meets an upright one. */
export function meetsBox(solid: Solid, centre: Vec, half: Vec): boolean {
	return overlapsBox(
		solid.shape === "Block" ? solid : shapeSolid(solid.owner, "Block", solid, solid.half),
		centre,
		half,
	);
}

/** Whether two solids share more than `depth` of space, by the separating-axis test on their faces and edges. */
export function intersects(a: Solid, b: Solid, depth = 0): boolean {
	const apart = vec.max(a.low.sub(b.high), b.low.sub(a.high));
	if (math.max(apart.x, apart.y, apart.z) >= -depth) return false;

	const isUpright = math.max(math.abs(b.axes[0].y), math.abs(b.axes[1].y), math.abs(b.axes[2].y)) > 0.9999;
	if (depth === 0 && isUpright && a.shape === "Block" && a.slabs.isEmpty())
		return overlapsBox(b, a.centre, a.high.sub(a.centre));

	const directions = [...normalsOf(a.shape, a, a.half), ...normalsOf(b.shape, b, b.half)];
	// Edges matter only if the two share no axis, as upright parts all do.
	const isTwisted = a.axes.every((first) => b.axes.every((second) => math.abs(vec.dot(first, second)) < 0.9999));
	for (const first of isTwisted ? a.axes : []) {
		for (const second of b.axes) {
			directions.push(vec.normalize(vec.cross(first, second)));
		}
	}
	const gapAlong = (way: Vec): number =>
		vec.dot(way, b.centre.sub(a.centre)) -
		support(a.shape, a.half, turnToLocal(a, way)) -
		support(b.shape, b.half, turnToLocal(b, way.mul(-1)));
	return directions.every((way) => gapAlong(way) < -depth && gapAlong(way.mul(-1)) < -depth);
}
