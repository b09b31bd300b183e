/** Some hours of a busy script, through an outage. */
export const MOST_TURNS = 10_000;

/** Something that needs the real save. */
export interface Turn {
	readonly run: () => void;
	/** Called instead, if it will never run. */
	readonly cancel?: () => void;
	/** Whether it still runs for a player who left before their save was ever held. */
	readonly isKept: boolean;
}

/** The code that waits for this server to hold a save, in the order that it came. */
export class Turns {
	/** Whether one is running now. What it calls is part of its turn, and so passes the queue. */
	isRunning = false;
	private queue: Turn[] = [];

	constructor(private readonly isHeld: () => boolean) {}

	size(): number {
		return this.queue.size();
	}

	/** Runs it now if it can, and otherwise queues it. */
	take(turn: Turn): void {
		if (this.isHeld() && (this.isRunning || this.queue.isEmpty())) this.run(turn);
		else this.queue.push(turn);
	}

	runQueue(): void {
		while (this.isHeld() && !this.queue.isEmpty()) this.run(this.queue.shift()!);
	}

	cancel(isCancelled: (turn: Turn) => boolean): void {
		const cancelled = this.queue.filter(isCancelled);
		this.queue = this.queue.filter((turn) => !isCancelled(turn));
		for (const { cancel } of cancelled) if (cancel) task.spawn(cancel);
	}

	takeOver(earlier: Turns): void {
		this.queue = earlier.queue;
		earlier.queue = [];
	}

	private run({ run }: Turn): void {
		const wasRunning = this.isRunning;
		this.isRunning = true;
		task.spawn(run);
		this.isRunning = wasRunning;
	}
}
