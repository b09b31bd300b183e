import { findCourse, MAIN, padsAt, stageAt, Stamp } from "shared/for-tools";
import type { Router } from "tools/bot/router";
import type { Survey } from "tools/bot/survey";
import type { Guest } from "tools/engine/guest";
import type { World } from "tools/engine/world";
import { standInForPlayButton } from "./own-spawning";
import type { PlaytestReport } from "./report";
import { orderIn, sessionOf } from "./saves";

export const FIRST_USER_ID = 1001;
export const REJOIN_SECONDS = 30;
const ON_PAD_STUDS = 6;

/** What a player has, and where they are. */
export interface Standing {
	/** The name of their course, or "Lobby". */
	readonly course: string;
	/** Their stage in each of the survey's courses. */
	readonly stages: number[];
	readonly coins: number;
}

export function standingOf(guest: Guest, { courses }: Survey): Standing {
	const { attributes } = guest.node;
	const course = (attributes.get(Stamp.currentCourse) as string | undefined) ?? MAIN;
	const current = findCourse(courses, course);
	const stages = courses.map((other) =>
		other === current
			? ((attributes.get(Stamp.stage) as number | undefined) ?? 0)
			: stageAt(other.stages, orderIn(sessionOf(guest)?.ledger.data ?? {}, other.name)),
	);
	return { course, stages, coins: (attributes.get("Coins") as number | undefined) ?? 0 };
}

export function joinAll(world: World, players: number): Guest[] {
	const server = world.startServer();
	const guests: Guest[] = [];
	for (const index of $range(0, players - 1))
		guests.push(standInForPlayButton(server.join(FIRST_USER_ID + index, { rig: index % 2 === 0 ? "R15" : "R6" })));
	world.runUntil(() => guests.every(({ client }) => client !== undefined), 1);
	return guests;
}

/** Where the feet of a player may be as they spawn. */
function spawnsOf({ course, stages }: Standing, router: Router): Vec[] {
	const { courses, lobby } = router.terrain.survey;
	const current = findCourse(courses, course);
	const pads = current ? padsAt(current.stages, stages[courses.indexOf(current)]) : lobby;
	return pads.map((pad) => router.standingOn(pad).body.feet);
}

function standsOnPad(guest: Guest, standing: Standing, router: Router): boolean {
	if (guest.client?.avatar.isReady() !== true) return false;
	const { feet } = guest.client.avatar.body!;
	return spawnsOf(standing, router).some((spawn) => vec.magnitude(spawn.sub(feet)) < ON_PAD_STUDS);
}

function spawnsInPortal(standing: Standing, router: Router): boolean {
	const isPortalAt = (feet: Vec): boolean =>
		router.terrain.around(feet, ON_PAD_STUDS).some(({ isPortal }) => isPortal === true);
	return spawnsOf(standing, router).some(isPortalAt);
}

/** What is not as a player had left it, if anything. */
function differenceOf(left: Standing, now: Standing, router: Router, hasScripts: boolean): string | undefined {
	const { courses } = router.terrain.survey;
	// A tower begins again.
	const lost = courses.findIndex(({ isTower }, index) => now.stages[index] !== (isTower ? 1 : left.stages[index]));
	// A maker's script may pay for coming, going or staying, and may choose where players begin.
	const hasCoins = hasScripts ? now.coins >= left.coins : now.coins === left.coins;
	const cause = `${hasScripts ? "A script has taken that, or the" : "The"} save is broken.`;
	if (lost >= 0 || !hasCoins) {
		const index = math.max(lost, 0);
		const ofCourse = courses.size() > 1 ? ` of ${courses[index].name}` : "";
		return `left at stage ${left.stages[index]}${ofCourse} with ${left.coins} coins, but came back at stage ${now.stages[index]} with ${now.coins}. ${cause}`;
	}
	if (now.course !== left.course && !hasScripts && !spawnsInPortal(left, router))
		return `left in ${left.course}, but came back in ${now.course}. ${cause}`;
}

function describeAstray({ course, stages }: Standing, { courses }: Survey): string {
	const current = findCourse(courses, course);
	if (!current) return "came back in the lobby, but does not stand on its spawn.";
	const ofCourse = courses.size() > 1 ? ` of ${course}` : "";
	return `came back at stage ${stages[courses.indexOf(current)]}${ofCourse}, but does not stand on that pad.`;
}

/** Rejoins on another server, and gives what was not as the players had left it. */
export function rejoin(
	world: World,
	router: Router,
	before: Standing[],
): { rejoined: PlaytestReport["rejoined"]; mismatches: string[] } {
	const { survey } = router.terrain;
	const returned = joinAll(world, before.size());
	const hasScripts = world.makers !== undefined;
	// Something may push an idle player off their pad, so it is enough to have stood there.
	const stood = new Set<Guest>();
	const deadline = world.clock.now + REJOIN_SECONDS;
	while (world.clock.now < deadline && stood.size() < returned.size()) {
		world.run(0.1);
		returned.forEach((guest, index) => {
			const now = standingOf(guest, survey);
			const isAsBefore = differenceOf(before[index], now, router, hasScripts) === undefined;
			if (isAsBefore && standsOnPad(guest, now, router)) stood.add(guest);
		});
	}
	world.run(1);

	const mismatches = returned.mapFiltered((guest, index) => {
		const now = standingOf(guest, survey);
		const difference = differenceOf(before[index], now, router, hasScripts);
		if (difference !== undefined) return `${guest.node.name} ${difference}`;
		if (!stood.has(guest)) return `${guest.node.name} ${describeAstray(now, survey)}`;
	});
	const { stages, coins } = standingOf(returned[0], survey);
	return { rejoined: { stage: stages[0] ?? 0, coins }, mismatches };
}
