import { AXES } from "./vectors";
import type { Solid } from "./solid";

export interface Hit {
	readonly solid: Solid;
	readonly position: Vec;
	readonly normal: Vec;
	/** Of the ray's length. */
	readonly share: number;
}

/** As in Roblox, a ray that begins inside a solid does not hit it. */
function hitOn(solid: Solid, origin: Vec, way: Vec): Hit | undefined {
	let [enters, leaves, normal] = [-math.huge, 1, vec.zero];
	function clip(direction: Vec, from: number, to: number): void {
		const [start, speed] = [vec.dot(direction, origin), vec.dot(direction, way)];
		if (math.abs(speed) < 1e-9) {
			if (start < from || start > to) leaves = -1;
			return;
		}
		const [near, far] = speed > 0 ? [from, to] : [to, from];
		if ((near - start) / speed > enters) [enters, normal] = [(near - start) / speed, direction.mul(-math.sign(speed))];
		leaves = math.min(leaves, (far - start) / speed);
	}
	for (const axis of AXES) clip(axis, vec.dot(axis, solid.low), vec.dot(axis, solid.high));
	for (const slab of solid.slabs) clip(slab.normal, slab.from, slab.to);
	return enters >= 0 && enters <= leaves
		? { solid, normal, share: enters, position: origin.add(way.mul(enters)) }
		: undefined;
}

export function firstHit(solids: ReadonlyArray<Solid>, origin: Vec, way: Vec): Hit | undefined {
	return solids
		.mapFiltered((solid) => hitOn(solid, origin, way))
		.reduce<Hit | undefined>((first, hit) => (first && first.share <= hit.share ? first : hit), undefined);
}
