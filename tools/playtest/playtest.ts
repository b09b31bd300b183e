import { type Pad, padsAt, Stamp } from "shared/for-tools";
import { faultsOfImpossible } from "tools/check/impossible";
import type { Guest } from "tools/engine/guest";
import type { Place } from "tools/engine/place";
import { Survey } from "tools/bot/survey";
import { World, type WorldOptions } from "tools/engine/world";
import { botOn } from "./headless";
import type { PlaytestReport } from "./report";
import { meetReturningPlayers, storedSaveOf, withStatsFix } from "./returning";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";

const FIRST_USER_ID = 1001;
const REJOIN_SECONDS = 30;
const PROGRESS_LINES = 5;
const STATUS_SECONDS = 5;

export interface PlaytestOptions extends WorldOptions {
	readonly players?: number;
	/** The place's router, if a check has made one. */
	readonly router?: Router;
	readonly progress?: (text: string) => void;
	/** Called every so often, and not only at a milestone. */
	readonly status?: (text: string) => void;
}

interface Standing {
	readonly stage: number;
	readonly coins: number;
}

function standingOf({ node: { attributes } }: Guest): Standing {
	return { stage: (attributes.get(Stamp.stage) as number) ?? 0, coins: (attributes.get("Coins") as number) ?? 0 };
}

function joinAll(world: World, players: number): Guest[] {
	const server = world.startServer();
	const guests: Guest[] = [];
	for (const index of $range(0, players - 1))
		guests.push(server.join(FIRST_USER_ID + index, { rig: index % 2 === 0 ? "R15" : "R6" }));
	world.runUntil(() => guests.every(({ client }) => client !== undefined), 1);
	return guests;
}

function standsOnPad(guest: Guest, router: Router): boolean {
	const feet = guest.client?.avatar.isReady() === true ? guest.client.avatar.body!.feet : undefined;
	const isOn = (pad: Pad): boolean => vec.magnitude(router.standingOn(pad).body.feet.sub(feet!)) < 6;
	return feet !== undefined && padsAt(router.terrain.survey.course, standingOf(guest).stage).some(isOn);
}

/** Rejoins on another server, and gives what was not as the players had left it. */
function rejoin(world: World, router: Router, before: Standing[]): { rejoined: Standing; mismatches: string[] } {
	const returned = joinAll(world, before.size());
	function isAsBefore(guest: Guest, index: number): boolean {
		const [{ stage, coins }, left] = [standingOf(guest), before[index]];
		// A maker's script may pay for coming, going or staying.
		return stage === left.stage && (world.makers ? coins >= left.coins : coins === left.coins);
	}
	// Something may push an idle player off their pad, so it is enough to have stood there.
	const stood = new Set<Guest>();
	const deadline = world.clock.now + REJOIN_SECONDS;
	while (world.clock.now < deadline && stood.size() < returned.size()) {
		world.run(0.1);
		returned.forEach((guest, index) => isAsBefore(guest, index) && standsOnPad(guest, router) && stood.add(guest));
	}
	world.run(1);

	const mismatches = returned.mapFiltered((guest, index) => {
		const [{ stage, coins }, left] = [standingOf(guest), before[index]];
		if (!isAsBefore(guest, index))
			return `${guest.node.name} left at stage ${left.stage} with ${left.coins} coins, but came back at stage ${stage} with ${coins}. ${world.makers ? "A script has taken that, or the" : "The"} save is broken.`;
		if (!stood.has(guest)) return `${guest.node.name} came back at stage ${stage}, but does not stand on that pad.`;
	});
	return { rejoined: standingOf(returned[0]), mismatches };
}

function unique(lines: ReadonlyArray<string>): string[] {
	const seen = new Set<string>();
	return lines.filter((line) => !seen.has(line) && seen.add(line) !== undefined);
}

/** Bots play the place from start to finish, leave, and rejoin on another server. */
export function playtest(
	place: Place,
	options: PlaytestOptions = {},
): { report: PlaytestReport; trail: Vec[]; firstFrame: number } {
	const startedAt = os.clock();
	const router = options.router ?? new Router(new Terrain(new Survey(place.file)));
	const { survey } = router.terrain;
	const stages = survey.course.size();
	const errors = survey.ofCourse.filter(({ severity }) => severity === "error").map(({ message }) => message);
	const world = new World(place, options);
	const guests = joinAll(world, options.players ?? 1);
	const bots = guests.mapFiltered(({ client }) => client && botOn(client, router));

	const isOver = (): boolean =>
		stages === 0 || !world.faults.isEmpty() || bots.every((bot) => bot.isDone) || guests.some((guest) => !guest.isHere);
	for (let line = 1; !isOver();) {
		const milestone = math.ceil((stages * line) / PROGRESS_LINES);
		world.runUntil(() => isOver() || bots[0].stage() >= milestone, STATUS_SECONDS);
		options.status?.(`Playing stage ${bots[0].stage()} of ${stages}`);
		if (bots[0].stage() === milestone) options.progress?.(`Stage ${milestone} of ${stages}...`);
		if (bots[0].stage() >= milestone && ++line > PROGRESS_LINES) world.runUntil(isOver, math.huge);
	}
	world.run(1);
	const finished = stages > 0 && guests.every((guest) => standingOf(guest).stage === stages);
	const before = guests.map(standingOf);
	for (const guest of guests) guest.leave();
	const saved = storedSaveOf(world, FIRST_USER_ID);

	const { rejoined, mismatches } = rejoin(world, router, before);
	if (stages > 0 && world.faults.isEmpty()) for (const mismatch of mismatches) errors.push(mismatch);
	for (const server of world.servers) server.shutDown();
	world.runUntil(() => world.servers.every(({ stoppedAt }) => stoppedAt !== undefined), REJOIN_SECONDS);

	const warnings = world.servers[0].warnings().filter((warning) => !errors.includes(warning));
	for (const { message } of faultsOfImpossible(survey.impossible, survey.problems)) warnings.push(message);
	for (const { carried, failure } of bots) {
		if (failure !== undefined && stages > 0) errors.push(failure);
		for (const { from, to } of carried) {
			warnings.push(
				`The bot found no way from ${survey.describePad(from)}, to ${survey.describePad(to)}, and was carried.`,
			);
		}
	}
	const [{ walked, carried, deaths, trail, firstFrame = 0 }] = bots;
	const firstVisits = world.makers?.report() ?? [];
	const mayReturn =
		saved && stages > 0 && world.faults.isEmpty() && firstVisits.some(({ outcome }) => outcome === "ran");
	if (mayReturn) options.status?.("Playing as a returning player");
	const findings = mayReturn ? meetReturningPlayers(world, survey, saved, options) : [];
	const scripts = firstVisits
		.map((first) => (first.outcome === "ran" ? (findings.find(({ path }) => path === first.path) ?? first) : first))
		.map(withStatsFix);
	const report = {
		finished,
		stages,
		walked,
		carried: carried.size(),
		deaths,
		coins: before[0].coins,
		rejoined,
		errors: unique([...errors, ...world.faults.map((fault) => fault.gsub("^server %d+", "server")[0])]),
		warnings: unique([...warnings, ...(world.makers?.warnings() ?? [])]),
		scripts,
		output: world.makers?.output ?? [],
		skippedScripts: scripts.mapFiltered(({ path, outcome }) => (outcome === "skipped" ? path : undefined)),
		gameSeconds: math.round(world.clock.now * 10) / 10,
		wallSeconds: math.round((os.clock() - startedAt) * 10) / 10,
	};
	return { report, trail, firstFrame };
}
