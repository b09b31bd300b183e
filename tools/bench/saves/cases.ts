import { tenStages } from "tools/testing/places";
import { Obby } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";
import { type Contender, storedSave, type Visit } from "./contenders";

const GIVE_UP_SECONDS = 2400;
const CRASH = { runs: 5, seconds: 640, everySeconds: 0.25 };
const COIN_SECONDS = 3;
const PAD_SECONDS = { climbing: 20, racing: 2 };

/** A world with 0.1 s requests and 1 s messages, in which one contender serves one player. */
class Trial {
	readonly obby: Obby;

	constructor(
		private readonly contender: Contender,
		seed = 1,
	) {
		this.obby = new Obby(tenStages(), { seed });
	}

	/** A server that has had time to start. */
	server(): ReturnType<Contender["start"]> {
		const started = this.contender.start(this.obby);
		this.obby.run(2);
		return started;
	}

	/** Missing if it never came true. */
	secondsUntil(isDone: () => boolean): number | undefined {
		const from = this.obby.clock.now;
		const isReached = this.obby.runUntil(isDone, GIVE_UP_SECONDS);
		assert(this.obby.faults.isEmpty(), this.obby.faults[0]);
		return isReached ? this.obby.clock.now - from : undefined;
	}

	loaded(visit: Visit): Visit {
		this.secondsUntil(() => visit.coins() !== undefined);
		return visit;
	}

	/** A coin is a second of play. */
	play(visit: Visit, seconds: number): void {
		for (let second = 0; second < seconds; second++) {
			visit.earn();
			this.obby.run(1);
		}
	}

	/** A pad every so many seconds, and a coin every three. Pads are numbered by their second, from 1. */
	climb(visit: Visit, padSeconds: number, seconds: number): void {
		for (let second = 0; second < seconds; second++) {
			if (second % COIN_SECONDS === 0) visit.earn();
			if (second % padSeconds === 0) visit.reach(second + 1);
			this.obby.run(math.min(1, seconds - second));
		}
	}

	requestsDuring(work: () => void): number {
		const before = this.obby.requests();
		work();
		return this.obby.requests() - before;
	}

	storedCoins(): number {
		return storedSave(this.obby).Coins;
	}
}

function handOver(contender: Contender, leavesAfter: number, needsScripts = false): number | undefined {
	const trial = new Trial(contender);
	const [old, fresh] = [trial.server(), trial.server()];
	const before = trial.loaded(old.join());
	trial.play(before, 20);
	before.earn();
	const visit = fresh.join();
	trial.obby.clock.after(leavesAfter, before.leave);
	return trial.secondsUntil(() => visit.coins() === 21 && (!needsScripts || visit.isLoaded()));
}

function averageHop(contender: Contender, needsScripts: boolean): number {
	const delays = table.create(12, 0).map((_, index) => (index + 1) * 0.25);
	return delays.reduce((sum, delay) => sum + handOver(contender, delay, needsScripts)!, 0) / delays.size();
}

function afterCrash(contender: Contender, isDone: (visit: Visit) => boolean): number | undefined {
	const trial = new Trial(contender);
	const [old, fresh] = [trial.server(), trial.server()];
	trial.play(trial.loaded(old.join()), 60);
	old.server.crash();
	const visit = fresh.join();
	return trial.secondsUntil(() => isDone(visit));
}

/** A crash leaves what is stored, and at best the write that is under way. So each moment of a run stands for one. */
function worstCrash(
	contender: Contender,
	play: (trial: Trial, visit: Visit) => void,
	loss: (trial: Trial, seconds: number) => number,
): number {
	let worst = 0;
	for (const seed of $range(1, CRASH.runs)) {
		const trial = new Trial(contender, seed);
		const visit = trial.loaded(trial.server().join());
		for (const step of $range(1, CRASH.seconds / CRASH.everySeconds)) {
			// Just before the next change.
			const seconds = step * CRASH.everySeconds - 0.001;
			trial.obby.clock.after(seconds, () => (worst = math.max(worst, loss(trial, seconds))));
		}
		play(trial, visit);
	}
	return worst;
}

function playLost(contender: Contender): number {
	return worstCrash(
		contender,
		(trial, visit) => trial.play(visit, CRASH.seconds),
		(trial, seconds) => math.max(0, seconds - trial.storedCoins()),
	);
}

/** The age of the oldest pad that a crash loses. */
function padLost(contender: Contender): number {
	return worstCrash(
		contender,
		(trial, visit) => trial.climb(visit, PAD_SECONDS.climbing, CRASH.seconds),
		({ obby }, seconds) => {
			const { Checkpoint } = storedSave(obby);
			return seconds - (Checkpoint === 0 ? 0 : Checkpoint - 1 + PAD_SECONDS.climbing);
		},
	);
}

function requestsPerMinute(contender: Contender, padSeconds: number): number {
	const trial = new Trial(contender);
	const visit = trial.loaded(trial.server().join());
	return trial.requestsDuring(() => trial.climb(visit, padSeconds, 1200)) / 20;
}

/** Each gives one figure, or none if the contender never gets there. */
export const CASES: ReadonlyArray<[name: string, measure: (contender: Contender) => number | undefined]> = [
	[
		"join-requests",
		(contender) => {
			const trial = new Trial(contender);
			const { join } = trial.server();
			return trial.requestsDuring(() => trial.loaded(join()));
		},
	],
	[
		"idle-hour-requests",
		(contender) => {
			const trial = new Trial(contender);
			trial.loaded(trial.server().join());
			return trial.requestsDuring(() => trial.obby.run(3600));
		},
	],
	["hop-play-seconds", (contender) => averageHop(contender, false)],
	["hop-loaded-seconds", (contender) => averageHop(contender, true)],
	["held-play-seconds", (contender) => handOver(contender, math.huge)],
	["crash-play-seconds", (contender) => afterCrash(contender, (visit) => visit.coins() !== undefined)],
	["crash-loaded-seconds", (contender) => afterCrash(contender, (visit) => visit.isLoaded())],
	["crash-own-seconds", (contender) => afterCrash(contender, (visit) => visit.ownsSave())],
	[
		"lost-reply-seconds",
		(contender) => {
			const trial = new Trial(contender);
			const { join } = trial.server();
			const { obby } = trial;
			obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" && obby.requests() === 1 ? LOST_REPLY : undefined);
			const visit = join();
			return trial.secondsUntil(() => visit.ownsSave());
		},
	],
	["crash-loss-seconds", playLost],
	["crash-checkpoint-seconds", padLost],
	[
		"cutoff-loss-seconds",
		(contender) => {
			const trial = new Trial(contender);
			const { obby } = trial;
			const [old, fresh] = [trial.server(), trial.server()];
			const before = trial.loaded(old.join());
			trial.play(before, 119);
			before.earn();
			const backAt = obby.clock.now + 90;
			obby.cloud.trouble = ({ server }) => (server === old.server && obby.clock.now < backAt ? OUTAGE : undefined);
			obby.cloud.hears = (server) => server !== old.server || obby.clock.now >= backAt;
			before.leave();
			const visit = trial.loaded(fresh.join());
			obby.run(150);
			return 120 - visit.coins()!;
		},
	],
	[
		"outage-loss-seconds",
		(contender) => {
			const trial = new Trial(contender);
			const { obby } = trial;
			const { join } = trial.server();
			obby.cloud.trouble = () => OUTAGE;
			const visit = join();
			if (!obby.runUntil(() => visit.coins() !== undefined, 300)) return undefined;
			trial.play(visit, 300);
			obby.cloud.trouble = () => undefined;
			visit.leave();
			obby.run(30);
			return 300 - trial.storedCoins();
		},
	],
	[
		"busy-minute-requests",
		(contender) => {
			const trial = new Trial(contender);
			const visit = trial.loaded(trial.server().join());
			trial.play(visit, 60);
			return trial.requestsDuring(() => trial.play(visit, 1200)) / 20;
		},
	],
	["climbing-minute-requests", (contender) => requestsPerMinute(contender, PAD_SECONDS.climbing)],
	["racing-minute-requests", (contender) => requestsPerMinute(contender, PAD_SECONDS.racing)],
];
