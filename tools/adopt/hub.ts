import { floorOf, isImpossible, isSameCourse, type Problem, portalTarget, Tag } from "shared/for-tools";
import { Router } from "tools/bot/router";
import type { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { addStrays, type Branch, findBranches, homeOfAll, inTurn } from "./branches";
import { Clue } from "./clues";
import { ownNames } from "./courses";
import { doubtJoined, doubtSplit, doubtUnsplit } from "./doubts";
import { isCalledDoorTo, lineOf } from "./names";
import { distinctNumbers } from "./numbers";
import { isHuddled, kindOf, type Reading } from "./readings";
import { nearestTo, type Site, siteOf, strengthOf, studsBetween, studsToNearest } from "./sites";
import { takesNewcomers } from "./start";

/** What lies further than this from a hub's spawn is not in the hub. */
const HUB_STUDS = 150;
/** Routes meet if one ends within this many of its own legs of the other. */
const MEETING_LEGS = 1.5;
/** A spawn that is this many times nearer to one route than to the next is that route's own. */
const LOPSIDED = 3;

/** Separate routes, or with none of those, perhaps a doubt about having left them as one. */
export interface Hub {
	readonly routes: Site[][];
	readonly spawn?: Site;
	readonly doubt?: Problem;
}

/** How players get from the hub to a branch. With "none", it goes on from another branch or runs into one. */
type Way = "walk" | "door" | "unproven" | "none";

interface Weighed {
	readonly branch: Branch;
	readonly way: Way;
	readonly studs: number;
}

/** Of the spawns that are no route's own, the one from which all routes are nearest. */
export function hubSpawnAmong(sites: ReadonlyArray<Site>, routes: ReadonlyArray<Site[]>): Site | undefined {
	const homes = routes.map(homeOfAll).filter((home) => !routes.every(([pad]) => pad.instance.IsDescendantOf(home)));
	const owners = new Set(homes);
	for (const pads of routes) for (const { instance } of pads) owners.add(instance);
	const isOfRoute = ({ instance }: Site): boolean => lineOf(instance).some((link) => owners.has(link));
	const studsToAll = (site: Site): number => routes.reduce((sum, pads) => sum + studsToNearest(site, pads), 0);
	const spawns = sites.filter((site) => takesNewcomers(site) && !isOfRoute(site));
	const studs = new Map(spawns.map((site) => [site, studsToAll(site)]));
	return spawns.sort((a, b) => studs.get(a)! < studs.get(b)!)[0];
}

/** A maker may have built each route with another kind of pad. */
function mayBeRoute({ lots: [lot], sites }: Reading, { lots: [seed] }: Reading): boolean {
	const isTelling = strengthOf(lot.clues) > Clue.stageModel.weight || strengthOf(lot.clues) >= strengthOf(seed.clues);
	// Among pads such as "Ice 1", "Lava 1" is a pad too.
	const isInPlace = lot.isOdd === seed.isOdd || lot.home === seed.home;
	return isTelling && isInPlace && !lot.isFaint && sites.size() >= 2 && !isHuddled(sites);
}

function meanLeg(run: ReadonlyArray<Site>): number {
	const studs = run.reduce((sum, pad, index) => sum + studsBetween(pad, run[index - 1] ?? pad), 0);
	return studs / math.max(1, run.size() - 1);
}

function hasDoor(survey: Survey, hub: Site, names: ReadonlyArray<string>): boolean {
	const targets = survey.tagged(Tag.portal).mapFiltered(portalTarget);
	if (names.some((name) => targets.some((target) => isSameCourse(target, name)))) return true;
	return survey.everything.some(
		(part) =>
			part.IsA("BasePart") &&
			!isImpossible(part) &&
			studsBetween(hub, siteOf(part)) <= HUB_STUDS &&
			names.some((name) => isCalledDoorTo(part, name)),
	);
}

function weighWays(survey: Survey, branches: ReadonlyArray<Branch>, spawn: Site | undefined): Weighed[] {
	const runs = new Map(branches.map((branch) => [branch, inTurn(branch.pads, spawn)] as const));
	let router: Router | undefined;
	function canWalk(from: Site, to: Site): boolean {
		router ??= new Router(new Terrain(survey));
		const goals = router.terrain.piecesOfAll([to.instance]);
		return router.search(router.standingOn(floorOf(from.instance)!), goals).route !== undefined;
	}

	return branches.map((branch) => {
		const others = branches.filter((other) => other !== branch);
		const run = runs.get(branch)!;
		const first = run[0];
		const last = run[run.size() - 1];
		const otherFirsts = others.map((other) => runs.get(other)![0]);
		const otherLasts = others.map((other) => runs.get(other)![runs.get(other)!.size() - 1]);
		const hub = spawn ?? nearestTo(first, otherFirsts);
		const studs = studsBetween(hub, first);
		const reach = meanLeg(run) * MEETING_LEGS;

		// Folders that each count from the start are apart, however near they lie.
		const isApart = (other: Branch): boolean =>
			first.given !== undefined && [branch, other].every(({ toldBy, hasStrays }) => toldBy === "folder" && !hasStrays);
		function findWay(): Way {
			if (others.some((other) => !isApart(other) && studsToNearest(last, other.pads) <= reach)) return "none";
			const studsFromAnEnd = studsToNearest(first, otherLasts);
			if (studsFromAnEnd < math.min(studs, reach)) return "none";
			if (studs <= studsFromAnEnd && canWalk(hub, first)) return "walk";
			const names = ownNames(
				branch.pads,
				others.map(({ pads }) => pads[0]),
			);
			if (spawn && hasDoor(survey, spawn, names)) return "door";
			return studs <= studsFromAnEnd || studs > HUB_STUDS ? "unproven" : "none";
		}
		return { branch, way: findWay(), studs };
	});
}

/** Whether the routes leave from a hub. With "perhaps" they are left as one, in doubt. */
function judge(weighed: ReadonlyArray<Weighed>, hasSpawn: boolean): "yes" | "perhaps" | "no" {
	const open = weighed.filter(({ way }) => way !== "none").sort((a, b) => a.studs < b.studs);
	if (open.filter(({ way }) => way !== "unproven").size() >= 2) return "yes";
	if (open.size() < 2 || !hasSpawn) return "no";
	const [nearest, second] = open;
	const isLopsided = second.studs > nearest.studs * LOPSIDED;
	if (second.studs <= HUB_STUDS) return isLopsided ? "perhaps" : "yes";
	return isLopsided ? "no" : "perhaps";
}

/**
 * Splits the likeliest of `readings` into the routes that leave from a hub, if it has such. `sites` are all that may be
 * the hub's spawn, unless that is `known`. With `isTold`, the maker has said that the routes are separate.
 */
export function findHub(
	survey: Survey,
	readings: ReadonlyArray<Reading>,
	sites: ReadonlyArray<Site>,
	known: Site | undefined,
	isTold: boolean,
): Hub {
	const [reading] = readings;
	const own = findBranches(reading.sites.filter((site) => site !== known));
	if (own.isEmpty()) own.push({ pads: reading.sites.filter((site) => site !== known), toldBy: "kind" });
	const rivals = readings
		.filter((other) => other !== reading && mayBeRoute(other, reading))
		.map(({ sites: pads, lots: [{ clues }] }): Branch => {
			const isAlike = kindOf(clues) === kindOf(reading.lots[0].clues);
			return { pads, toldBy: isAlike ? "names" : "kind" };
		});
	if (own.size() + rivals.size() < 2 || own[0].pads.isEmpty())
		return { routes: [], doubt: isTold ? doubtUnsplit(reading) : undefined };

	const padsOf = ({ pads }: Branch): Site[] => pads;
	// A pad with a later number is a stage, even if it is a spawn too.
	const lowest = [...distinctNumbers(reading.sites)].reduce((least, number) => math.min(least, number), math.huge);
	const stages = new Set(reading.sites.filter(({ given }) => given !== undefined && given > lowest));
	const others = sites.filter((site) => !stages.has(site));
	const spawn = known ?? hubSpawnAmong(others, [...own, ...rivals].map(padsOf));
	const placed = new Set<Site>();
	for (const { pads } of own) for (const pad of pads) placed.add(pad);
	const isStray = (site: Site): boolean => site !== spawn && !placed.has(site);
	addStrays(own, reading.sites.filter(isStray));

	// Other pads are a route only if they lie along none of these, and the hub leads to them.
	const isLedTo = (rival: Branch): boolean =>
		["walk", "door"].includes(weighWays(survey, [rival, ...own], spawn)[0].way);
	const branches = [...own, ...rivals.filter((rival) => isTold || (spawn !== undefined && isLedTo(rival)))];
	if (branches.size() < 2) return { routes: [] };
	const routes = branches.map(padsOf);
	if (isTold) return { routes, spawn };

	const weighed = weighWays(survey, branches, spawn);
	const firsts = routes.map((pads) => inTurn(pads, spawn)[0]);
	const verdict = judge(weighed, spawn !== undefined);
	if (verdict !== "yes") return { routes: [], doubt: verdict === "perhaps" ? doubtJoined(firsts) : undefined };

	const unwalked = weighed.findIndex(({ way }) => way !== "walk");
	let why: string | undefined;
	if (unwalked >= 0) why = `no walk from the hub was found to ${firsts[unwalked].instance.GetFullName()}`;
	else if (!spawn) why = "no spawn lies between them";
	else if (branches.some(({ toldBy }) => toldBy === "kind")) why = "their pads are not alike";
	else if (own[0].toldBy === "place") why = "no folder or name tells them apart";
	return { routes, spawn, doubt: why === undefined ? undefined : doubtSplit(firsts, why) };
}
