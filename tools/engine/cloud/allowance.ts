import type { Clock } from "tools/util/clock";

/** Requests a minute: a server's base and share for each player, then the whole experience's. */
const LIMITS = {
	StandardRead: [60, 40, 300, 40],
	StandardWrite: [60, 40, 300, 20],
	StandardList: [5, 2, 300, 2],
	StandardRemove: [60, 40, 300, 40],
	OrderedRead: [60, 40, 300, 40],
	OrderedWrite: [30, 5, 300, 20],
	OrderedList: [5, 2, 300, 2],
	OrderedRemove: [30, 5, 300, 40],
} as const;

export type Charge = keyof typeof LIMITS;

const QUEUE_PLACES = 30;
const QUEUE_POLL_SECONDS = 0.05;

/** It starts full and holds at most a minute's worth. Roblox's own head start and cap are not documented. */
export class Bucket {
	private tokens: number;
	private limit: number;
	private countedAt: number;

	/** A server's budget fills faster when a player joins. With `growsAtOnce`, their whole share is there at once. */
	constructor(
		private readonly clock: Clock,
		readonly perMinute: () => number,
		private readonly growsAtOnce = false,
	) {
		this.tokens = this.limit = perMinute();
		this.countedAt = clock.now;
	}

	left(): number {
		const limit = this.perMinute();
		const grown = this.growsAtOnce ? math.max(0, limit - this.limit) : 0;
		this.tokens = math.min(this.tokens + grown + ((this.clock.now - this.countedAt) * limit) / 60, limit);
		[this.limit, this.countedAt] = [limit, this.clock.now];
		return math.floor(this.tokens);
	}

	/** Says whether there was enough. */
	take(amount = 1): boolean {
		const hasRoom = this.left() >= amount;
		if (hasRoom) this.tokens -= amount;
		return hasRoom;
	}
}

export function bucketsFor(
	clock: Clock,
	scope: "server" | "experience",
	players: () => number,
): Record<Charge, Bucket> {
	const buckets = {} as Record<Charge, Bucket>;
	const offset = scope === "server" ? 0 : 2;
	for (const [charge, limits] of pairs(LIMITS)) {
		buckets[charge] = new Bucket(clock, () => limits[offset] + limits[offset + 1] * players(), scope === "experience");
	}
	return buckets;
}

interface Queued {
	readonly charges: ReadonlyArray<Charge>;
	readonly admit: () => void;
}

/** One server's data store budgets, and the queues in which its requests wait for them. */
export class ServerAllowance {
	readonly buckets: Record<Charge, Bucket>;
	/** The most requests that ever waited in one queue. */
	longestQueue = 0;

	private readonly queues = new Map<string, Queued[]>();

	constructor(
		private readonly clock: Clock,
		players: () => number,
	) {
		this.buckets = bucketsFor(clock, "server", players);
	}

	/** Call before the number of players changes, so that the time until now is credited at the old rate. */
	settle(): void {
		for (const [, bucket] of pairs(this.buckets)) bucket.left();
	}

	/** Charges the request now if it may go at once. */
	tryNow(queueName: string, charges: ReadonlyArray<Charge>): boolean {
		return (this.queues.get(queueName)?.isEmpty() ?? true) && this.charge(charges);
	}

	isFull(queueName: string): boolean {
		return (this.queues.get(queueName)?.size() ?? 0) >= QUEUE_PLACES;
	}

	enqueue(queueName: string, request: Queued): void {
		const queue = this.queues.get(queueName) ?? [];
		this.queues.set(queueName, queue);
		if (queue.push(request) === 1) this.serveSoon(queue);
		this.longestQueue = math.max(this.longestQueue, queue.size());
	}

	private charge(charges: ReadonlyArray<Charge>): boolean {
		return (
			charges.every((charge) => this.buckets[charge].left() >= 1) &&
			charges.every((charge) => this.buckets[charge].take())
		);
	}

	private serveSoon(queue: Queued[]): void {
		this.clock.after(QUEUE_POLL_SECONDS, () => {
			while (!queue.isEmpty() && this.charge(queue[0].charges)) this.clock.defer(queue.shift()!.admit);
			if (!queue.isEmpty()) this.serveSoon(queue);
		});
	}
}
