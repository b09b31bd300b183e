import type { SaveRecord } from "server/saves/record/envelope";
import type { Field } from "shared/saves/field";
import type { Realm } from "tools/engine/realm";
import type { GuestOptions } from "tools/engine/guest";
import type { Place } from "tools/engine/place";
import type { Server, ServerOptions } from "tools/engine/server";
import { World } from "tools/engine/world";
import { pinConfig, STORE, type TestConfig } from "./pinned-config";
import { hasFeature, tenStages } from "./places";
import { Visitor } from "./visitor";

export { pinConfig, STORE, type TestConfig };
export const USER = 1;

export function configOf(realm: Realm): TestConfig {
	return realm.require<{ config: TestConfig }>("ReplicatedStorage.ObbyShared.config").config;
}

export function savesOf(server: Server) {
	return server.require<typeof import("server/saves")>("ServerScriptService.ObbyServer.saves");
}

/** Declares one more save field on a server that has not started, as a line in save-fields.ts would. */
export function addSaveField(realm: Realm, name: string, initial: unknown, options: Partial<Field> = {}): void {
	const { saveFields } = realm.require<{ saveFields: Record<string, Field> }>(
		"ReplicatedStorage.ObbyShared.save-fields",
	);
	saveFields[name] = { check: (value): value is unknown => typeOf(value) === typeOf(initial), initial, ...options };
}

export const [SKIP, SKIP_PACK, PASS] = [101, 110, 200];

export function sellThings({ purchases }: TestConfig): void {
	purchases.doubleCoinsPass = PASS;
	purchases.products = [
		{ id: SKIP, name: "Buy 1 skip", grants: { Skips: 1 } },
		{ id: SKIP_PACK, name: "Buy 10 skips", grants: { Skips: 10 } },
	];
}

interface Options extends ServerOptions {
	readonly config?: (config: TestConfig) => void;
}

/** A world that runs the built game. */
export class Obby extends World {
	/** Otherwise a scenario fails if one of the maker's scripts does. */
	expectsScriptFaults = false;

	/** The server that `join` uses: the latest one, or a new one. */
	server(): Server {
		return this.servers[this.servers.size() - 1] ?? this.start();
	}

	start(options: Options = {}): Server {
		function configure(realm: Realm): void {
			pinConfig(configOf(realm));
			options.config?.(configOf(realm));
		}
		return this.startServer({
			...options,
			beforeClient: configure,
			before: (server) => {
				configure(server);
				options.before?.(server);
			},
		});
	}

	/** Joins, and does not wait. Coins stand still unless the scenario asks, as spinning them takes most of the time. */
	arrive(userId = USER, options: GuestOptions = {}): Visitor {
		return new Visitor(this.server().join(userId, { reducedMotion: true, ...options }));
	}

	/** Joins, and waits until the player stands. */
	join(userId = USER, options: GuestOptions = {}): Visitor {
		return this.arrive(userId, options).waitUntilStanding();
	}

	/** Leaves, and joins a new server. */
	rejoin(visitor: Visitor, options: Options = {}): Visitor {
		visitor.leave();
		this.start(options);
		return this.join(visitor.guest.userId, visitor.guest.options);
	}

	record(userId = USER): SaveRecord | undefined {
		return this.cloud.storage.read(STORE, `Player_${userId}`);
	}

	/** Gives a player a stored save. */
	seed(data: object, userId = USER, envelope: object = {}): void {
		this.cloud.storage.write(STORE, `Player_${userId}`, { Format: 1, DataId: 10, Seen: {}, Data: data, ...envelope });
	}

	/** The data store calls so far. */
	requests(): number {
		return this.cloud.calls.filter(({ target }) => target === `${STORE}/global`).size();
	}

	/** Takes the faults that a scenario means to cause. */
	takeFaults(): string {
		const text = this.faults.join("\n");
		this.faults.clear();
		return text;
	}
}

type Scenario = (name: string, play: (obby: Obby) => void, place?: () => Place) => void;

/**
 * Each scenario runs under deferred and immediate signals, and fails on any script error.
 * `features` are the optional ones that they need. Where a maker has removed one, they do not run.
 */
export function scenarios(
	it: (name: string, test: () => void) => void,
	usualPlace = tenStages,
	...features: string[]
): Scenario {
	return (name, play, place = usualPlace) => {
		if (!features.every(hasFeature)) return;
		for (const [seed, signals] of [
			[1, "deferred"],
			[2, "immediate"],
		] as const) {
			it(`${name} (${signals})`, () => {
				const obby = new Obby(place(), { seed, signals, scripts: {} });
				const [passed, failure] = xpcall(
					() => play(obby),
					(thrown) => debug.traceback(tostring(thrown), 2),
				);
				for (const { outcome, message } of obby.makers?.report() ?? [])
					if (outcome !== "ran" && !obby.expectsScriptFaults) obby.faults.push(message);
				if (!passed || !obby.faults.isEmpty()) error(`${obby.faults[0] ?? ""}\n${passed ? "" : failure}`, 0);
			});
		}
	};
}
