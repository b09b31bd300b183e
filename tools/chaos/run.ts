import { hasFeature } from "tools/testing/places";
import type { Place } from "tools/engine/place";
import { ACTIONS } from "./actions";
import { COURSE_ACTIONS } from "./courses";
import { USERS } from "./crowd";
import { FEATURE_ACTIONS } from "./feature-actions";
import type { Log } from "./log";
import { runScripted } from "./luau/scripted";
import { PET_ACTIONS } from "./pets";
import { courses, Stage } from "./stage";
import { actOnce } from "./travel";
import { TIMEOUT_SECONDS } from "./weather";

const STEPS = 85;
const SETTLE_SECONDS = TIMEOUT_SECONDS + 40;
const LAST_VISIT_SECONDS = 15;

export interface ChaosReport {
	readonly runs: number;
	readonly violations: Array<{ readonly seed: number; readonly message: string; readonly trace: string[] }>;
	/** What was really injected or exercised, by kind. */
	readonly events: Record<string, number>;
}

/** Lets every server finish, and then visits each save once more so that its mail is applied. */
function settle(stage: Stage): void {
	const { obby, model } = stage;
	stage.weather.isCalm = true;
	stage.log.note("calm");
	for (const { guests } of obby.servers) for (const guest of [...guests]) stage.leave(guest);
	obby.run(SETTLE_SECONDS);
	model.checkLocks(obby.servers);

	const server = stage.newServer();
	const lastVisits = USERS.map((userId) => stage.join(userId, server));
	obby.run(LAST_VISIT_SECONDS);
	for (const guest of lastVisits) stage.leave(guest);
	obby.run(2);
	model.checkEnd(obby.cloud.market.receipts, hasFeature("imports"));
}

/** `place` is another build of the game to run, such as one with a planted bug. */
export function runGame(seed: number, events: Record<string, number>, place?: Place, hasCourses = false): Log {
	const actions = [
		...ACTIONS,
		...PET_ACTIONS,
		...(hasCourses ? COURSE_ACTIONS : []),
		...FEATURE_ACTIONS.filter(([feature]) => hasFeature(feature)).map(([, action]) => action),
	];
	const stage = new Stage(seed, events, place ?? (hasCourses ? courses() : undefined));
	for (let step = 0; step < STEPS; step++) {
		actOnce(stage, actions);
		stage.obby.run(stage.dice.next() ** 2 * 6);
	}
	settle(stage);
	for (const fault of stage.obby.faults) stage.log.check(false, fault);
	return stage.log;
}

/** Each seed is played twice: by the game's own features, and by a maker's Luau. */
export function runChaos(firstSeed: number, runs: number): ChaosReport {
	const report: ChaosReport = { runs, violations: [], events: {} };
	for (const seed of $range(firstSeed, firstSeed + runs - 1)) {
		// Half of the seeds have a lobby and a second course, under both kinds of signal.
		const played = runGame(seed, report.events, undefined, seed % 4 >= 2);
		for (const { violations, trace } of [played, runScripted(seed, report.events)]) {
			if (!violations.isEmpty()) report.violations.push({ seed, message: violations[0], trace });
		}
	}
	return report;
}
