import { courseHolderOf, courseKey, courseNameOf, type NamedCourse, type Problem } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { Chooser } from "./chooser";
import { type Evidence, gatherEvidence } from "./clues";
import { doubtStored, isThin } from "./doubts";
import { awaitingScript, findStored, findUnused } from "./left-out";
import { lineOf } from "./names";
import { hearScripts } from "./old-scripts";
import { findByPath } from "./paths";
import { groupBy, type Reading, weighEvidence } from "./readings";
import { findSites, padsOf, type Site, siteOf } from "./sites";
import { forgetTeams, type Start } from "./start";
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
	/** Empty if nothing looks like a course. */
	readonly routes: Route[];
	/** What is to be tagged LobbySpawn. */
	readonly lobby: Site[];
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

function weighCourses(
	survey: Survey,
	evidence: Evidence,
	sites: Site[],
	flags: Flags,
	pointedAt?: ReadonlySet<Instance>,
): Chooser {
	const chooser = new Chooser(survey, flags, sites);
	const isWanted = ({ instance }: Site): boolean =>
		!pointedAt || pointedAt.has(survey.workspace) || lineOf(instance).some((link) => pointedAt.has(link));
	const towers = pointedAt ? [] : findTowers(survey, sites);
	const isSite = new Set(sites);
	const otherWins = towers.map(({ win }) => win).filter((win) => !isSite.has(win));
	const groups = groupBy([...sites, ...otherWins], courseKeyOf).map((group) => {
		const key = courseKeyOf(group[0]);
		const among = group.filter((site) => isSite.has(site));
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

/** Settles the pads and the start of each course. `leftOut` is what looks like a pad or a stage, but is of none. */
export function chooseCourses(
	survey: Survey,
	scripts: ReadonlyArray<LuaSourceContainer>,
	flags: Flags,
	holdsOurCode: boolean,
): Choice & { readonly leftOut: Site[] } {
	forgetTeams();
	const stageCount = survey.courses.reduce((sum, { stages }) => sum + stages.size(), 0);
	const isToldAnew = flags.pads !== undefined || flags.courses === "many";
	const pointedAt = flags.pads === undefined ? undefined : new Set(findByPath(survey.workspace, "--pads", flags.pads));
	const evidence = gatherEvidence(survey, hearScripts(scripts), pointedAt);
	const sites = findSites(survey, evidence);
	const choice =
		holdsOurCode && stageCount > 1 && !isToldAnew
			? keepCourses(survey, flags)
			: weighCourses(survey, evidence, sites, flags, pointedAt).finish();

	const stored = findStored(survey.place);
	const doubt = doubtStored(awaitingScript(stored, scripts));
	if (doubt) choice.doubts.unshift(doubt);
	return { ...choice, leftOut: [...findUnused(sites, [...padsOf(choice.routes), ...choice.lobby]), ...stored] };
}
