import type { Bounds } from "./grid";
import type { Solid } from "./solid";
import { flat, toLocal, toWorld } from "./vectors";

export function centresApart(first: BasePart, second: BasePart): number {
	return first.CFrame.Position.sub(second.CFrame.Position).Magnitude;
}

export function nearestInBounds({ low, high }: Bounds, point: Vec): Vec {
	return vec.max(low, vec.min(high, point));
}

export function distanceToBounds(bounds: Bounds, point: Vec): number {
	return vec.magnitude(nearestInBounds(bounds, point).sub(point));
}

/** On the ground plan. */
export function gapBetweenBounds(a: Bounds, b: Bounds): number {
	return vec.magnitude(flat(vec.max(vec.zero, vec.max(a.low.sub(b.high), b.low.sub(a.high)))));
}

export function nearestPoint(solid: Solid, point: Vec): Vec {
	return toWorld(solid, vec.max(solid.half.mul(-1), vec.min(solid.half, toLocal(solid, point))));
}

/** The level distance between two parts, edge to edge. */
export function gapBetween(from: Solid, to: Solid): number {
	let [a, b] = [from.centre, to.centre];
	for (let round = 0; round < 8; round++) {
		a = nearestPoint(from, vec.create(b.x, from.high.y, b.z));
		b = nearestPoint(to, vec.create(a.x, to.high.y, a.z));
	}
	return vec.magnitude(flat(a.sub(b)));
}
