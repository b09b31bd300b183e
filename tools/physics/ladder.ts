import { spanOver } from "./outline";
import type { Solid } from "./solid";

/** Roblox takes for a ladder whatever changes twice between solid and air in front of a body, each time within this. */
export const RUNG_STUDS = 2.45;
/** From the root. The first is fitted to trials in Studio. The second tells rungs from the wall that they are fixed to. */
const LOOK_STUDS = [1.2, 0.7];
const ANKLE_STUDS = 0.1;
/** Parts that are closer than this have no air between them. */
const SEAM_STUDS = 0.1;
const HAIR = 0.02;

function rungWithin(solids: ReadonlyArray<Solid>, feet: Vec, way: Vec, studs: number): Solid | undefined {
	const [middle, ankle] = [feet.add(way.mul(studs / 2)), feet.y + ANKLE_STUDS];
	let spans: Array<{ readonly low: number; readonly high: number; readonly solid: Solid }> | undefined;
	for (const solid of solids) {
		if (!solid.canCollide || solid.high.y <= ankle || solid.low.y >= ankle + RUNG_STUDS * 2) continue;
		const [low, high] = spanOver(solid, middle, way, HAIR, studs / 2);
		if (low < high && high > ankle) (spans ??= []).push({ low, high, solid });
	}
	if (!spans) return undefined;

	const [first] = spans.sort((a, b) => a.low < b.low);
	let top = first.high;
	for (const { low, high } of spans) if (low <= top + SEAM_STUDS) top = math.max(top, high);
	const nextLow = spans.find(({ low }) => low > top)?.low ?? math.huge;
	const [one, two] = first.low > ankle ? [first.low, top] : [top, nextLow];
	return one - ankle <= RUNG_STUDS && two - one <= RUNG_STUDS ? first.solid : undefined;
}

/** What a body that pushes this way takes hold of: a rung, or the lip of a thin platform. */
export function rungAhead(solids: ReadonlyArray<Solid>, feet: Vec, way: Vec): Solid | undefined {
	return rungWithin(solids, feet, way, LOOK_STUDS[0]) ?? rungWithin(solids, feet, way, LOOK_STUDS[1]);
}
