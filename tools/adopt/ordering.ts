import { floorOf } from "shared/for-tools";
import type { Router } from "tools/bot/router";
import { boundsAround, Grid } from "tools/physics/grid";
import { endOfCourse } from "./names";
import { nearestTo, type Site, studsBetween } from "./sites";
import type { Start } from "./start";

/** How an order came about. All but the first are guesses. */
export type Basis = "given" | "start" | "finish" | "walked" | "distance";

export interface Ordered {
	readonly site: Site;
	readonly order: number;
	readonly basis: Basis;
}

type OnProgress = (text: string) => void;

const NEAREST_TRIED = 12;
const ON_THE_WAY_STUDS = 3;
const FIRST_REACH_STUDS = 64;

function byDistanceFrom(origin: Site, others: ReadonlyArray<Site>): Site[] {
	const studs = new Map(others.map((other, index) => [other, studsBetween(origin, other) + index * 1e-9] as const));
	return [...others].sort((a, b) => studs.get(a)! < studs.get(b)!);
}

/** The few of the `count` pads in a grid that are nearest. It looks no further than it must. */
function nearestIn(grid: Grid<Site>, count: number, origin: Site): Site[] {
	for (let reach = FIRST_REACH_STUDS; ; reach *= 2) {
		const near = grid
			.within(boundsAround(origin.centre, vec.one.mul(reach)))
			.filter((pad) => studsBetween(origin, pad) <= reach);
		if (near.size() >= math.min(count, NEAREST_TRIED))
			return byDistanceFrom(origin, near).filter((_, index) => index < NEAREST_TRIED);
	}
}

function isFinish({ instance }: Site): boolean {
	return endOfCourse(instance) === "finish";
}

/** Where a pad makes the way least longer, and by how much. Nothing goes before the start or after the finish. */
function bestFit(
	ordered: ReadonlyArray<Ordered>,
	site: Site,
	hasRoom?: (before: Ordered, after: Ordered) => boolean,
): [index: number, detour: number] {
	let [best, leastDetour] = [1, math.huge];
	for (const index of $range(0, ordered.size())) {
		const [before, after] = [ordered[index - 1], ordered[index]] as Array<Ordered | undefined>;
		if (before && after && hasRoom?.(before, after) === false) continue;
		if ((!before && after!.basis === "start") || (!after && before!.basis === "finish")) continue;
		const detour =
			(before ? studsBetween(before.site, site) : 0) +
			(after ? studsBetween(site, after.site) : 0) -
			(before && after ? studsBetween(before.site, after.site) : 0);
		if (detour < leastDetour) [best, leastDetour] = [index, detour];
	}
	return [best, leastDetour];
}

/** From each pad to the first other that a walk meets. The nearest is often across a gap or a wall. */
function followRoute(router: Router, pads: ReadonlyArray<Site>, start: Site, onProgress?: OnProgress): Ordered[] {
	const ordered: Ordered[] = [{ site: start, order: 1, basis: "start" }];
	const between = pads.filter((pad) => pad !== start && !isFinish(pad));
	const left = new Grid<Site>();
	for (const pad of between) left.add(pad, { low: pad.centre, high: pad.centre });
	let current = start;
	for (const count of $range(between.size(), 1, -1)) {
		onProgress?.(`Putting the pads in order: ${ordered.size()} of ${pads.size()}`);
		const nearest = nearestIn(left, count, current);
		const goals = router.terrain.piecesOfAll(nearest.map(({ instance }) => instance));
		const { route } = router.search(router.standingOn(floorOf(current.instance)!), goals);
		const met = route?.[route.size() - 1].end.touchedGoal?.part;
		const walkedTo = met && nearest.find(({ instance }) => met === instance || met.IsDescendantOf(instance));
		const site = walkedTo ?? nearest[0];
		left.remove(site);
		// One that the walk passed without touching it, as under a lid, is not the next.
		const [index, detour] = walkedTo ? [ordered.size(), 0] : bestFit(ordered, site);
		const wasPassed = index < ordered.size() && detour < ON_THE_WAY_STUDS;
		ordered.insert(wasPassed ? index : ordered.size(), { site, order: 0, basis: walkedTo ? "walked" : "distance" });
		if (!wasPassed) current = site;
	}
	for (const site of pads.filter((pad) => pad !== start && isFinish(pad)))
		ordered.push({ site, order: 0, basis: "finish" });
	return ordered.map((entry, index) => ({ ...entry, order: index + 1 }));
}

/** With no one spawn to go by: of the route's two ends, the lower, or else the one nearer the origin. */
function guessStart(router: Router, pads: ReadonlyArray<Site>, among: ReadonlyArray<Site>): Site {
	const endFrom = (pad: Site): Site => followRoute(router, pads, pad).pop()!.site;
	const oneEnd = endFrom(byDistanceFrom(pads[0], pads).pop()!);
	const rank = ({ centre }: Site): number => math.round(centre.y / 4) * 1e6 + vec.magnitude(centre);
	const ends = [oneEnd, endFrom(oneEnd)].sort((a, b) => rank(a) < rank(b)).filter((pad) => !isFinish(pad));
	return ends.find((pad) => among.includes(pad)) ?? nearestTo(ends[0] ?? oneEnd, among);
}

/** Fits a pad without a number in between the others. No given number changes. */
function insert(ordered: Ordered[], site: Site): void {
	const [index] = bestFit(ordered, site, (before, after) => before.order !== after.order);
	const [before, after] = [ordered[index - 1]?.order, ordered[index]?.order] as Array<number | undefined>;
	const order = before === undefined ? after! - 1 : after === undefined ? before + 1 : (before + after) / 2;
	ordered.insert(index, { site, order, basis: "distance" });
}

/** `pads` include the start. */
export function putInOrder(
	router: Router,
	pads: ReadonlyArray<Site>,
	{ site: start, among }: Start,
	onProgress: OnProgress,
): Ordered[] {
	const ordered = pads.mapFiltered((site): Ordered | undefined =>
		site.given === undefined ? undefined : { site, order: site.given, basis: "given" },
	);
	// One number among many pads, as a copy's name may have, says nothing of their order.
	if (ordered.size() < math.min(2, pads.size() - (start ? 1 : 0)) || ordered.isEmpty())
		return followRoute(router, pads, start ?? guessStart(router, pads, among ?? pads), onProgress);

	ordered.sort((a, b) => a.order < b.order);
	if (start && start !== ordered[0].site) {
		const index = ordered.findIndex(({ site }) => site === start);
		if (index >= 0) ordered.remove(index);
		ordered.unshift({ site: start, order: ordered[0].order - 1, basis: "start" });
	}
	const rest = pads.filter((pad) => pad.given === undefined && pad !== start);
	for (const site of rest.filter(isFinish))
		ordered.push({ site, order: ordered[ordered.size() - 1].order + 1, basis: "finish" });
	for (const site of rest.filter((other) => !isFinish(other))) insert(ordered, site);
	return ordered;
}
