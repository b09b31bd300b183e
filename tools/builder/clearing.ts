import { partsOf } from "shared/for-tools";
import type { Bounds } from "tools/physics/grid";
import { type Solid, solidOfPart } from "tools/physics/solid";
import { toVector, toVector3 } from "tools/physics/vectors";

/** More than a jump, a fall or a mover usually covers. */
const MARGIN_STUDS = 80;

export function boundsOf(model: Instance): Bounds {
	return partsOf(model)
		.map((part): Bounds => solidOfPart(part, part))
		.reduce((all, { low, high }) => ({ low: vec.min(all.low, low), high: vec.max(all.high, high) }));
}

/** How far a box must slide along a level axis, either way, until it has nothing above or below it. */
function slideUntilFree(box: Bounds, things: ReadonlyArray<Bounds>, way: Vec, margin: number): number {
	const across = vec.create(math.abs(way.z), 0, math.abs(way.x));
	const blocked: Array<{ from: number; to: number }> = [];
	for (const thing of things) {
		const [least, most] = [thing.low.sub(box.high), thing.high.sub(box.low)];
		if (vec.dot(least, across) > margin || vec.dot(most, across) < -margin) continue;
		const ends = [vec.dot(least, way), vec.dot(most, way)];
		blocked.push({ from: math.min(...ends) - margin, to: math.max(...ends) + margin });
	}
	let studs = 0;
	for (const { from, to } of blocked.sort((a, b) => a.from < b.from)) if (from <= studs) studs = math.max(studs, to);
	return studs;
}

/** Where to move a course that was built round the origin: as near to `home` as it can be, and clear of all else. */
export function findClearing(
	course: Instance,
	solids: ReadonlyArray<Solid>,
	home: Vector3,
	margin = MARGIN_STUDS,
): Vector3 {
	const { low, high } = boundsOf(course);
	const box = { low: low.add(toVector(home)), high: high.add(toVector(home)) };
	// A baseplate below would catch every fall, and leave the player stuck. A sea that is only to be seen does no harm.
	const things = solids.filter((solid) => solid.canCollide || solid.canTouch || solid.high.y > box.low.y);
	const ways = [vec.create(1, 0, 0), vec.create(-1, 0, 0), vec.create(0, 0, 1), vec.create(0, 0, -1)];
	const shortest = ways
		.map((way) => way.mul(slideUntilFree(box, things, way, margin)))
		.reduce((best, slide) => (vec.magnitude(slide) < vec.magnitude(best) ? slide : best));
	return home.add(toVector3(shortest));
}
