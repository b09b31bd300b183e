import type { Solid } from "./solid";
import { flat, toWorld, turnToLocal } from "./vectors";

export function nearestPoint(solid: Solid, point: Vec): Vec {
	return toWorld(solid, vec.max(solid.half.mul(-1), vec.min(solid.half, turnToLocal(solid, point.sub(solid.centre)))));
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
