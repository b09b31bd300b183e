import { Heap } from "./heap";

export const FRAME_SECONDS = 1 / 60;
/** Every world starts at 2026-12-01 00:00 UTC: a time too large for a float32 to hold to the second. */
export const EPOCH = 1_796_083_200;

const ROUNDING = 1e-6;

export function frameAt(time: number): number {
	return math.floor(time / FRAME_SECONDS + ROUNDING);
}

/** Virtual time. It jumps from one event to the next, so an idle hour costs nothing. */
export class Clock {
	now = 0;

	private readonly timers = new Heap<() => void>();
	private deferred: Array<() => void> = [];

	unixSeconds(): number {
		return EPOCH + this.now;
	}

	at(time: number, event: () => void): void {
		this.timers.push(math.max(time, this.now), event);
	}

	after(seconds: number, event: () => void): void {
		this.at(this.now + seconds, event);
	}

	/** Runs at the first frame that is at least `seconds` away, and never in this one. */
	afterFrames(seconds: number, event: () => void): void {
		const frame = math.max(frameAt(this.now) + 1, math.ceil((this.now + seconds) / FRAME_SECONDS - ROUNDING));
		this.at(frame * FRAME_SECONDS, event);
	}

	defer(event: () => void): void {
		this.deferred.push(event);
	}

	/** A resumption point: runs all that was deferred, and all that this defers in turn. */
	drain(): void {
		while (!this.deferred.isEmpty()) {
			const events = this.deferred;
			this.deferred = [];
			for (const event of events) event();
		}
	}

	/** Says whether `isDone` came true in time. */
	runUntil(isDone: () => boolean, seconds: number): boolean {
		const deadline = this.now + seconds;
		this.drain();
		while (!isDone()) {
			if (this.timers.lowest() > deadline) {
				this.now = deadline;
				return isDone();
			}
			this.now = this.timers.lowest();
			this.timers.pop()!();
			this.drain();
		}
		return true;
	}
}
