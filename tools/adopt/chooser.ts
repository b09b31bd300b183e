import {
	courseHolderOf,
	courseNameOf,
	findImpossible,
	MAIN,
	mainPart,
	type Problem,
	readLobbySpawn,
	Tag,
} from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { refuse } from "tools/util/refusal";
import { homeOfAll, inTurn } from "./branches";
import type { Choice, Flags, Route } from "./choice";
import { doubtPads, doubtTower, doubtWorlds, knownBy } from "./doubts";
import { findHub, type Hub, hubSpawnAmong } from "./hub";
import { endOfCourse } from "./names";
import { numberWorlds } from "./numbers";
import { exactPath, findByPath } from "./paths";
import { groupBy, type Reading } from "./readings";
import { padsOf, type Site, siteOf, studsBetween } from "./sites";
import { findStart, type Start, takesNewcomers } from "./start";
import { standsApart, type Tower } from "./towers";

/** Other spawns this near to the hub's are the hub's too. */
const SAME_LOBBY_STUDS = 50;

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

function startingOn(route: Route, start: Start): Route {
	const { site } = start;
	if (!site || route.pads.includes(site)) return { ...route, start };
	site.given = undefined;
	return { ...route, start, pads: [site, ...route.pads] };
}

/** Settles the routes of a place, one after another. */
export class Chooser {
	readonly routes: Route[] = [];
	private readonly doubts: Problem[] = [];
	private readonly finds: string[] = [];
	/** The spawn that the routes leave from. */
	private hub?: Site;
	private readonly oldLobby: Site[];
	/** What --start names. */
	private readonly start?: Site;

	constructor(
		private readonly survey: Survey,
		private readonly flags: Flags,
		/** All that the place has. */
		private readonly sites: ReadonlyArray<Site>,
	) {
		if (flags.start !== undefined) this.start = namedStart(survey, flags.start, sites);
		const spawns = survey.tagged(Tag.lobbySpawn).mapFiltered((tagged) => readLobbySpawn(tagged, () => {}));
		this.oldLobby = spawns.map(({ instance, part }) => siteOf(instance, part));
	}

	/** The pads of a course that the maker has named. `among` may be its start. */
	addNamed(readings: ReadonlyArray<Reading>, among: ReadonlyArray<Site>): void {
		const [reading] = readings;
		this.addRoute(reading.sites, reading, among, courseNameOf(reading.sites[0].instance));
		this.tell(readings, [reading]);
	}

	/** The pads that no Course attribute speaks for. */
	addUnnamed(readings: ReadonlyArray<Reading>, among: ReadonlyArray<Site>, towers: ReadonlyArray<Tower>): void {
		const { flags, start } = this;
		const [reading] = readings;
		const beside = towers.filter(
			(tower) => flags.courses !== "one" && tower.start !== start && standsApart(tower, reading.sites),
		);
		const towerStarts = new Set(beside.map((tower) => tower.start));
		const free = among.filter((site) => !towerStarts.has(site));
		const known = start && !reading.sites.includes(start) ? start : this.oldLobby[0];
		const { routes, spawn, doubt }: Hub =
			flags.courses === "one" ? { routes: [] } : findHub(this.survey, readings, free, known, flags.courses === "many");
		if (doubt) this.doubts.push(doubt);
		this.hub = spawn;

		const used = readings.filter(({ sites }) => sites === reading.sites || routes.some(([pad]) => sites.includes(pad)));
		this.tell(readings, used);
		if (routes.isEmpty()) this.addRoute(reading.sites, reading, free, MAIN);
		for (const pads of routes) {
			const home = homeOfAll(pads);
			const isOwnHome = !routes.some((other) => other !== pads && other[0].instance.IsDescendantOf(home));
			const isOwn = (site: Site): boolean => site !== spawn && isOwnHome && site.instance.IsDescendantOf(home);
			const source = used.find(({ sites }) => sites.includes(pads[0]))!;
			const inside = free.filter(isOwn);
			const ends = inside.filter((site) => endOfCourse(site.instance) !== undefined && !pads.includes(site));
			this.addRoute([...pads, ...ends], source, inside);
		}
		for (const tower of beside) this.addTower(tower);
	}

	addTower(tower: Tower): void {
		const { start, win } = tower;
		start.given = 1;
		win.given = 2;
		const course = courseHolderOf(win.instance) && courseNameOf(win.instance);
		this.routes.push({ pads: [start, win], start: {}, course, isTower: true });
		this.finds.push(`a tower from ${start.instance.GetFullName()} to ${win.instance.GetFullName()}`);
		const doubt = doubtTower(tower);
		if (doubt) this.doubts.push(doubt);
	}

	/** Where --start names no pad, it is the lobby of several courses, or the first pad of a single one. */
	finish(): Choice {
		const { routes, start, oldLobby } = this;
		if (routes.isEmpty()) return { routes, lobby: [], doubts: [], found: "" };
		const pads = new Set(padsOf(routes).map(({ instance }) => instance));
		const isOldLobby = (site: Site): boolean => oldLobby.some(({ part }) => part === site.part);
		const started = routes.findIndex((route) => start !== undefined && route.pads.includes(start));
		let hub = this.hub;
		if (started >= 0) routes[started] = startingOn(routes[started], { site: start });
		else if (start && routes.size() === 1 && !isOldLobby(start)) routes[0] = startingOn(routes[0], { site: start });
		else if (start) hub = start;
		else if (oldLobby.isEmpty() && (routes.size() > 1 || routes[0].isTower))
			hub ??= hubSpawnAmong(
				this.sites,
				routes.map((route) => route.pads),
			);

		const isInHub = (site: Site): boolean => takesNewcomers(site) && studsBetween(site, hub!) <= SAME_LOBBY_STUDS;
		const isSpare = (site: Site): boolean => site !== start && site !== hub && !pads.has(site.instance);
		const lobby = hub && !isOldLobby(hub) ? [hub, ...this.sites.filter((site) => isSpare(site) && isInHub(site))] : [];
		const found = this.finds.join(", and ").gsub("^%l", string.upper)[0];
		return { routes, lobby, doubts: this.doubts, found };
	}

	private tell(readings: ReadonlyArray<Reading>, used: ReadonlyArray<Reading>): void {
		const unused = readings.filter((other) => !used.includes(other));
		const doubt = doubtPads(used[0], unused);
		if (doubt) this.doubts.push(doubt);
		for (const reading of used) this.finds.push(describe(reading));
	}

	/** `pads` are all of a reading's, or those of one route from the hub. */
	private addRoute(pads: Site[], { lots }: Reading, among: ReadonlyArray<Site>, course?: string): void {
		const own = new Set(pads);
		const numbered = lots
			.filter(({ isNumbered }) => isNumbered)
			.map(({ home, sites }) => ({ home, pads: sites.filter((site) => own.has(site)) }))
			.filter((lot) => !lot.pads.isEmpty());
		const worlds = groupBy(numbered, ({ home }) => home);
		if (numberWorlds(worlds.map(padsOf))) this.doubts.push(doubtWorlds(worlds.map(([{ home }]) => home)));

		const route: Route = { pads: this.sites.filter((site) => own.has(site)), start: {}, course };
		// The maker's own start is put in last.
		const isStarted = this.start !== undefined && (own.has(this.start) || course === MAIN);
		const start = isStarted ? {} : findStart(pads, among);
		const isOpen = start.among !== undefined && this.hub !== undefined;
		this.routes.push(startingOn(route, isOpen ? { site: inTurn(pads, this.hub)[0] } : start));
	}
}

function describe(reading: Reading): string {
	const homes = groupBy(reading.lots, ({ home }) => home).map(([{ home }]) => home.GetFullName());
	const where = homes.size() > 2 ? `${homes[0]} and ${homes.size() - 1} other places` : homes.join(" and ");
	return `${reading.sites.size()} ${reading.sites.size() === 1 ? "pad" : "pads"} in ${where}, known by ${knownBy(reading)}`;
}
