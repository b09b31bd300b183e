import { findImpossible } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { homeOfAll } from "./branches";
import { hasRoomToStand, padPartOf, spokenForIn } from "./clues";
import { endOfCourse, isCalledSpawn, isCalledWinPad, lineOf } from "./names";
import { groupBy } from "./readings";
import { nearestTo, type Site, siteOf, studsBetween, studsToNearest } from "./sites";
import { takesNewcomers } from "./start";

/** A start and a win pad with no checkpoint between them. */
export interface Tower {
	readonly start: Site;
	readonly win: Site;
	/** Another win pad that has no other start. */
	readonly rival?: Site;
}

/** The parts and small Models whose names fit. One that is a site already stays that site. */
function sitesCalled(survey: Survey, sites: ReadonlyArray<Site>, fits: (instance: Instance) => boolean): Site[] {
	const siteWith = new Map<Instance, Site>();
	for (const site of sites) for (const member of site.members) siteWith.set(member, site);
	const isSpokenFor = spokenForIn(survey);
	const found: Site[] = [];
	const taken = new Set<Instance>();
	for (const instance of survey.everything) {
		const part = instance.IsA("PVInstance") && fits(instance) ? padPartOf(instance) : undefined;
		if (!part || findImpossible(instance) || !hasRoomToStand(part)) continue;
		if (isSpokenFor(instance) || lineOf(instance.Parent!).some((link) => taken.has(link))) continue;
		const site = siteWith.get(instance) ?? siteOf(instance, part);
		found.push(site);
		taken.add(site.instance);
	}
	return found;
}

/** For each container, the sites that lie anywhere in it. */
function byContainer({ workspace }: Survey, sites: ReadonlyArray<Site>): Map<Instance, Site[]> {
	const inside = new Map<Instance, Site[]>();
	for (const site of sites) {
		for (const home of [...lineOf(site.instance.Parent!), workspace])
			(inside.get(home) ?? inside.set(home, []).get(home)!).push(site);
	}
	return inside;
}

/** Each win pad goes with the start that shares the smallest container with it. */
export function findTowers(survey: Survey, sites: ReadonlyArray<Site>): Tower[] {
	const wins = sitesCalled(survey, sites, isCalledWinPad);
	if (wins.isEmpty()) return [];
	const spawns = sites.filter((site) => site.instance.IsA("SpawnLocation") && site.instance.Enabled);
	const named = sitesCalled(survey, sites, (other) => isCalledSpawn(other) || endOfCourse(other) === "start");
	const likeliest = [spawns.filter((site) => takesNewcomers(site) && !site.isOdd), spawns, named].map((starts) =>
		byContainer(survey, starts),
	);

	function startOf(win: Site): Site | undefined {
		for (const home of [...lineOf(win.instance.Parent!), survey.workspace]) {
			for (const inside of likeliest) {
				const starts = inside.get(home)?.filter((site) => site !== win) ?? [];
				if (!starts.isEmpty()) return nearestTo(win, starts);
			}
		}
	}
	const paired = wins.mapFiltered((win) => {
		const start = startOf(win);
		return start && { start, win };
	});
	return groupBy(paired, ({ start }) => start).map((ofStart) => {
		const [best, second] = ofStart.sort((a, b) => studsBetween(a.start, a.win) > studsBetween(b.start, b.win));
		return { ...best, rival: second?.win };
	});
}

/** Whether pads stretch along a fair share of the way, as checkpoints do and the blocks of one obstacle do not. */
function stretchAlong(between: ReadonlyArray<Site>, { start, win }: Tower): boolean {
	const first = nearestTo(start, between);
	const stretch = between.reduce((most, pad) => math.max(most, studsBetween(first, pad)), 0);
	return stretch * 2 >= studsBetween(start, first) + studsToNearest(win, between);
}

/** Whether it is a tower beside these pads, and not the two ends of their own way. */
export function standsApart({ start, win }: Tower, pads: ReadonlyArray<Site>): boolean {
	const home = homeOfAll([start, win]);
	const isClimb = win.centre.y - start.centre.y > studsBetween(start, win) / 2;
	if (!isClimb) return false;
	const isNearestToStart = studsBetween(win, start) < studsToNearest(win, pads);
	return isNearestToStart && !pads.some(({ instance }) => instance.IsDescendantOf(home));
}

/** Whether the towers are a better reading than pads that little speaks for. */
export function outweigh(towers: ReadonlyArray<Tower>, pads: ReadonlyArray<Site>): boolean {
	if (towers.isEmpty()) return false;
	const ends = new Set([...towers.map(({ start }) => start), ...towers.map(({ win }) => win)]);
	const between = pads.filter((pad) => !ends.has(pad));
	if (between.isEmpty()) return true;
	// The last of a row of spawns has the finish after it too.
	if (towers.size() === 1 && pads.includes(towers[0].start)) return standsApart(towers[0], between);
	return !towers.some((tower) => stretchAlong(between, tower));
}
