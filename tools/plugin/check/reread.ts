import type { Terrain } from "tools/bot/terrain";
import type { Bounds } from "tools/physics/grid";
import { checkObstacles } from "tools/check/obstacles";
import { checkPads } from "tools/check/pads";
import { widened } from "tools/check/regions";

/** The faults that depend on what lies where. */
const OF_PLACING = new Set(["blocked-pad", "low-ceiling", "hazard-on-pad", "no-floor", "below-void"]);
const NEARBY = vec.create(10, 16, 10);

export function lineOf(instance: Instance | undefined): Instance[] {
	return instance ? [instance, ...lineOf(instance.Parent)] : [];
}

/** Brings a terrain up to date with parts that have moved. Gives where they were and are, and all that was read again. */
export function rereadMoved(terrain: Terrain, parts: ReadonlySet<BasePart>): { places: Bounds[]; read: Set<Instance> } {
	const read = new Set<Instance>();
	function include(instance: Instance): void {
		// An obstacle turns about its middle, which any of its parts shifts.
		const holder =
			lineOf(instance)
				.filter((other) => terrain.obstacles.has(other))
				.pop() ?? instance;
		if (!read.has(holder)) for (const member of [holder, ...holder.GetDescendants()]) read.add(member);
	}
	parts.forEach(include);
	for (const [instance, { traits }] of terrain.obstacles)
		if (traits.some(({ destination, zip }) => read.has((destination ?? zip?.to)!))) include(instance);

	const places: Bounds[] = [];
	const notePlaces = (): void =>
		[...read].mapFiltered((instance) => terrain.pieces.get(instance)).forEach(({ bounds }) => places.push(bounds));
	notePlaces();
	terrain.reread([...read]);
	notePlaces();
	return { places, read };
}

/** Looks again at where players stand, near these places. */
export function recheckAround(terrain: Terrain, places: ReadonlyArray<Bounds>, moved: ReadonlySet<Instance>): void {
	const subjects = new Set<Instance>();
	const include = (part: Instance): unknown =>
		subjects.has(part) || lineOf(part).forEach((holder) => subjects.add(holder));
	moved.forEach(include);
	for (const place of places) for (const { part } of terrain.grid.within(widened(place, NEARBY))) include(part);
	for (const [instance, { traits }] of terrain.obstacles)
		if (traits.some(({ destination }) => subjects.has(destination!))) subjects.add(instance);

	terrain.survey.forget(({ code, instance }) => OF_PLACING.has(code) && subjects.has(instance!));
	checkPads(terrain, subjects);
	checkObstacles(terrain, subjects);
}
