import type { Pad } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import type { Bounds } from "tools/physics/grid";
import type { Verdict } from "./legs";

/** What lies this near a way may spoil it, and this near a dead end may open it. */
const MARGIN = { way: vec.create(5, 14, 5), launch: vec.create(5, 200, 5), deadEnd: vec.create(60, 60, 60) };

export function widened({ low, high }: Bounds, margin: Vec): Bounds {
	return { low: low.sub(margin), high: high.add(margin) };
}

export function joined(a: Bounds, b: Bounds): Bounds {
	return { low: vec.min(a.low, b.low), high: vec.max(a.high, b.high) };
}

export function meets(a: Bounds, b: Bounds): boolean {
	const gap = vec.max(a.low.sub(b.high), b.low.sub(a.high));
	return math.max(gap.x, gap.y, gap.z) <= 0;
}

/** A verdict holds until something changes in here. */
export function regionOf(terrain: Terrain, pads: ReadonlyArray<Pad>, { route, reached }: Verdict): Bounds {
	const all: Bounds[] = pads.map(({ part }) => terrain.pieces.get(part)!.bounds);
	for (const { move, end: moment } of route ?? []) {
		all.push({ low: moment.body.feet, high: moment.body.feet });
		if (move.via) all.push(widened(move.via.bounds, MARGIN.launch));
	}
	for (const { bounds } of reached ?? new Set<never>()) all.push(bounds);
	return widened(all.reduce(joined), reached ? MARGIN.deadEnd : MARGIN.way);
}
