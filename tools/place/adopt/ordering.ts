import type { Router } from "tools/engine/bot/router";
import { centresApart } from "tools/engine/physics/distance";
import type { Candidate } from "./candidates";
import { endOfCourse } from "./names";

/** How an order came about. All but the first are guesses. */
export type Basis = "given" | "start" | "finish" | "walked" | "distance";

export interface Ordered extends Candidate {
	readonly order: number;
	readonly basis: Basis;
}

const NEAREST_TRIED = 40;

function distance(a: Candidate, b: Candidate): number {
	return centresApart(a.part, b.part);
}

function byDistanceFrom(origin: Candidate, others: ReadonlyArray<Candidate>): Candidate[] {
	const studs = new Map(others.map((other, index) => [other, distance(origin, other) + index * 1e-9] as const));
	return [...others].sort((a, b) => studs.get(a)! < studs.get(b)!);
}

/** From each pad to the first other that a walk meets. The nearest is often across a gap or a wall. */
function followRoute(router: Router, pads: ReadonlyArray<Candidate>, start: Candidate): Ordered[] {
	const ordered: Ordered[] = [{ ...start, order: 1, basis: "start" }];
	let [current, left] = [start, pads.filter((pad) => pad !== start)];
	while (!left.isEmpty()) {
		const nearest = byDistanceFrom(current, left).filter((_, index) => index < NEAREST_TRIED);
		const goals = router.terrain.piecesOfAll(nearest.map(({ instance }) => instance));
		const { route } = router.search(router.standingOn(current.part), goals);
		const met = route?.[route.size() - 1].end.touchedGoal?.part;
		const walkedTo = met && nearest.find(({ instance }) => met === instance || met.IsDescendantOf(instance));
		current = walkedTo ?? nearest[0];
		left = left.filter((pad) => pad !== current);
		ordered.push({ ...current, order: ordered.size() + 1, basis: walkedTo ? "walked" : "distance" });
	}
	return ordered;
}

/** With no spawn to go by: of the route's two ends, the lower, or else the one nearer the origin. */
function guessStart(router: Router, pads: ReadonlyArray<Candidate>): Candidate {
	const endFrom = (pad: Candidate): Candidate => {
		const { instance } = followRoute(router, pads, pad).pop()!;
		return pads.find((other) => other.instance === instance)!;
	};
	const oneEnd = endFrom(byDistanceFrom(pads[0], pads).pop()!);
	const rank = ({ part: { CFrame: at } }: Candidate): number => math.round(at.Y / 4) * 1e6 + at.Position.Magnitude;
	const otherEnd = endFrom(oneEnd);
	return rank(oneEnd) <= rank(otherEnd) ? oneEnd : otherEnd;
}

/** Fits a pad without a number in where it makes the way least longer. No given number changes. */
function insert(ordered: Ordered[], pad: Candidate): void {
	let [best, leastDetour] = [0, math.huge];
	for (const index of $range(0, ordered.size())) {
		const [before, after] = [ordered[index - 1], ordered[index]] as Array<Ordered | undefined>;
		if (before && after && before.order === after.order) continue;
		const detour =
			(before ? distance(before, pad) : 0) +
			(after ? distance(pad, after) : 0) -
			(before && after ? distance(before, after) : 0);
		if (detour < leastDetour) [best, leastDetour] = [index, detour];
	}
	const [before, after] = [ordered[best - 1]?.order, ordered[best]?.order] as Array<number | undefined>;
	const order = before === undefined ? after! - 1 : after === undefined ? before + 1 : (before + after) / 2;
	ordered.insert(best, { ...pad, order, basis: "distance" });
}

export function putInOrder(router: Router, pads: ReadonlyArray<Candidate>, start: Candidate | undefined): Ordered[] {
	const ordered = pads.mapFiltered((pad): Ordered | undefined =>
		pad.given === undefined ? undefined : { ...pad, order: pad.given, basis: "given" },
	);
	if (ordered.isEmpty()) return followRoute(router, pads, start ?? guessStart(router, pads));
	ordered.sort((a, b) => a.order < b.order);
	const isFinish = ({ instance }: Candidate): boolean => endOfCourse(instance) === "finish";
	const rest = pads.filter((pad) => pad.given === undefined && pad !== start);
	if (start && start.given === undefined) ordered.unshift({ ...start, order: ordered[0].order - 1, basis: "start" });
	for (const pad of rest.filter(isFinish))
		ordered.push({ ...pad, order: ordered[ordered.size() - 1].order + 1, basis: "finish" });
	for (const pad of rest.filter((other) => !isFinish(other))) insert(ordered, pad);
	return ordered;
}
