import { type Problem, whereIs } from "shared/for-tools";
import { Clue } from "./clues";
import { distinctNumbers } from "./numbers";
import { exactPath } from "./paths";
import { halfOrMore, type Reading } from "./readings";
import { type Site, strengthOf, studsBetween } from "./sites";
import type { Tower } from "./towers";

/** A second reading with this share of the first one's weight may well be the right one. */
const RIVAL_SHARE = 1 / 4;
/** A win pad this near to its start is no climb. */
const NO_CLIMB_STUDS = 15;
const STORED_NAMED = 3;

function doubt(code: string, instance: Instance, message: string): Problem {
	return { severity: "warning", code, path: instance.GetFullName(), message };
}

function padsIn({ lots: [{ home }], sites }: Reading): string {
	return `the ${sites.size() === 1 ? "pad" : `${sites.size()} pads`} in ${home.GetFullName()}`;
}

export function knownBy({ lots: [{ clues }] }: Reading): string {
	const texts = [...clues]
		.sort((a, b) => a.weight > b.weight || (a.weight === b.weight && a.text < b.text))
		.filter((clue, index) => index < 3 && (index === 0 || clue.weight > 1))
		.map(({ text }) => text);
	const last = texts.pop()!;
	return texts.isEmpty() ? last : `${texts.join(", ")} and ${last}`;
}

/** What to give --pads to get a reading and not the other. Where both lie in one container, it takes their names. */
function flagFor({ lots: [{ home, sites }] }: Reading, other: Reading): string {
	if (!other.sites.some(({ instance }) => instance.IsDescendantOf(home))) return home.GetFullName();
	const below = sites[0].instance.GetFullName().sub(home.GetFullName().size() + 2);
	return `${home.GetFullName()}.${below.gsub("%d+", "*")[0]}`;
}

function isRival(other: Reading, chosen: Reading): boolean {
	const [{ clues, isOdd, isObstacle }] = other.lots;
	const isAsLong = distinctNumbers(other.sites).size() >= chosen.sites.size();
	const isFullRun = isAsLong && strengthOf(clues) > Clue.stageModel.weight && !isOdd && !isObstacle;
	return clues.has(Clue.tag) || isFullRun || (other.sites.size() > 1 && other.weight >= chosen.weight * RIVAL_SHARE);
}

export function isThin({ lots: [{ clues, isFaint }], sites }: Reading): boolean {
	if (isFaint) return true;
	return sites.size() === 1 ? !clues.has(Clue.tag) && !clues.has(Clue.name) : strengthOf(clues) <= 1;
}

/** What speaks against a reading that has no rival, if anything does. */
function weaknessOf(reading: Reading): string | undefined {
	const { lots, sites } = reading;
	const pads = padsIn(reading);
	if (halfOrMore(sites, ({ footing }) => footing === "none")) return `There is nothing to stand on at ${pads}`;
	if (lots[0].isFaint) return `CanCollide is off for ${pads}, so they may only mark the way of something that moves`;
	if (sites.size() === 1) return `Only one pad was found, ${sites[0].instance.GetFullName()}`;
	if (isThin(reading)) return `All that speaks for ${pads} is ${knownBy(reading)}`;
}

/** Whether the pads may be other than those of `chosen`. */
export function doubtPads(chosen: Reading, others: ReadonlyArray<Reading>): Problem | undefined {
	const [{ home }] = chosen.lots;
	const rival = others.find((other) => isRival(other, chosen));
	if (rival) {
		const message = `The course may be the wrong one. It is now ${padsIn(chosen)}, known by ${knownBy(chosen)}. It could also be ${padsIn(rival)}, known by ${knownBy(rival)}. For those, adopt again with --pads "${flagFor(rival, chosen)}".`;
		return doubt("doubtful-pads", home, message);
	}
	const weakness = weaknessOf(chosen);
	if (weakness === undefined) return undefined;
	const message = `This may be no course. ${weakness}. If the checkpoints are others, adopt again with --pads and the path of what holds them.`;
	return doubt("doubtful-pads", home, message);
}

/** A single thing in storage is more likely a pattern for copies than a course. */
export function doubtStored(stored: ReadonlyArray<Site>): Problem | undefined {
	if (stored.size() < 2) return undefined;
	const paths = stored.filter((_, index) => index < STORED_NAMED).map(({ instance }) => instance.GetFullName());
	const more = stored.size() > STORED_NAMED ? ` and ${stored.size() - STORED_NAMED} more` : "";
	const message = `The course may be missing its stages. ${paths.join(", ")}${more} wait in storage, and a script may bring them in. Only what lies in Workspace is adopted. In Studio, move them there, take out the code that brings them in, and adopt again.`;
	return doubt("doubtful-pads", stored[0].instance.Parent!, message);
}

export function doubtWorlds(worlds: ReadonlyArray<Instance>): Problem {
	const paths = worlds.map((world) => world.GetFullName());
	const message = `${paths.join(" and ")} use the same numbers, so they were joined into one course, each where the last one ends. If only one is the course, adopt again with --pads "${paths[0]}" or the like.`;
	return doubt("doubtful-pads", worlds[0], message);
}

export function doubtStart(start: Site, other: Site, why: string): Problem {
	const [here, there] = [start, other].map(({ instance, part }) => `${instance.GetFullName()} ${whereIs(part)}`);
	const message = `The start may be the wrong one. It is now ${here}, but ${why} ${there}. For that, adopt again with --start "${exactPath(other.instance)}".`;
	return doubt("doubtful-start", start.instance, message);
}

function routesFrom(firsts: ReadonlyArray<Site>): string {
	const paths = firsts.map(({ instance }) => exactPath(instance));
	const last = paths.pop()!;
	return `The routes that begin at ${paths.join(", ")} and ${last}`;
}

export function doubtSplit(firsts: ReadonlyArray<Site>, why: string): Problem {
	const message = `${routesFrom(firsts)} are now a course each, but ${why}. If they are one course, adopt again with --courses one.`;
	return doubt("doubtful-courses", firsts[0].instance, message);
}

export function doubtJoined(firsts: ReadonlyArray<Site>): Problem {
	const message = `${routesFrom(firsts)} are now one course, as no way from the spawn to each was found. If each is a course of its own, adopt again with --courses many.`;
	return doubt("doubtful-courses", firsts[0].instance, message);
}

export function doubtUnsplit({ lots: [{ home }] }: Reading): Problem {
	const message = `--courses many found only one route in ${home.GetFullName()}. In Studio, put each route's pads into a Folder of their own, and give each Folder a text attribute named Course.`;
	return doubt("doubtful-courses", home, message);
}

/** Whether the win pad may not be the end of a climb. */
export function doubtTower({ start, win, rival }: Tower): Problem | undefined {
	const studs = studsBetween(start, win);
	const path = win.instance.GetFullName();
	if (rival) {
		const message = `The tower may have the wrong finish. It is now ${path} ${whereIs(win.part)}, but it could be ${rival.instance.GetFullName()} ${whereIs(rival.part)}. If so, move the tag Checkpoint and the Order there in Studio.`;
		return doubt("doubtful-pads", win.instance, message);
	}
	const message = `This may be no tower yet. ${path} is only ${math.round(studs)} studs from its start, so players win at once. In Studio, move it to the end of the climb.`;
	return studs < NO_CLIMB_STUDS ? doubt("doubtful-pads", win.instance, message) : undefined;
}
