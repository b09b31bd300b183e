import type { Clock } from "tools/util/clock";
import { owners, type Warden } from "../core/owner";
import type { Run } from "./run";

/** Seconds are the wall's, as nothing else bounds what a script has the engine do. Copies of a script share them. */
export const LIMITS = {
	secondsWithoutYield: 2,
	/** A script may use this long, and this much more for each second of the game. */
	workSeconds: 5,
	workShare: 0.25,
	megabytesAtOnce: 128,
	megabytes: 384,
	threadsPerSecond: 100_000,
	linesPerSecond: 10_000,
};

const PULSE_SECONDS = 0.5;
/** Begins a line for the command line, which ends a Lune that has gone silent. A script's number may follow. */
const PULSE = "\x02";

/** What all the copies of one script have used. */
export class Account {
	/** Once set, none of them runs on. */
	halt?: string;
	seconds = 0;
	kilobytes = 0;
	private readonly counts = { threadsPerSecond: 0, linesPerSecond: 0 };
	private countedIn = 0;

	constructor(readonly number: number) {}

	/** Says whether that is still within the limit. */
	count(what: "threadsPerSecond" | "linesPerSecond", now: number): boolean {
		if (math.floor(now) !== this.countedIn)
			[this.countedIn, this.counts.threadsPerSecond, this.counts.linesPerSecond] = [math.floor(now), 0, 0];
		return ++this.counts[what] <= LIMITS[what];
	}
}

interface Stretch {
	readonly thread: thread;
	startedAt: number;
	kilobytes: number;
	/** What the threads that it resumed have taken. */
	innerSeconds: number;
}

/** Stops the script that runs away. `pulse` says how often it tells the command line that it lives. */
export class Limits implements Warden {
	/** Past this much memory, the stretch that is running has taken too much. */
	kilobytesAllowed = math.huge;

	private readonly stretches: Stretch[] = [];
	private readonly latest = new Map<Account, Run>();
	private kilobytesInAll?: number;
	private pulsedAt = -math.huge;

	constructor(
		private readonly clock: Clock,
		private readonly pulse?: "slow" | "eachScript",
	) {}

	readonly enter = (thread: thread): void => {
		if (this.stretches.isEmpty()) this.kilobytesAllowed = gcinfo() + LIMITS.megabytesAtOnce * 1024;
		this.stretches.push({ thread, startedAt: os.clock(), kilobytes: gcinfo(), innerSeconds: 0 });
		this.sayWhoRuns();
	};

	readonly leave = (thread: thread): void => {
		const { startedAt, kilobytes, innerSeconds } = this.stretches.pop()!;
		const [seconds, run] = [os.clock() - startedAt, owners.get(thread) as Run | undefined];
		if (!this.stretches.isEmpty()) this.stretches[this.stretches.size() - 1].innerSeconds += seconds;
		if (run) this.charge(run, seconds - innerSeconds, gcinfo() - kilobytes);
		this.sayWhoRuns();
	};

	/** A script calls this every so often while it runs. What loops may have set off others, so the first is to blame. */
	check(running: Run): void {
		const stretch = this.stretches.find(({ thread }) => owners.has(thread)) ?? this.stretches[0];
		if (stretch === undefined) return;
		const run = (owners.get(stretch.thread) as Run | undefined) ?? running;
		if (gcinfo() > this.kilobytesAllowed) {
			this.kilobytesAllowed = gcinfo() + LIMITS.megabytesAtOnce * 1024;
			run.halt("skipped", `it took more than ${LIMITS.megabytesAtOnce} MB at once`);
		} else if (os.clock() - stretch.startedAt > LIMITS.secondsWithoutYield) {
			run.halt(
				"failed",
				`it ran for ${LIMITS.secondsWithoutYield} s without yielding. A loop that never ends needs task.wait()`,
			);
		}
	}

	sayWhoRuns(): void {
		if (this.pulse === "eachScript") {
			const thread = this.stretches[this.stretches.size() - 1]?.thread;
			print(`${PULSE}${(owners.get(thread) as Run | undefined)?.account.number ?? ""}`);
		} else if (this.pulse !== undefined && os.clock() - this.pulsedAt > PULSE_SECONDS) {
			this.pulsedAt = os.clock();
			print(PULSE);
		}
	}

	private charge(run: Run, seconds: number, kilobytes: number): void {
		const { account } = run;
		account.seconds += seconds;
		// What the collector frees meanwhile counts too, so mere garbage adds up to little.
		account.kilobytes += kilobytes;
		this.latest.set(account, run);
		if (account.seconds > LIMITS.workSeconds + this.clock.now * LIMITS.workShare)
			run.halt("skipped", "it does more work than the engine can keep up with");

		// Garbage counts too, and the collector lets that grow to the size of all else.
		this.kilobytesInAll ??= gcinfo() * 2 + LIMITS.megabytes * 1024;
		if (gcinfo() < this.kilobytesInAll) return;
		this.kilobytesInAll = gcinfo() + (LIMITS.megabytes / 2) * 1024;
		const [[greediest, itsRun]] = [...this.latest].sort(([a], [b]) => a.kilobytes > b.kilobytes);
		if (greediest.kilobytes > (LIMITS.megabytes / 2) * 1024)
			itsRun.halt("skipped", `scripts took more than ${LIMITS.megabytes} MB, and it took the most`);
		greediest.kilobytes = 0;
	}
}
