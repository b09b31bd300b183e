import type { Clock } from "tools/util/clock";

const DAY_SECONDS = 24 * 60 * 60;

/** How many different ones an experience may use in a day. For currencies Roblox gives both 5 and 10. */
const CAPS = { funnel: 10, eventName: 100, currency: 5, transactionType: 20, item: 100, fields: 8000 };

export type Capped = keyof typeof CAPS;

export interface CustomEvent {
	readonly userId: number;
	readonly name: string;
	readonly value: number;
	/** The three custom fields, with "" for one that was left out. */
	readonly fields: ReadonlyArray<string>;
}

/** What the Creator Dashboard has taken in from AnalyticsService, and the limits that all servers share. */
export class Dashboard {
	readonly custom: CustomEvent[] = [];
	/** As "userId step name". */
	readonly onboarding: string[] = [];
	/** Why each event was dropped, or was filed under "Other". Roblox tells the script of neither. */
	readonly losses: string[] = [];

	private readonly names = new Map<string, Set<string>>();
	private readonly callTimes: number[] = [];

	constructor(
		private readonly clock: Clock,
		private readonly concurrentUsers: () => number,
	) {}

	/** Roblox does not say where its minutes begin, so the limit holds for any 60 seconds. */
	takesCall(): boolean {
		const { callTimes, clock } = this;
		while (!callTimes.isEmpty() && callTimes[0] <= clock.now - 60) callTimes.shift();
		callTimes.push(clock.now);
		if (callTimes.size() <= 120 + 20 * this.concurrentUsers()) return true;
		this.losses.push("too many calls in a minute");
		return false;
	}

	takesName(kind: Capped, name: string): boolean {
		const key = `${kind} ${this.clock.unixSeconds().idiv(DAY_SECONDS)}`;
		const used = this.names.get(key) ?? new Set<string>();
		this.names.set(key, used);
		// Counting a set is slow, and most names are in it already.
		if (used.has(name)) return true;
		const hasRoom = used.size() < CAPS[kind];
		if (hasRoom) used.add(name);
		else this.losses.push(`one ${kind} too many: ${name}`);
		return hasRoom;
	}
}
