import type { Clock } from "tools/util/clock";
import { currentOwner, owners, type Warden } from "./owner";
import { breach, mistake, need, witness } from "./strict";
import { spread } from "./values";

const MAX_DEFER_DEPTH = 80;

function threadFor(work: Callback | thread): thread {
	if (typeIs(work, "function")) return coroutine.create(work);
	need(work, "thread", "A task");
	return coroutine.status(work) === "dead" ? mistake("A dead thread cannot be resumed") : work;
}

/** A message and the game's part of a stack trace. The engine's own lines would only be in a maker's way. */
function withScriptLines(message: string, trace: string): string {
	return [message, ...trace.split("\n").filter((line) => line !== "" && line.sub(1, 6) !== "./out/")].join("\n    ");
}

/** The threads of one server or client. */
export class Scheduler {
	/** Once set, no thread runs again: the server crashed, or the client quit. */
	stopped = false;
	/** How many deferred calls led to the one that is running. */
	depth = 0;

	private readonly suspended = new Set<thread>();
	private lastBreach?: string;

	constructor(
		private readonly clock: Clock,
		private readonly onFault: (message: string) => void,
		private readonly warden?: Warden,
	) {}

	private readonly noteBreach = (message: string): void => {
		this.lastBreach = message;
		this.onFault(withScriptLines(message, debug.traceback()));
	};

	liveThreads(): number {
		return [...this.suspended].filter((thread) => coroutine.status(thread) !== "dead").size();
	}

	resume(thread: thread, ...args: unknown[]): void {
		if (this.stopped || coroutine.status(thread) === "dead") return;
		const { warden } = this;
		if (warden && owners.get(thread)?.isStopped === true && this.suspended.delete(thread)) return;
		const outer = witness.note;
		witness.note = this.noteBreach;
		warden?.enter(thread);
		const [ran, thrown] = coroutine.resume(thread, ...args);
		warden?.leave(thread);
		witness.note = outer;
		if (coroutine.status(thread) === "dead") this.suspended.delete(thread);
		else this.suspended.add(thread);
		if (ran) return;
		// Lune's coroutine.resume dresses the error up.
		const [message] = tostring(thrown).split("\nstack traceback:")[0].gsub("^runtime error: ", "");
		const owner = owners.get(thread);
		if (owner) owner.fail(owner.locate(message, thread), thread);
		else if (message !== this.lastBreach) this.onFault(withScriptLines(message, debug.traceback(thread)));
	}

	spawn(work: Callback | thread, ...args: unknown[]): thread {
		const thread = threadFor(work);
		this.resume(thread, ...args);
		return thread;
	}

	/** Runs `event` at the next resumption point, unless that makes a chain of more than `maxDepth`. */
	later(maxDepth: number, event: () => void): void {
		const depth = this.depth + 1;
		if (depth > maxDepth) {
			const [owner, message] = [currentOwner(), `Maximum re-entrancy depth (${maxDepth}) exceeded`];
			return owner ? owner.fail(owner.locate(message)) : this.noteBreach(message);
		}
		this.clock.defer(() => {
			this.depth = depth;
			event();
			this.depth = 0;
		});
	}

	/** Suspends the running thread. `arrange` gets the function that wakes it, and must not call it at once. */
	suspend<T = void>(arrange: (wake: (result: T) => void) => void): T {
		if (!coroutine.isyieldable()) mistake("A script yielded where it may not");
		const thread = coroutine.running();
		let woken = false;
		arrange((result) => {
			if (woken) return;
			woken = true;
			this.resume(thread, result);
		});
		return coroutine.yield()[0] as T;
	}

	/** Suspends for exactly this long, as a request does. */
	sleep(seconds: number): void {
		this.suspend((wake) => this.clock.after(seconds, wake));
	}

	/** Roblox's `task`. */
	library(): object {
		const { clock } = this;
		function afterFrames(seconds: number | undefined, event: () => void): void {
			need(seconds, "number?", "A duration");
			if (seconds !== seconds) breach("A duration must not be NaN");
			if (seconds !== math.huge) clock.afterFrames(seconds ?? 0, event);
		}
		return {
			spawn: (work: Callback | thread, ...args: unknown[]) => this.spawn(work, spread(args)),
			defer: (work: Callback | thread, ...args: unknown[]) => {
				const thread = threadFor(work);
				this.later(MAX_DEFER_DEPTH, () => this.resume(thread, spread(args)));
				return thread;
			},
			delay: (seconds: number | undefined, work: Callback | thread, ...args: unknown[]) => {
				const thread = threadFor(work);
				this.suspended.add(thread);
				afterFrames(seconds, () => this.resume(thread, spread(args)));
				return thread;
			},
			wait: (seconds?: number) => {
				const startedAt = clock.now;
				this.suspend((wake) => afterFrames(seconds, wake));
				return clock.now - startedAt;
			},
			cancel: (thread: thread) => {
				need(thread, "thread", "The argument of task.cancel");
				coroutine.close(thread);
				this.suspended.delete(thread);
			},
		};
	}
}
