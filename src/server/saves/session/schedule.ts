import { Signal } from "shared/util/signal";
import { retrySeconds } from "../cloud/backoff";

/** A request that has taken this long may never come back. */
const SLOW_REQUEST_SECONDS = 8;

/** When a session writes next, by os.clock, and how its requests are going. */
export class Schedule {
	/** In a row. */
	failures = 0;

	private readonly changed = new Signal();
	private dueAt = 0;
	private requestSentAt = math.huge;

	/** Says whether a write is due. If not, it first yields until one may be. */
	waitIfEarly(): boolean {
		const seconds = this.dueAt - os.clock();
		if (seconds > 0) this.changed.wait(seconds);
		return seconds <= 0;
	}

	writeBy(time: number): void {
		// A backoff is not cut short, or a busy player would hammer a store that is down.
		if (this.failures > 0 || time >= this.dueAt) return;
		this.dueAt = time;
		// Deferred, so that changes made in the same frame share the write.
		task.defer(() => this.changed.fire());
	}

	/** This does cut a backoff short. */
	writeNow(): void {
		this.dueAt = 0;
		this.changed.fire();
	}

	/** A write is taking all that was due. */
	clear(): void {
		this.dueAt = math.huge;
	}

	backOff(jitter: number, isShuttingDown: boolean): void {
		this.failures += 1;
		this.dueAt = os.clock() + retrySeconds(this.failures, jitter, isShuttingDown);
	}

	during<T>(request: () => T): T {
		this.requestSentAt = os.clock();
		const result = request();
		this.requestSentAt = math.huge;
		return result;
	}

	/** Whether another server has reason to wait for this one's writes. */
	isGettingThrough(): boolean {
		return this.failures === 0 && os.clock() - this.requestSentAt < SLOW_REQUEST_SECONDS;
	}
}
