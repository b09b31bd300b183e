import { Players } from "@rbxts/services";
import type { Field } from "shared/saves/field";
import type { SaveStatus } from "shared/saves/status";
import { Signal } from "shared/util/signal";
import { frozenCopy } from "shared/util/tables";
import { warnOnce } from "shared/util/warn-once";
import type { Change, ChangeOf } from "./record/changes";
import { now } from "./cloud/clock";
import { decodeData, encodeChanges } from "./convert";
import { changesOfEdit, changesOfUpdate, type Draft } from "./draft";
import { ask, type Decide, decidingOnce } from "./record/claiming";
import { assertSoundFields, type Schema, withDefaults } from "./record/schema";
import type { SpendOptions } from "./record/spend";
import { CLOSED, type Dropped, refusal, type Result } from "./session/result";
import type { Session } from "./session/session";
import { MOST_TURNS, type Turn } from "./session/turns";
import { FAREWELL_SECONDS, type Store } from "./store";

type Decision<Data> = (data: Data) => Array<ChangeOf<Data>> | undefined;

// Past the first, a player whose save is locked or failing starts on what is known. Past the second, on anything.
const PATIENCE_SECONDS = 2;
const SLOW_LOAD_SECONDS = 8;

const TOO_LATE =
	`A change to a save was dropped, as it came more than ${FAREWELL_SECONDS} seconds after its player had left. ` +
	"In a loop, write `while player.Parent do`.";

/** The calls that game code uses. None of them throws on store trouble. */
export class Saves<Data> {
	/** The real save has been read for the first time. Until then, `read` gives defaults plus this visit's changes. */
	readonly loaded = new Signal<[player: Player, data: Data]>();
	/** This server holds the save, for the first time in this visit. */
	readonly held = new Signal<[player: Player]>();
	/** A spend has stored a receipt that the save did not have. */
	readonly receiptStored = new Signal<[player: Player, receipt: string]>();
	/** Changes have been stored. */
	readonly saved = new Signal<[player: Player]>();
	/** A request failed. `status` says whether it will be retried. */
	readonly failed = new Signal<[player: Player, message: string]>();
	/** Changes that had been taken did not count on the stored save. */
	readonly dropped = new Signal<[player: Player, dropped: Dropped]>();
	/** The save is about to be let go. Listeners must not yield. */
	readonly closing = new Signal<[player: Player]>();
	/** This server has written the save for the last time. */
	readonly released = new Signal<[player: Player]>();
	/** A field has been added while the game runs. */
	readonly defined = new Signal<[name: string, field: Field]>();

	private readonly sessions = new Map<Player, Session>();
	private readonly decoded = new WeakMap<object, Data>();
	/** When each player left, and until when scripts may use their save, by os.clock. */
	private readonly departed = new WeakMap<Player, { readonly at: number; farewellEndsAt: number }>();
	private readonly schema: Schema;

	constructor(private readonly store: Store) {
		this.schema = store.context.schema;
	}

	/** Adds or replaces a field while the game runs. Saves that are open gain its default, unless they hold it already. */
	define(name: string, field: Field): void {
		assertSoundFields({ fields: { [name]: field }, migrations: [] });
		(this.schema.fields as Record<string, Field>)[name] = { ...field, initial: frozenCopy(field.initial) };
		this.store.fillDefaults();
		this.defined.fire(name, field);
	}

	/** The real save, frozen. Yields until this server holds it. Missing if the player goes first, or plays unsaved. */
	get(player: Player): Data | undefined {
		return this.waitForTurn(player, () => this.read(player));
	}

	/** Lets `edit` change a draft of the real save, once, even if the player has left by then. Yields until it has run. */
	update(player: Player, edit: (draft: Draft<Data>) => void): Result {
		const run = (): Result =>
			this.warnIfInvalid(this.changeBy(player, (data) => changesOfUpdate(this.schema.fields, data, edit)));
		return this.waitForTurn(player, run, true) ?? CLOSED;
	}

	/** Runs `work` while this server holds the save: now, or in its turn, even if the player has left. It never yields. */
	whenHeld(player: Player, work: () => void, onCancel?: () => void): void {
		this.takeTurn(player, { run: work, cancel: onCancel, isKept: true });
	}

	/** @internal Runs `work` in its turn, and yields for its answer. The caller goes on within that same turn. */
	waitForTurn<T>(player: Player, work: () => T, isKept = false): T | undefined {
		const ended = new Signal();
		let outcome: { readonly answer?: T } | undefined;
		function finish(answer?: T): void {
			outcome = { answer };
			ended.fire();
		}
		this.takeTurn(player, { run: () => finish(work()), cancel: finish, isKept });
		if (!outcome) ended.wait();
		return outcome!.answer;
	}

	/** The save as it stands, frozen. It never waits, so it may be a guess. */
	read(player: Player): Data {
		const data = this.sessionOf(player)?.ledger.data ?? withDefaults(this.schema, {});
		if (!this.decoded.has(data)) this.decoded.set(data, decodeData(this.schema.fields, data) as Data);
		return this.decoded.get(data)!;
	}

	/** @internal For a player who has left: whether another server has set the field since then, and since `calledAt` (os.clock). */
	wasSetElsewhere(player: Player, name: string, calledAt: number): boolean {
		const departure = this.departed.get(player);
		if (!departure) return false;
		const session = this.sessionOf(player);
		const setAt = session?.taken?._setAt?.[name] ?? 0;
		if (setAt === session?.ownSetAt.get(name)) return false;
		const millisecondsAgo = math.floor((os.clock() - math.max(calledAt, departure.at)) * 1000);
		return setAt > now() - millisecondsAgo;
	}

	/** Whether `read` rests on the real save yet. */
	isLoaded(player: Player): boolean {
		return this.sessionOf(player)?.ledger.isRead ?? false;
	}

	status(player: Player): SaveStatus {
		return this.sessionOf(player)?.status() ?? "off";
	}

	/** Makes the changes as one. They show at once and are stored with the next write, even before the save has loaded. */
	change(player: Player, ...changes: Array<ChangeOf<Data>>): Result {
		return this.warnIfInvalid(
			this.sessionOf(player)?.change(encodeChanges(this.schema.fields, changes as Change[])) ?? CLOSED,
		);
	}

	/** @internal Makes the changes that a maker's function gives. It runs once, and a throw or a yield refuses them. */
	changeBy(player: Player, decide: (data: never) => Change[]): Result {
		const session = this.sessionOf(player);
		if (!session) return CLOSED;
		const asked = ask(() => decide(this.read(player) as never));
		if ("problem" in asked) return refusal("invalid", asked.problem);
		return session.change(encodeChanges(this.schema.fields, asked.answer));
	}

	/** Lets `edit` change a draft of the save in place, and makes the changes as one. It runs once, and must not yield. */
	edit(player: Player, edit: (draft: Draft<Data>) => void): Result {
		return this.warnIfInvalid(this.changeBy(player, (data) => changesOfEdit(this.schema.fields, data, edit)));
	}

	/** As `change`, for a reward that depends on the save. If that has not loaded, `decide` runs again once it has. */
	derive(player: Player, decide: Decision<Data>): Result {
		const [session, onStored] = [this.sessionOf(player), this.onStored(decide)];
		if (!session) return CLOSED;
		const asked = ask(() => onStored(session.ledger.data) ?? []);
		return this.warnIfInvalid(
			"problem" in asked ? refusal("invalid", asked.problem) : session.change(asked.answer, onStored),
		);
	}

	/** For changes that the save must allow, such as a purchase. Yields; they show only once they are stored. */
	spend(player: Player, decide: Decision<Data>, options: SpendOptions = {}): Result {
		// A spend whose receipt is stored already is never decided.
		let wasDecided = false;
		let onStored = this.onStored((data) => {
			wasDecided = true;
			return decide(data);
		});
		if (options.decidesOnce === true) onStored = decidingOnce(this.schema, onStored);
		const result = this.sessionOf(player)?.spend({ ...options, decide: onStored }) ?? CLOSED;
		// What a buyer is given next must still be stored.
		const departure = this.departed.get(player);
		if (departure && result.ok) departure.farewellEndsAt = os.clock() + FAREWELL_SECONDS;
		if (result.ok && wasDecided && options.receipt !== undefined) this.receiptStored.fire(player, options.receipt);
		return this.warnIfInvalid(result);
	}

	/** Yields until every change made so far is stored. It tells of one that was dropped since the last call. */
	saveNow(player: Player): Result {
		return this.sessionOf(player)?.saveNow() ?? CLOSED;
	}

	/** As `saveNow`, but it only says whether the save can be written, and leaves the telling to that. */
	flush(player: Player): boolean {
		return this.sessionOf(player)?.flush() ?? false;
	}

	/** Calls back now, and whenever the field changes. Returns a function that stops it. */
	watch<Name extends keyof Data>(player: Player, field: Name, onValue: (value: Data[Name]) => void): () => void {
		const session = this.sessionOf(player);
		if (!session) return () => {};
		let last = session.ledger.data[field as string];
		const stop = session.updated.connect(() => {
			const stored = session.ledger.data[field as string];
			if (stored === last || !this.sessions.has(player)) return;
			last = stored;
			onValue(this.read(player)[field]);
		});
		task.spawn(onValue, this.read(player)[field]);
		return stop;
	}

	/** Yields until the player should start: at once as a rule, and never for long. */
	waitUntilReady(player: Player): void {
		const session = this.sessionOf(player);
		const startedAt = os.clock();
		while (session && !session.holdsLock && !session.isOver) {
			const isSlow = session.status() === "loading" && !session.ledger.isRead;
			const secondsLeft = startedAt + (isSlow ? SLOW_LOAD_SECONDS : PATIENCE_SECONDS) - os.clock();
			if (secondsLeft <= 0) return;
			session.updated.wait(secondsLeft);
		}
	}

	/** It opens with the first call, so that it does not matter whose PlayerAdded runs first. */
	sessionOf(player: Player): Session | undefined {
		if (this.departed.has(player)) return this.store.sessionsOf(player.UserId).find(({ turns }) => turns.isRunning);
		if (this.sessions.has(player) || player.Parent !== Players) return this.sessions.get(player);
		const session = this.store.open(player.UserId);
		this.sessions.set(player, session);
		session.saved.connect(() => this.saved.fire(player));
		session.failed.connect((message) => this.failed.fire(player, message));
		session.closing.connect(() => this.closing.fire(player));
		session.loaded.connect(() => this.loaded.fire(player, this.read(player)));
		session.held.connect(() => this.sessions.has(player) && this.held.fire(player));
		session.dropped.connect((dropped) => {
			if (dropped.cause === "invalid") warnOnce(dropped.message);
			this.dropped.fire(player, dropped);
		});
		return session;
	}

	/** For a player who has left. Yields until their save has been written for the last time. */
	release(player: Player): void {
		const session = this.sessions.get(player);
		session?.close();
		this.departed.set(player, { at: os.clock(), farewellEndsAt: os.clock() + FAREWELL_SECONDS });
		this.sessions.delete(player);
		if (!session) return;
		this.store.release(session);
		this.released.fire(player);
	}

	private takeTurn(player: Player, turn: Turn): void {
		const isInFarewell = os.clock() < (this.departed.get(player)?.farewellEndsAt ?? 0);
		const session = this.sessionOf(player) ?? (isInFarewell ? this.store.sessionsOf(player.UserId).pop() : undefined);
		if (session && (session.turns.size() < MOST_TURNS || session.turns.isRunning)) return session.takeTurn(turn);
		if (session) warnOnce(`${MOST_TURNS} calls are waiting for one save, so more are dropped. Make fewer.`);
		else if (turn.isKept) warnOnce(TOO_LATE);
		turn.cancel?.();
	}

	private onStored(decide: Decision<Data>): Decide {
		const { fields } = this.schema;
		return (stored) => {
			const changes = decide(decodeData(fields, stored) as Data);
			return changes && encodeChanges(fields, changes as Change[]);
		};
	}

	// A refused change is a bug in the game, and its result is easily ignored.
	private warnIfInvalid(result: Result): Result {
		if (!result.ok && result.reason === "invalid") warnOnce(`A change to a save was refused. ${result.message}`);
		return result;
	}
}
