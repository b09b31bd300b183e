import type { NamedCourse } from "shared/for-tools";
import type { Bot } from "tools/bot/bot";
import { faultsOfImpossible } from "tools/check/impossible";
import type { Place } from "tools/engine/place";
import { Survey } from "tools/bot/survey";
import { World, type WorldOptions } from "tools/engine/world";
import { botOn } from "./headless";
import type { CourseReport, PlaytestReport } from "./report";
import { FIRST_USER_ID, joinAll, rejoin, REJOIN_SECONDS, standingOf } from "./rejoin";
import { meetReturningPlayers, storedSaveOf, withStatsFix } from "./returning";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";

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

function unique(lines: ReadonlyArray<string>): string[] {
	const seen = new Set<string>();
	return lines.filter((line) => !seen.has(line) && seen.add(line) !== undefined);
}

/** Runs the world until it `isOver`, and says how far the bot has got. */
function watch(world: World, bot: Bot, { courses }: Survey, isOver: () => boolean, options: PlaytestOptions): void {
	let playing = bot.run;
	let line = 1;
	while (!isOver()) {
		if (bot.run !== playing) line = 1;
		playing = bot.run;
		const { name, stages } = playing?.course ?? courses[0];
		const milestone = line > PROGRESS_LINES ? math.huge : math.ceil((stages.size() * line) / PROGRESS_LINES);
		const hasPassed = (): boolean => playing !== undefined && playing.stage >= milestone;
		world.runUntil(() => isOver() || bot.run !== playing || hasPassed(), STATUS_SECONDS);

		const ofCourse = `of ${stages.size()}${courses.size() > 1 ? ` in ${name}` : ""}`;
		options.status?.(`Playing stage ${playing?.stage ?? 1} ${ofCourse}`);
		if (playing?.stage === milestone) options.progress?.(`Stage ${milestone} ${ofCourse}...`);
		while (hasPassed() && math.ceil((stages.size() * line) / PROGRESS_LINES) <= playing!.stage) line += 1;
	}
}

function reportOn(course: NamedCourse, bots: ReadonlyArray<Bot>): CourseReport {
	const stages = course.stages.size();
	const run = bots[0].runs.get(course);
	return {
		name: course.name,
		stages,
		finished: bots.every(({ runs }) => runs.get(course)?.stage === stages),
		walked: run?.walked.size() ?? 0,
		carried: run?.carried.size() ?? 0,
	};
}

/** Bots play every course from start to finish, leave, and rejoin on another server. */
export function playtest(place: Place, options: PlaytestOptions = {}): { report: PlaytestReport; bot: Bot } {
	const startedAt = os.clock();
	const router = options.router ?? new Router(new Terrain(new Survey(place.file)));
	const { survey } = router.terrain;
	const stages = survey.courses[0]?.stages.size() ?? 0;
	const errors = survey.ofCourse.filter(({ severity }) => severity === "error").map(({ message }) => message);
	const world = new World(place, options);
	const guests = joinAll(world, options.players ?? 1);
	const tourists = guests.mapFiltered((guest) => guest.client && botOn(guest, guest.client, router));
	const bots = tourists.map(({ bot }) => bot);

	const isOver = (): boolean =>
		stages === 0 || !world.faults.isEmpty() || bots.every((bot) => bot.isDone) || guests.some((guest) => !guest.isHere);
	watch(world, bots[0], survey, isOver, options);
	world.run(1);
	const courses = survey.courses.map((course) => reportOn(course, bots));
	const before = guests.map((guest) => standingOf(guest, survey));
	for (const guest of guests) guest.leave();
	const saved = storedSaveOf(world, FIRST_USER_ID);

	const { rejoined, mismatches } = rejoin(world, router, before);
	if (stages > 0 && world.faults.isEmpty()) for (const mismatch of mismatches) errors.push(mismatch);
	for (const server of world.servers) server.shutDown();
	world.runUntil(() => world.servers.every(({ stoppedAt }) => stoppedAt !== undefined), REJOIN_SECONDS);

	const warnings = world.servers[0].warnings().filter((warning) => !errors.includes(warning));
	for (const { message } of faultsOfImpossible(survey.impossible, survey.problems)) warnings.push(message);
	for (const { bot, tour } of tourists) {
		if (bot.failure !== undefined && stages > 0) errors.push(bot.failure);
		for (const failure of tour.failures) errors.push(failure);
		for (const {
			stages: [[pad]],
		} of tour.carriedInto)
			warnings.push(
				`The bot found no way into the course that begins at ${survey.describePad(pad)}, and was carried there.`,
			);
		for (const { from, to } of bot.carried) {
			warnings.push(
				`The bot found no way from ${survey.describePad(from)}, to ${survey.describePad(to)}, and was carried.`,
			);
		}
	}
	const firstVisits = world.makers?.report() ?? [];
	const mayReturn =
		saved && stages > 0 && world.faults.isEmpty() && firstVisits.some(({ outcome }) => outcome === "ran");
	if (mayReturn) options.status?.("Playing as a returning player");
	const findings = mayReturn ? meetReturningPlayers(world, survey, saved, options) : [];
	const scripts = firstVisits
		.map((first) => (first.outcome === "ran" ? (findings.find(({ path }) => path === first.path) ?? first) : first))
		.map(withStatsFix);
	const report = {
		finished: stages > 0 && courses.every(({ finished }) => finished),
		courses,
		stages,
		walked: courses[0]?.walked ?? 0,
		carried: courses[0]?.carried ?? 0,
		deaths: bots[0].deaths,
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
	return { report, bot: bots[0] };
}
