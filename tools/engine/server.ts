import type { Client } from "./client";
import { ServerAllowance } from "./cloud/allowance";
import { Realm } from "./realm";
import { Guest, type GuestOptions } from "./guest";
import { restore, type Snapshot } from "./net/snapshot";
import type { Place } from "./place";
import { Runtime } from "./runtime";
import type { EditSession } from "./studio/session";
import type { World } from "./world";

export interface ServerOptions {
	/** A play-test in Studio, and how far it gets to the data stores. */
	readonly studio?: "unpublished" | "apiOff" | "apiOn";
	/** Runs as a script would, before the game's own: the place to edit the world or the config. */
	readonly before?: (server: Server) => void;
	readonly beforeClient?: (client: Client) => void;
	/** Another version of the game than the world's. */
	readonly place?: Place;
	/** For another place of the same experience. */
	readonly placeId?: number;
	readonly clockSkewSeconds?: number;
	/** For a play-test of what Studio has open: that session, and its services as they were. */
	readonly edit?: EditSession;
	readonly tree?: Snapshot[];
	/** Whether the maker's own scripts start before the game's. */
	readonly theirsFirst?: boolean;
}

const CLOSE_LIMIT_SECONDS = 30;

export class Server extends Realm {
	readonly isServer = true;
	readonly guests: Guest[] = [];
	readonly closers: Callback[] = [];
	readonly allowance: ServerAllowance;
	readonly runtime: Runtime;
	/** When it stopped for good, by the world's clock. */
	stoppedAt?: number;
	isClosing = false;

	constructor(
		world: World,
		name: string,
		readonly place: Place,
		readonly options: ServerOptions,
	) {
		super(world, name, world.deferredSignals, options.studio !== undefined);
		this.clockSkewSeconds = options.clockSkewSeconds ?? 0;
		this.allowance = new ServerAllowance(this.clock, () => this.guests.size());
		const services =
			options.tree?.map((snapshot) => restore(this, snapshot)) ??
			place.blueprint.children.map((service) => service.build(this));
		for (const service of services) service.setParent(this.root);
		this.service("Players");
		this.runtime = new Runtime(this);
	}

	start(): void {
		const { before } = this.options;
		if (before) this.scheduler.spawn(before, this);
		// Roblox promises no order, so servers take turns.
		const areTheirsFirst = this.options.theirsFirst ?? this.world.servers.size() % 2 === 1;
		if (areTheirsFirst) this.runtime.startTheirs();
		for (const service of [this.service("ServerScriptService"), this.service("Workspace")]) {
			for (const root of [service, ...service.children])
				if (this.place.isOurs(root)) this.runtime.startAll(root, "Script");
		}
		if (!areTheirsFirst) this.runtime.startTheirs();
		this.clock.drain();
	}

	join(userId: number, options: GuestOptions = {}): Guest {
		assert(!this.isClosing, `${this.name} takes no more players`);
		const guest = new Guest(this, userId, options);
		if ((this.world.cloud.bannedUntil.get(userId) ?? 0) > this.clock.now) {
			guest.disconnect();
			return guest;
		}
		this.allowance.settle();
		this.guests.push(guest);
		guest.arrive();
		return guest;
	}

	/** Roblox does not say whether players leave before BindToClose runs, or after. */
	shutDown(playersLeave: "first" | "last" = "first"): void {
		if (this.isClosing) return;
		this.isClosing = true;
		const sendAway = (): void => [...this.guests].forEach((guest) => guest.leave());
		if (playersLeave === "first") sendAway();

		let running = this.closers.size() + 1;
		const finishOne = (): void => {
			if (--running === 0) this.crash();
		};
		for (const closer of this.closers) {
			this.scheduler.spawn(() => {
				closer(Enum.CloseReason.DeveloperShutdown);
				finishOne();
			});
		}
		this.clock.afterFrames(0, () => {
			sendAway();
			finishOne();
		});
		this.clock.after(CLOSE_LIMIT_SECONDS, () => this.crash());
	}

	/** No script runs again. Writes that have left the server may still land. */
	crash(): void {
		this.isClosing = true;
		this.scheduler.stopped = true;
		this.stoppedAt ??= this.clock.now;
		for (const guest of this.guests) guest.disconnect();
		this.guests.clear();
	}
}
