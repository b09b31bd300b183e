import { hasTag, mainPart, numberInName, Tag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { Grid } from "tools/physics/grid";
import { type Solid, solidOfPart } from "tools/physics/solid";
import { flat, toVector } from "tools/physics/vectors";
import { Clue, type Evidence, NUMBER_NAMES, SAME_SPOT_STUDS, type Suspect } from "./clues";
import { type Footing, footingsIn } from "./footing";
import { isCalledCheckpoint, isCalledProp, isCalledSpawn, isNumberedAsStage, liesAside, lineOf } from "./names";

const TOUCHING_STUDS = 0.5;
/** A spawn may hover over its Model, and a sign hangs higher still. */
const HOVER_STUDS = 4;
const SIGN_STUDS = 12;

/** One pad: all that lies together there, such as a spawn, the Model under it and its sign. */
export interface Site {
	/** What gets the tag. */
	readonly instance: Instance;
	readonly part: BasePart;
	readonly centre: Vec;
	/** `instance` first. */
	readonly members: Instance[];
	readonly clues: Set<Clue>;
	/** Its name says that it is something else: a lobby, a portal, a door. */
	readonly isOdd: boolean;
	footing: Footing;
	/** The number that its maker gave it, if any. */
	given?: number;
}

interface Member extends Suspect {
	readonly box: Solid;
	readonly number?: number;
	readonly isProp: boolean;
	readonly rank: number;
}

/** For something that no clue speaks for. */
export function siteOf(instance: Instance, part = mainPart(instance)!): Site {
	const centre = toVector(part.CFrame.Position);
	return { instance, part, centre, members: [instance], clues: new Set(), isOdd: false, footing: "own" };
}

export function padsOf(routes: ReadonlyArray<{ readonly pads: ReadonlyArray<Site> }>): Site[] {
	const all: Site[] = [];
	for (const { pads } of routes) for (const pad of pads) all.push(pad);
	return all;
}

export function strengthOf(clues: ReadonlySet<Clue>): number {
	return [...clues].reduce((sum, { weight }) => sum + weight, 0);
}

function describe(suspect: Suspect, { held }: Evidence, index: number): Member {
	const { instance, part, clues } = suspect;
	const box = solidOfPart(suspect, part);
	const { x, y, z } = box.high.sub(box.low);
	const isProp =
		isCalledProp(instance) || [Tag.coin, "Kill"].some((tag) => hasTag(instance, tag)) || y > math.min(x, z);
	const stage = lineOf(instance).find(isNumberedAsStage);
	const number =
		NUMBER_NAMES.mapFiltered((name) => held.get(instance)?.get(name))[0] ?? numberInName((stage ?? instance).Name);
	// Which of the things that lie together is the pad. The first that differs decides.
	const merits = [
		clues.has(Clue.tag),
		!isProp,
		instance.IsA("SpawnLocation"),
		instance === part && (isCalledCheckpoint(part) || isCalledSpawn(part) || clues.has(Clue.ownScript)),
	];
	const rank = merits.reduce((sum, holds) => sum * 2 + (holds ? 1 : 0), 0) * 100 + strengthOf(clues);
	return { ...suspect, box, number, isProp, rank: rank + (instance === part ? 0.5 : 0) - index * 1e-9 };
}

function lieTogether(a: Member, b: Member): boolean {
	const differ = a.number !== undefined && b.number !== undefined && a.number !== b.number;
	const isNested = a.instance.IsDescendantOf(b.instance) || b.instance.IsDescendantOf(a.instance);
	if (a.part === b.part || (isNested && !differ)) return true;
	if (differ || vec.magnitude(flat(a.box.centre.sub(b.box.centre))) > SAME_SPOT_STUDS) return false;

	const gap = vec.max(a.box.low.sub(b.box.high), b.box.low.sub(a.box.high));
	const [across, up] = [math.max(gap.x, gap.z), gap.y];
	const areAlike = a.clues.size() === b.clues.size() && [...a.clues].every((clue) => b.clues.has(clue));
	// Two of a kind are two pads, however close, as in a tower.
	if (areAlike && a.isProp === b.isProp) return math.max(across, up) <= TOUCHING_STUDS;
	if (a.isProp || b.isProp || (a.number !== undefined && a.number === b.number))
		return math.max(across, up) <= SIGN_STUDS;
	return across < -TOUCHING_STUDS && up <= HOVER_STUDS;
}

/** In the order of the Explorer. */
export function findSites(survey: Survey, evidence: Evidence): Site[] {
	const members = evidence.suspects.map((suspect, index) => describe(suspect, evidence, index));
	const leads = new Grid<Member>();
	const sites = new Map<Member, Site>();
	const reach = vec.one.mul(SAME_SPOT_STUDS * 2);
	for (const member of [...members].sort((a, b) => a.rank > b.rank)) {
		const { instance, part, clues, box, isProp } = member;
		const studsTo = (other: Member): number => vec.magnitude(other.box.centre.sub(box.centre));
		const [lead] = leads
			.within({ low: box.centre.sub(reach), high: box.centre.add(reach) })
			.filter((other) => lieTogether(other, member))
			.sort((a, b) => studsTo(a) < studsTo(b));
		const site = sites.get(lead);
		if (site) {
			site.members.push(instance);
			for (const clue of clues) site.clues.add(clue);
		} else {
			const isOdd = liesAside(instance) || (isProp && isCalledProp(instance));
			sites.set(member, { ...siteOf(instance, part), clues: new Set([...clues]), isOdd });
			leads.add(member, { low: box.centre, high: box.centre });
		}
	}
	const footingOf = footingsIn(survey);
	for (const [, site] of sites) site.footing = footingOf(site.part, site.members);
	return members.mapFiltered((member) => sites.get(member));
}

export function studsBetween(a: Site, b: Site): number {
	return vec.magnitude(a.centre.sub(b.centre));
}

export function nearestTo(origin: Site, others: ReadonlyArray<Site>): Site {
	return others.reduce((best, other) => (studsBetween(origin, other) < studsBetween(origin, best) ? other : best));
}

export function studsToNearest(origin: Site, others: ReadonlyArray<Site>): number {
	return studsBetween(origin, nearestTo(origin, others));
}
