import type { Server } from "../server";
import type { World } from "../world";
import { Bucket, bucketsFor, type Charge } from "./allowance";
import { Configs } from "./configs";
import { Dashboard } from "./dashboard";
import { Market } from "./market";
import { Social } from "./social";
import { Storage } from "./storage";
import type { Row } from "./translations";

const KEY_WRITE_KILOBYTES_PER_MINUTE = 4 * 1024;
const KEY_READ_KILOBYTES_PER_MINUTE = 25 * 1024;

export interface Call {
	readonly server: Server;
	/** Such as "UpdateAsync" or "PublishAsync". */
	readonly method: string;
	/** The store's name and scope, or the service's name. */
	readonly target: string;
	readonly key?: string;
}

/** What goes wrong with one call. */
export interface Trouble {
	/** How long it takes, in place of the usual. `math.huge` hangs. */
	readonly seconds?: number;
	/** It throws this. */
	readonly error?: string;
	/** It throws, but its write lands all the same: this long after the error, or at 0 just before it. */
	readonly landsAfter?: number;
	/** It reaches the store and its write lands, but no answer ever comes. */
	readonly isUnanswered?: boolean;
	/** A message is sent, but nobody gets it. */
	readonly isLost?: boolean;
}

export const OUTAGE: Trouble = { error: "502: API Services rejected request with error. InternalServerError" };
export const LOST_REPLY: Trouble = { error: "504: Failed to parse response from the server.", landsAfter: 0 };

/** Roblox's web services, as all the servers of one experience share them. */
export class Cloud {
	readonly storage: Storage;
	readonly buckets: Record<Charge, Bucket>;
	readonly market = new Market();
	readonly social = new Social();
	/** As "userId badgeId". */
	readonly badges = new Set<string>();
	/** The funnel and economy events, as lines of text. `dashboard` has the other kinds. */
	readonly analytics: string[] = [];
	readonly dashboard: Dashboard;
	readonly configs = new Configs();
	/** The game's localization table on Roblox's site. */
	readonly translations: Row[] = [];
	readonly bannedUntil = new Map<number, number>();
	/** The ids that this game knows people by, by their global ids. Everyone else has one id. */
	readonly scopedIds = new Map<number, number>();
	requestSeconds = 0.1;
	messageSeconds = 1;
	/** Asked once for each call. Tests replace it to inject faults. */
	trouble: (call: Call) => Trouble | undefined = () => undefined;

	/** Whether messages reach a server. */
	hears: (server: Server) => boolean = () => true;

	/** Every call that left a server, oldest first. */
	readonly calls: Array<Call & { readonly at: number }> = [];
	/** Calls that had to queue for budget, or were refused by a limit of the experience, of a key or of a full queue. */
	throttled = 0;

	private readonly keyBuckets = new Map<string, Bucket>();
	private peak = { users: 0, at: 0 };

	constructor(private readonly world: World) {
		this.storage = new Storage(world.clock);
		this.buckets = bucketsFor(world.clock, "experience", () => this.concurrentUsers());
		this.dashboard = new Dashboard(world.clock, () => this.concurrentUsers());
	}

	// Roblox does not say how it counts them. Here a player counts for a minute after leaving.
	private concurrentUsers(): number {
		const { servers, clock } = this.world;
		const users = servers.reduce((sum, server) => sum + server.guests.size(), 0);
		if (users >= this.peak.users || clock.now - this.peak.at > 60) this.peak = { users, at: clock.now };
		return this.peak.users;
	}

	/** Notes a call, and says what will go wrong with it. */
	begin(call: Call): Trouble {
		this.calls.push({ ...call, at: this.world.clock.now });
		return this.trouble(call) ?? {};
	}

	/** A call that only takes its time and may fail, as most services' do. */
	perform(call: Call): Trouble {
		const trouble = this.begin(call);
		call.server.scheduler.sleep(trouble.seconds ?? this.requestSeconds);
		return trouble.error === undefined ? trouble : error(trouble.error, 0);
	}

	/** Says whether a key has the throughput left for this many bytes. */
	chargeKey(direction: "read" | "write", store: string, key: string, bytes: number): boolean {
		const name = `${direction} ${store} ${key}`;
		const limit = direction === "read" ? KEY_READ_KILOBYTES_PER_MINUTE : KEY_WRITE_KILOBYTES_PER_MINUTE;
		if (!this.keyBuckets.has(name)) this.keyBuckets.set(name, new Bucket(this.world.clock, () => limit));
		return this.keyBuckets.get(name)!.take(math.max(1, math.ceil(bytes / 1024)));
	}
}
