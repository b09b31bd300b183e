import type { SaveStatus } from "shared/saves/status";
import { Signal } from "shared/util/signal";
import type { Change, ChangeOf } from "./record/changes";
import { decodeData, encodeChanges } from "./convert";
import { type Data as StoredData, type Schema, withDefaults } from "./record/schema";
import type { SpendOptions } from "./record/spend";
import { CLOSED, type Result } from "./session/result";
import type { Session } from "./session/session";

// Past the first, a player whose save is locked or failing starts on what is known. Past the second, on anything.
const PATIENCE_SECONDS = 2;
const SLOW_LOAD_SECONDS = 8;

/** The calls that game code uses. None of them throws on store trouble. */
export class Saves<Data> {
	/** The real save has been read for the first time. Until then, `read` gives defaults plus this visit's changes. */
	readonly loaded = new Signal<[player: Player, data: Data]>();
	/** Changes have been stored. */
	readonly saved = new Signal<[player: Player]>();
	/** A request failed. `status` says whether it will be retried. */
	readonly failed = new Signal<[player: Player, message: string]>();
	/** The last moment at which a change still counts. Listeners must not yield. */
	readonly closing = new Signal<[player: Player]>();
	/** This server has written the save for the last time. */
	readonly released = new Signal<[player: Player]>();

	private readonly sessions = new Map<Player, Session>();
	private readonly decoded = new WeakMap<object, Data>();
	private readonly warned = new Set<string>();

	constructor(private readonly schema: Schema) {}

	/** The save as it stands, frozen. */
	read(player: Player): Data {
		const data = this.sessions.get(player)?.ledger.data ?? withDefaults(this.schema, {});
		if (!this.decoded.has(data)) this.decoded.set(data, decodeData(this.schema.fields, data) as Data);
		return this.decoded.get(data)!;
	}

	/** Whether `read` rests on the real save yet. */
	isLoaded(player: Player): boolean {
		return this.sessions.get(player)?.ledger.isRead ?? false;
	}

	status(player: Player): SaveStatus {
		return this.sessions.get(player)?.status() ?? "off";
	}

	/** Makes the changes as one. They show at once and are stored with the next write, even before the save has loaded. */
	change(player: Player, ...changes: Array<ChangeOf<Data>>): Result {
		return this.warnIfInvalid(
			this.sessions.get(player)?.change(encodeChanges(this.schema.fields, changes as Change[])) ?? CLOSED,
		);
	}

	/** For changes that depend on the save, such as a purchase. Yields; they show only once they are stored. */
	spend(player: Player, decide: (data: Data) => Array<ChangeOf<Data>> | undefined, options: SpendOptions = {}): Result {
		const { fields } = this.schema;
		const decideOnStored = (stored: StoredData): Change[] | undefined => {
			const changes = decide(decodeData(fields, stored) as Data);
			return changes && encodeChanges(fields, changes as Change[]);
		};
		const spend = { ...options, decide: decideOnStored };
		return this.warnIfInvalid(this.sessions.get(player)?.spend(spend) ?? CLOSED);
	}

	/** Yields until every change made so far is stored. */
	saveNow(player: Player): Result {
		return this.sessions.get(player)?.saveNow() ?? CLOSED;
	}

	/** Calls back now, and whenever the field changes. Returns a function that stops it. */
	watch<Name extends keyof Data>(player: Player, field: Name, onValue: (value: Data[Name]) => void): () => void {
		const session = this.sessions.get(player);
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
		const session = this.sessions.get(player);
		const startedAt = os.clock();
		while (session && !session.holdsLock && !session.isOver) {
			const isSlow = session.status() === "loading" && !session.ledger.isRead;
			const secondsLeft = startedAt + (isSlow ? SLOW_LOAD_SECONDS : PATIENCE_SECONDS) - os.clock();
			if (secondsLeft <= 0) return;
			session.updated.wait(secondsLeft);
		}
	}

	/** Ties a player to their session. Returns a function that closes it. */
	attach(player: Player, session: Session): () => void {
		this.sessions.set(player, session);
		session.saved.connect(() => this.saved.fire(player));
		session.failed.connect((message) => this.failed.fire(player, message));
		session.closing.connect(() => this.closing.fire(player));
		session.loaded.connect(() => this.loaded.fire(player, this.read(player)));
		session.ended.connect(() => this.released.fire(player));
		return () => {
			session.close();
			this.sessions.delete(player);
		};
	}

	// A refused change is a bug in the game, and its result is easily ignored.
	private warnIfInvalid(result: Result): Result {
		if (!result.ok && result.reason === "invalid" && !this.warned.has(result.message)) {
			this.warned.add(result.message);
			warn(`A change to a save was refused. ${result.message}`);
		}
		return result;
	}
}
