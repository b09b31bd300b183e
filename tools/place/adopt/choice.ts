import { courseHolderOf, courseKey, courseNameOf, type NamedCourse, type Problem } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { Chooser } from "./chooser";
import { type Evidence, gatherEvidence } from "./clues";
import { isThin } from "./doubts";
import { hearScripts } from "./old-scripts";
import { findByPath } from "./paths";
import { groupBy, type Reading, weighEvidence } from "./readings";
import { findSites, padsOf, type Site, siteOf } from "./sites";
import type { Start } from "./start";
import { findTowers, outweigh } from "./towers";

/** What the maker has said with --pads, --start and --courses. */
export interface Flags {
	readonly pads?: string;
	readonly start?: string;
	readonly courses?: "one" | "many";
}

/** The pads of one course. */
export interface Route {
	/** The start is among them. */
	readonly pads: Site[];
	readonly start: Start;
	/** Missing if it has yet to get a name. */
	readonly course?: string;
	/** It is to be made a tower. */
	readonly isTower?: boolean;
}

/** Which things are the courses. */
export interface Choice {
	readonly routes: Route[];
	/** What is to be tagged LobbySpawn. */
	readonly lobby: Site[];
	/** What looks like a pad, but is of no course. */
	readonly leftOut: Site[];
	readonly doubts: Problem[];
	/** In words: where the pads were found, and by what. */
	readonly found: string;
}

/** The course as the game reads it. */
function asItStands({ name, stages }: NamedCourse): Route {
	const pads: Site[] = [];
	for (const stage of stages)
		for (const { instance, part, order } of stage) pads.push({ ...siteOf(instance, part), given: order });
	return { pads, start: {}, course: name };
}

function keepCourses(survey: Survey, flags: Flags): Choice {
	const routes = survey.courses.map(asItStands);
	const chooser = new Chooser(survey, flags, padsOf(routes));
	for (const route of routes) chooser.routes.push(route);
	const standing = routes.size() === 1 ? "its course stands" : "its courses stand";
	return { ...chooser.finish(), found: `The place runs on this code already, so ${standing}` };
}

/** Pads with no Course attribute over them have none. */
function courseKeyOf({ instance }: Site): string {
	return courseHolderOf(instance) ? courseKey(courseNameOf(instance)) : "";
}

function weighCourses(survey: Survey, evidence: Evidence, flags: Flags, pointedAt?: ReadonlySet<Instance>): Chooser {
	const sites = findSites(evidence);
	const chooser = new Chooser(survey, flags, sites);
	const isWanted = ({ instance }: Site): boolean =>
		!pointedAt || [...pointedAt].some((named) => instance === named || instance.IsDescendantOf(named));
	const towers = pointedAt ? [] : findTowers(survey, sites);
	const groups = groupBy([...sites, ...towers.map(({ win }) => win)], courseKeyOf).map(([first]) => {
		const key = courseKeyOf(first);
		const among = sites.filter((site) => courseKeyOf(site) === key);
		const readings = weighEvidence(evidence, among.filter(isWanted));
		return { key, among, readings, towers: towers.filter(({ win }) => courseKeyOf(win) === key) };
	});
	const courseCount = groups.filter((group) => !group.readings.isEmpty() || !group.towers.isEmpty()).size();

	for (const { key, among, readings, towers: own } of groups) {
		const reading: Reading | undefined = readings[0];
		const isWeak = reading === undefined || (isThin(reading) && !pointedAt);
		if (isWeak && outweigh(own, reading?.sites ?? [])) for (const tower of own) chooser.addTower(tower);
		else if (reading && key !== "") chooser.addNamed(readings, courseCount === 1 ? sites : among);
		else if (reading && (!isWeak || courseCount === 1)) chooser.addUnnamed(readings, among, own);
	}
	if (chooser.routes.isEmpty()) return chooser;

	// --pads speaks of the courses that it points into, and the others stand.
	const chosen = new Set(padsOf(chooser.routes).map(({ instance }) => courseKey(courseNameOf(instance))));
	for (const course of survey.courses) {
		if (!chosen.has(courseKey(course.name))) chooser.routes.push(asItStands(course));
	}
	return chooser;
}

/** Settles the pads and the start of each course. Missing if nothing looks like a course. */
export function chooseCourses(
	survey: Survey,
	scripts: ReadonlyArray<LuaSourceContainer>,
	flags: Flags,
	holdsOurCode: boolean,
): Choice | undefined {
	const stageCount = survey.courses.reduce((sum, { stages }) => sum + stages.size(), 0);
	const isToldAnew = flags.pads !== undefined || flags.courses === "many";
	if (holdsOurCode && stageCount > 1 && !isToldAnew) return keepCourses(survey, flags);

	const pointedAt = flags.pads === undefined ? undefined : new Set(findByPath(survey.workspace, "--pads", flags.pads));
	const chooser = weighCourses(survey, gatherEvidence(survey, hearScripts(scripts), pointedAt), flags, pointedAt);
	return chooser.routes.isEmpty() ? undefined : chooser.finish();
}
