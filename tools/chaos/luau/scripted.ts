import { placeOf, type Studio } from "tools/testing/places";
import { Obby, STORE } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import { nodeOf } from "tools/engine/instances/proxy";
import type { Place } from "tools/engine/place";
import type { Server } from "tools/engine/server";
import { Crowd, USERS } from "../crowd";
import type { Log } from "../log";
import { type Action, actOnce, MISHAPS, TRAVELS } from "../travel";
import { TIMEOUT_SECONDS } from "../weather";
import { Judge } from "./judge";
import { type Deed, type Effect, firstSave, type Values } from "./plain-table";
import { MAKERS_SCRIPT } from "./script";

const STEPS = 70;
const SETTLE_SECONDS = TIMEOUT_SECONDS + 40;
const LAST_VISIT_SECONDS = 15;
const KINDS = "earn earn race find sell die date name reward countStats setStat buy buy spend spend".split(" ");
const ON_LEAVING = ["earn", "die", "date", "name", "countStats"];

export function layScripts(studio: Studio): void {
	studio.row(2).serverScript(MAKERS_SCRIPT);
	studio.script("Judge", studio.file.GetService("ServerStorage"), "return {}", "ModuleScript");
}

const scriptedPlace = placeOf(layScripts);

type Hooks = Record<string, Callback> & { deeds: Record<string, Callback> };

/** A run in which a maker's Luau changes the saves. */
class Scripted extends Crowd {
	readonly judges = new Map<number, Judge>();

	constructor(seed: number, events: Record<string, number>, place: Place) {
		super(new Obby(place, { seed, signals: seed % 2 === 0 ? "deferred" : "immediate", scripts: {} }), events);
		const { obby, log, weather } = this;
		weather.isOnlySlow = seed % 3 === 0;
		for (const userId of USERS) {
			const judge = new Judge(userId, log, obby.clock, weather.isOnlySlow);
			this.judges.set(userId, judge);
			obby.cloud.storage.watchers.push(
				(commit) => commit.store === `${STORE}/global` && commit.key === `Player_${userId}` && judge.onCommit(commit),
			);
			obby.seed(firstSave(), userId);
		}
	}

	newServer(): Server {
		return this.obby.start({ before: (server) => this.connect(server.require<Hooks>("ServerStorage.Judge")) });
	}

	noteShutdown(): void {}

	/** Anyone who is connected, whether or not their save has loaded, does a few things in one frame. */
	runScript(): void {
		const guests: Guest[] = [];
		for (const server of this.obby.servers) for (const guest of server.guests) guests.push(guest);
		const guest: Guest | undefined = this.dice.pick(guests);
		if (!guest) return;
		const { deeds } = guest.server.require<Hooks>("ServerStorage.Judge");
		for (let count = this.dice.integer(1, 3); count > 0; count--) {
			const deed = this.ask(guest, this.dice.pick(KINDS));
			guest.server.scheduler.spawn(deeds[deed.kind], guest.player, deed);
		}
		if (this.dice.chance(0.15)) this.obby.clock.after(this.dice.between(0, 1), () => this.leave(guest));
	}

	private ask(guest: Guest, kind: string): Deed {
		return this.judges.get(guest.userId)!.ask(guest, kind, this.dice.integer(1, 1000));
	}

	private connect(hooks: Hooks): void {
		const judgeOf = ({ visit }: Deed): Judge => this.judges.get(visit.userId)!;
		const guestOf = (player: Player): Guest => nodeOf(player).state as Guest;
		hooks.ask = (player: Player, kind: string) => this.ask(guestOf(player), kind);
		hooks.saw = (deed: Deed, values: Values) => judgeOf(deed).saw(deed, values);
		hooks.did = (deed: Deed, effect: Effect, done: Set<string>) => judgeOf(deed).did(deed, effect, done);
		hooks.paid = (deed: Deed, isPaid: boolean) => judgeOf(deed).paid(deed, isPaid);
		hooks.gaveUp = (deed: Deed) => (deed.isGivenUp = true);
		hooks.onLeaving = (player: Player) => {
			const guest = guestOf(player);
			this.judges.get(guest.userId)!.noteLeaving(guest);
			return ON_LEAVING.filter(() => this.dice.chance(0.25));
		};
	}
}

/** `place` is another build of the game, laid with `layScripts`. */
export function runScripted(seed: number, events: Record<string, number>, place = scriptedPlace()): Log {
	const run = new Scripted(seed, events, place);
	const { obby, log, weather } = run;
	const actions: Array<Action<Scripted>> = [
		[45, () => run.runScript()],
		...TRAVELS,
		...(weather.isOnlySlow ? [] : MISHAPS),
	];
	for (let step = 0; step < STEPS; step++) {
		actOnce(run, actions);
		obby.run(run.dice.next() ** 2 * 6);
	}

	weather.isCalm = true;
	log.note("calm");
	for (const { guests } of obby.servers) for (const guest of [...guests]) run.leave(guest);
	// The first visit clears away a dead server's lock, which others may be waiting to borrow. The second reads their mail.
	for (const _ of $range(1, 2)) {
		obby.run(SETTLE_SECONDS);
		const server = run.newServer();
		const visits = USERS.map((userId) => run.join(userId, server));
		obby.run(LAST_VISIT_SECONDS);
		for (const guest of visits) run.leave(guest);
	}
	obby.run(LAST_VISIT_SECONDS);

	run.judges.forEach((judge) => judge.checkEnd());
	for (const { outcome, message } of obby.makers!.report()) log.check(outcome === "ran", message);
	for (const fault of obby.faults) log.check(false, fault);
	return log;
}
