import { findImpossible, mainPart, type Problem } from "shared/for-tools";
import { toVector } from "tools/physics/vectors";
import type { Survey } from "tools/bot/survey";
import { refuse } from "../protocol";
import { Clue, gatherEvidence } from "./clues";
import { doubtPads, doubtWorlds, knownBy } from "./doubts";
import { numberWorlds } from "./numbers";
import { hearScripts } from "./old-scripts";
import { exactPath, findByPath } from "./paths";
import { groupBy, type Reading, weighEvidence } from "./readings";
import { type Site, strengthOf } from "./sites";
import { findStart, type Start } from "./start";

/** What the maker has said with --pads and --start. */
export interface Flags {
	readonly pads?: string;
	readonly start?: string;
}

/** Which things are the course. */
export interface Choice {
	/** The start is among them. */
	readonly pads: Site[];
	readonly start: Start;
	/** What looks like a pad, but is not of the course. */
	readonly leftOut: Site[];
	readonly doubts: Problem[];
	/** In words: where the pads were found, and by what. */
	readonly found: string;
}

function siteOf(instance: Instance, part = mainPart(instance)!): Site {
	const centre = toVector(part.CFrame.Position);
	return { instance, part, centre, members: [instance], clues: new Set(), isOdd: false };
}

function namedStart({ workspace }: Survey, path: string, sites: ReadonlyArray<Site>): Site {
	const found = findByPath(workspace, "--start", path);
	const [instance] = found;
	if (found.size() > 1) {
		refuse(`--start "${path}" fits ${found.size()} things. Add where yours is, as in "${exactPath(instance)}".`);
	}
	const impossible = findImpossible(instance);
	if (impossible) refuse(impossible.message);
	const isThere = (member: Instance): boolean => member === instance || member.IsDescendantOf(instance);
	const site =
		sites.find(({ members }) => members.includes(instance) || instance.IsDescendantOf(members[0])) ??
		sites.find(({ members }) => members.some(isThere));
	return site ?? siteOf(mainPart(instance)!);
}

/** The course as the game reads it. */
function asItStands({ course }: Survey): Choice {
	const pads: Site[] = [];
	for (const stage of course)
		for (const { instance, part, order } of stage) pads.push({ ...siteOf(instance, part), given: order });
	return {
		pads,
		start: {},
		leftOut: [],
		doubts: [],
		found: "The place runs on this code already, so its course stands",
	};
}

function describe(reading: Reading): string {
	const homes = groupBy(reading.lots, ({ home }) => home).map(([{ home }]) => home.GetFullName());
	const where = homes.size() > 2 ? `${homes[0]} and ${homes.size() - 1} other places` : homes.join(" and ");
	return `${reading.sites.size()} ${reading.sites.size() === 1 ? "pad" : "pads"} in ${where}, known by ${knownBy(reading)}`;
}

/** Settles the pads and the start. Missing if nothing looks like a course. */
export function chooseCourse(
	survey: Survey,
	scripts: ReadonlyArray<LuaSourceContainer>,
	flags: Flags,
	holdsOurCode: boolean,
): Choice | undefined {
	if (holdsOurCode && survey.course.size() > 1 && flags.pads === undefined) {
		const choice = asItStands(survey);
		if (flags.start === undefined) return choice;
		const site = namedStart(survey, flags.start, choice.pads);
		return { ...choice, start: { site }, pads: choice.pads.includes(site) ? choice.pads : [site, ...choice.pads] };
	}

	const pointedAt = flags.pads === undefined ? undefined : new Set(findByPath(survey.workspace, "--pads", flags.pads));
	const isWanted = ({ instance }: Site): boolean =>
		!pointedAt || [...pointedAt].some((named) => instance === named || instance.IsDescendantOf(named));
	const { readings, sites } = weighEvidence(gatherEvidence(survey, hearScripts(scripts), pointedAt), isWanted);
	const reading = readings.shift();
	if (!reading) return undefined;

	const doubts = [doubtPads(reading, readings)].filterUndefined();
	const worlds = groupBy(
		reading.lots.filter(({ isNumbered }) => isNumbered),
		({ home }) => home,
	);
	const padsOf = (lots: Reading["lots"]): Site[] => lots.reduce<Site[]>((all, lot) => [...all, ...lot.sites], []);
	if (numberWorlds(worlds.map(padsOf))) doubts.push(doubtWorlds(worlds.map(([{ home }]) => home)));

	const course = new Set(reading.sites);
	const start: Start =
		flags.start === undefined ? findStart(reading.sites, sites) : { site: namedStart(survey, flags.start, sites) };
	const pads = sites.filter((site) => course.has(site));
	if (start.site && !course.has(start.site)) {
		start.site.given = undefined;
		pads.unshift(start.site);
	}
	const looksLikePad = ({ clues }: Site): boolean => clues.has(Clue.spawn) || strengthOf(clues) > Clue.padFolder.weight;
	const leftOut = sites.filter((site) => !course.has(site) && site !== start.site && looksLikePad(site));
	return { pads, start, leftOut, doubts, found: describe(reading) };
}
