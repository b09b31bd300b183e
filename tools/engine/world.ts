import "./classes";
import { Cloud } from "./cloud/cloud";
import { Clock } from "tools/util/clock";
import { Dice } from "tools/util/dice";
import { Makers, type ScriptOptions } from "./makers/makers";
import type { Place } from "./place";
import { Server, type ServerOptions } from "./server";

export interface WorldOptions {
	readonly seed?: number;
	/** By default, as the place's SignalBehavior says. */
	readonly signals?: "deferred" | "immediate";
	/** If given, the maker's own scripts run too. */
	readonly scripts?: ScriptOptions;
}

/** One experience: its servers, their clients and the cloud that they share, all on one virtual clock. */
export class World {
	readonly clock = new Clock();
	readonly dice: Dice;
	readonly cloud: Cloud;
	readonly servers: Server[] = [];
	readonly deferredSignals: boolean;
	/** Script errors, infinite yields and breaches, from every server and client. */
	readonly faults: string[] = [];
	/** The ids of sounds that never load. */
	readonly missingSounds = new Set<string>();
	/** Properties whose change fires no signal. The reference allows that for any that changes often, such as CFrame. */
	readonly silentProperties = new Set<string>();
	/** Whether `os.clock` counts the time that work really takes, too. Only a benchmark can bear that. */
	isWorkTimed = false;
	/** Missing if there are no scripts of the maker's to run. */
	readonly makers?: Makers;

	constructor(
		readonly place: Place,
		options: WorldOptions = {},
	) {
		this.dice = new Dice(options.seed ?? 1);
		this.cloud = new Cloud(this);
		const theirs = options.scripts && place.theirScripts();
		if (theirs && !theirs.isEmpty()) this.makers = new Makers(this.clock, theirs, options.scripts!);
		const workspace = place.blueprint.children.find(({ className }) => className === "Workspace");
		const pinned = workspace?.read("SignalBehavior") === Enum.SignalBehavior.Deferred;
		this.deferredSignals = options.signals === undefined ? pinned : options.signals === "deferred";
	}

	startServer(options: ServerOptions = {}): Server {
		const server = new Server(this, `server ${this.servers.size() + 1}`, options.place ?? this.place, options);
		this.servers.push(server);
		server.start();
		return server;
	}

	run(seconds: number): void {
		this.clock.runUntil(() => false, seconds);
	}

	/** Says whether `isDone` came true in time. */
	runUntil(isDone: () => boolean, seconds: number): boolean {
		return this.clock.runUntil(isDone, seconds);
	}
}
