/** Roblox allows 20 calls a minute for each player. The rest of them are kept for the moment that the player leaves. */
const CALLS_A_MINUTE = 15;
/** Samples stop a little sooner, which leaves room for the events that are counted. */
const CALLS_FOR_SAMPLES = 13;
/** While a player has made fewer than this, there is no need to batch what seldom repeats. */
const QUIET_CALLS = 6;
const BATCH_SECONDS = 30;

/** One call of AnalyticsService. It is given the sum of all that was added under its key. */
type Log = (total: number) => void;

interface Batch {
	readonly key: string;
	total: number;
	log: Log;
}

/** @internal One player's events on their way to Roblox. It keeps them within that player's share of the calls. */
export class Outbox {
	private sentAt: number[] = [];
	private readonly batches: Batch[] = [];
	private timer?: thread;

	/** Whether there is a batch of that key, or a call to spare for one. */
	hasRoomFor(key: string): boolean {
		return this.batchOf(key) !== undefined || this.load() < CALLS_A_MINUTE;
	}

	/** Sends an event now. It is for those that come once in a visit. */
	send(log: Log, amount = 1): void {
		this.sentAt.push(os.clock());
		// A failing service must not break the game.
		pcall(log, amount);
	}

	/** Sends an event now, or never if there is no call to spare. */
	sample(log: Log, value: number): void {
		if (this.load() < CALLS_FOR_SAMPLES) this.send(log, value);
	}

	/** Adds to a batch, which is sent later as one event, by the `log` that came last. */
	add(key: string, log: Log, amount = 1): void {
		const batch = this.batchOf(key) ?? { key, total: 0, log };
		if (!this.batches.includes(batch)) this.batches.push(batch);
		batch.total += amount;
		batch.log = log;
		this.timer ??= task.delay(BATCH_SECONDS, () => this.flush());
	}

	/** Sends an event now, unless the player is making many. */
	sendOrAdd(key: string, log: Log, amount = 1): void {
		if (this.load() < QUIET_CALLS && !this.batchOf(key)) this.send(log, amount);
		else this.add(key, log, amount);
	}

	/** Sends all that waits. Roblox may take no events for a player who has left. */
	close(): void {
		if (this.timer) task.cancel(this.timer);
		while (!this.batches.isEmpty()) this.sendOldest();
	}

	private flush(): void {
		while (!this.batches.isEmpty() && this.sentLately() < CALLS_A_MINUTE) this.sendOldest();
		this.timer = this.batches.isEmpty() ? undefined : task.delay(BATCH_SECONDS, () => this.flush());
	}

	private sendOldest(): void {
		const { log, total } = this.batches.shift()!;
		this.send(log, total);
	}

	private batchOf(key: string): Batch | undefined {
		return this.batches.find((batch) => batch.key === key);
	}

	private sentLately(): number {
		this.sentAt = this.sentAt.filter((time) => time > os.clock() - 60);
		return this.sentAt.size();
	}

	private load(): number {
		return this.sentLately() + this.batches.size();
	}
}
