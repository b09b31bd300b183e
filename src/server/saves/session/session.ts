import { HttpService } from "@rbxts/services";
import type { SaveStatus } from "shared/saves/status";
import { Signal } from "shared/util/signal";
import { Urgency } from "../cloud/budget";
import { now } from "../cloud/clock";
import { type Message, tellHolder } from "../cloud/messages";
import type { Failure, Requests, Update } from "../cloud/requests";
import { type Change, changesIn } from "../record/changes";
import type { Decide } from "../record/claiming";
import type { Lock } from "../record/envelope";
import type { Data, Schema } from "../record/schema";
import type { Spend } from "../record/spend";
import { type Intent, type Outcome, transform, type Unusable, type Usable } from "../record/transform";
import { Autosave } from "./autosave";
import { Handover } from "./handover";
import { freeLateLock } from "./late-lock";
import { Ledger } from "./ledger";
import { CLOSED, type Dropped, OK, refusal, type Result } from "./result";
import { Schedule } from "./schedule";
import { SpendQueue } from "./spend-queue";
import { type Turn, Turns } from "./turns";

/** How long a lock is left free for a server that has asked to borrow it. */
const LOAN_SECONDS = 3;
/** A kicked player has gone by then. Scripts that hear of it still find the save held. */
const KICK_SECONDS = 0.5;

/** What all the sessions of one server share. */
export interface Context {
	readonly schema: Schema;
	readonly requests: Requests;
	readonly server: string;
	readonly autosaveSeconds: number;
	readonly random: Random;
	shuttingDown: boolean;
}

/** One visit by one player. A single thread makes all its writes, one after another: that is the key's queue. */
export class Session {
	readonly lock: Lock;
	readonly ledger: Ledger;
	readonly turns = new Turns(() => this.holdsLock && !this.spends.first());

	/** Fires whenever the data or the status may have changed. */
	readonly updated = new Signal();
	/** The last moment at which a change still goes with the write that gives up the lock. */
	readonly closing = new Signal();
	readonly loaded = new Signal();
	/** The lock is ours for the first time, and the turns that came before have run. */
	readonly held = new Signal();
	/** The player has joined another server. */
	readonly superseded = new Signal();
	readonly saved = new Signal();
	/** It has nothing left to write. A late change of a player who is still here sets it to work again. */
	readonly ended = new Signal();
	readonly dropped = new Signal<[dropped: Dropped]>();
	readonly failed = new Signal<[message: string]>();

	holdsLock = false;
	hasBeenHeld = false;
	/** The save as this visit found it, without what the player has earned while it loaded. */
	found?: Data;
	/** The save as it was when the lock was last taken. */
	taken?: Data;
	/** When this session last set each field. */
	readonly ownSetAt = new Map<string, number | undefined>();
	/** Whether the session closed because the player joined another server. */
	isSuperseded = false;
	/** Why the record cannot be written, if so. The player then plays unsaved. */
	fault?: string;
	/** Whether it has nothing left to write. */
	isOver = false;
	/** Whether it takes no more changes. */
	isFinished = false;

	private readonly spends = new SpendQueue();
	private readonly handover: Handover;
	private readonly schedule = new Schedule();
	private readonly autosave: Autosave;
	private isClosing = false;
	private isClosed = false;
	private sideWrites = 0;
	/** Until when the lock is lent, by os.clock. */
	private lentUntil = 0;
	private hasLoaded = false;
	private isNewcomer = false;
	private isLastMail = false;
	private known: Intent["known"];
	private isAwaited = false;
	/** The latest change that did not suit the save, and the latest that `saveNow` has told of. */
	private lastUnsuited?: Dropped;
	private lastTold?: Dropped;

	/** `earlier` is the same player's last visit to this server, if that is still saving. */
	constructor(
		private readonly context: Context,
		private readonly key: string,
		private readonly userId: number,
		earlier?: Session,
	) {
		this.lock = { Session: HttpService.GenerateGUID(false), Server: context.server, JoinedAt: now() };
		this.ledger = new Ledger(context.schema, earlier?.ledger);
		this.known = earlier?.known;
		if (earlier) {
			this.turns.takeOver(earlier.turns);
			earlier.schedule.writeNow();
		}
		this.handover = new Handover(this.lock, context.autosaveSeconds);
		this.autosave = new Autosave(context.autosaveSeconds, context.random.NextNumber());
		task.defer(() => this.work(earlier));
	}

	status(): SaveStatus {
		if (this.fault !== undefined) return "off";
		if (this.context.requests.isInMemory()) return "memory";
		if (this.schedule.failures > 0) return "retrying";
		if (!this.hasLoaded) return "loading";
		return this.ledger.waiting() === 0 ? "saved" : "saving";
	}

	/** With `decide`, changes that are made before the load are decided again on the real save. */
	change(changes: ReadonlyArray<Change>, decide?: Decide): Result {
		if (this.isFinished && !this.turns.isRunning) return CLOSED;
		const { ledger, context } = this;
		const before = ledger.data;
		const result = ledger.claim(changes, now(), decide, this.turns.isRunning);
		if (result.ok) for (const { Field } of changes) this.ownSetAt.set(Field, ledger.data._setAt?.[Field]);
		function isUrgent(change: Change): boolean {
			if (ledger.data[change.Field] === before[change.Field]) return false;
			const fields = context.schema.fields[change.Field].slots ?? context.schema.fields;
			return changesIn(change).some(({ Field }) => fields[Field]?.urgent === true);
		}
		if (changes.some(isUrgent)) this.autosave.hurry();
		// An unsaved player still plays, but their claims have nowhere to go.
		if (this.fault !== undefined) ledger.settle(ledger.waiting(), ledger.data);
		this.planWrite();
		if (ledger.waiting() > 0) this.resumeWork();
		if (ledger.data !== before) this.updated.fire();
		return result;
	}

	/** Runs it once this server holds the lock, no spend is under way, and all earlier turns have run. */
	takeTurn(turn: Turn): void {
		const comesTooLate = this.isFinished && !this.hasBeenHeld && !turn.isKept;
		if (this.fault !== undefined || comesTooLate) return turn.cancel?.();
		this.turns.take(turn);
		if (this.turns.size() > 0) this.resumeWork();
	}

	/** Keeps the lock while a side value is written, so that the next server reads the new one. Call the result after. */
	beginSideWrite(): () => void {
		this.sideWrites += 1;
		return () => {
			this.sideWrites -= 1;
			this.planWrite();
		};
	}

	fillDefaults(): void {
		this.ledger.fillDefaults();
		this.updated.fire();
	}

	/** Yields until the spend is stored or refused. */
	spend(spend: Spend): Result {
		if ((this.isClosed && !this.turns.isRunning) || this.isOver) return CLOSED;
		const queued = this.spends.push(spend);
		this.writeSoon();
		if (!queued.result) queued.answered.wait();
		return queued.result!;
	}

	/** Yields until every change made so far has been dealt with. Says whether the save can be written. */
	flush(): boolean {
		const { ledger } = this;
		const wanted = ledger.stored + ledger.waiting();
		if (ledger.stored < wanted) this.writeSoon();
		while (ledger.stored < wanted && !this.isOver) this.updated.wait();
		return this.fault === undefined;
	}

	/** The same, and tells of a change that was dropped since the last call. */
	saveNow(): Result {
		const told = this.lastTold;
		if (!this.flush()) return CLOSED;
		this.lastTold = this.lastUnsuited;
		return this.lastUnsuited && this.lastUnsuited !== told ? refusal("dropped", this.lastUnsuited.message) : OK;
	}

	writeSoon(): void {
		this.isAwaited = true;
		if (this.holdsLock) this.schedule.writeBy(0);
	}

	onMessage({ ask, from }: Message): void {
		if (ask === "readMail") return this.writeSoon();
		if (ask === "wait") return this.handover.noteAnswer();
		if (ask === "letGo") this.supersede();
		else this.lend();
		if (from && !this.isOver && this.schedule.isGettingThrough()) tellHolder(from, "wait");
	}

	/** Stores what is left and gives up the lock, however long that takes. Later changes go as those of a stranger. */
	close(superseded = false): void {
		if (superseded) this.supersede();
		if (!this.isClosing) {
			this.isClosing = true;
			this.closing.fire();
			this.isClosed = true;
		}
		this.schedule.writeNow();
	}

	/** Closes, and takes no more changes but those of turns. */
	finish(): void {
		if (this.isFinished) return;
		this.close();
		this.isFinished = true;
		if (!this.hasBeenHeld) this.turns.cancel(({ isKept }) => !isKept);
	}

	private supersede(): void {
		if (this.isSuperseded || this.isClosing) return;
		this.isSuperseded = true;
		this.superseded.fire();
		task.delay(KICK_SECONDS, () => this.isClosing || this.close());
	}

	private lend(): void {
		if (!this.holdsLock || this.isClosing || this.spends.first() || this.sideWrites > 0) return;
		this.lentUntil = math.huge;
		this.schedule.writeBy(0);
	}

	private needsLock(): boolean {
		if (!this.isClosed || this.turns.size() > 0) return true;
		// A script's payment is seen through, so that what it gives next finds the save held.
		return this.holdsLock && (this.sideWrites > 0 || this.spends.first()?.decidesOnce === true);
	}

	private wish(): Intent["wish"] {
		if (!this.needsLock() || os.clock() < this.lentUntil) return "release";
		return this.holdsLock ? "keep" : "take";
	}

	private planWrite(): void {
		if (this.ledger.waiting() > 0) this.schedule.writeBy(this.isClosed ? 0 : this.autosave.dueAt());
		if (this.holdsLock && !this.needsLock()) this.schedule.writeBy(0);
	}

	private resumeWork(): void {
		if (!this.isOver) return;
		this.isOver = false;
		this.schedule.writeNow();
		task.defer(() => this.work());
	}

	private work(earlier?: Session): void {
		if (earlier && !earlier.isOver) earlier.ended.wait();
		while (this.hasWork()) {
			if (this.schedule.waitIfEarly()) this.write();
		}
		this.holdsLock = false;
		this.isOver = true;
		this.spends.abandon();
		if (this.fault !== undefined) this.turns.cancel(() => true);
		this.updated.fire();
		this.ended.fire();
	}

	private hasWork(): boolean {
		if (this.fault !== undefined) return false;
		return this.needsLock() || this.holdsLock || this.schedule.failures > 0 || this.ledger.waiting() > 0;
	}

	private urgency(): Urgency {
		if (this.isClosed) return Urgency.Leave;
		return this.isAwaited || !this.holdsLock ? Urgency.Awaited : Urgency.Autosave;
	}

	private intend(): Intent {
		this.schedule.clear();
		this.isAwaited = false;
		this.autosave.noteWrite();
		this.ledger.backlog.seal();
		const wish = this.wish();
		// The write may land at any moment from now on, and another server take the lock.
		if (wish === "release") this.holdsLock = false;
		return {
			lock: this.lock,
			wish,
			displace: wish === "take" ? this.handover.displaceable(this.isClosed) : undefined,
			known: this.known,
			claims: [...this.ledger.backlog.claims],
			revisions: this.ledger.revisions,
			claimsStored: this.ledger.stored,
			spend: this.spends.first(),
			mustCommit: this.schedule.failures > 0,
			mustExist: this.schedule.failures > 0 && !this.known && !this.isNewcomer,
			now: now(),
		};
	}

	private write(): void {
		let intent!: Intent;
		let outcome!: Outcome;
		const update: Update = {
			key: this.key,
			userId: this.userId,
			urgency: () => this.urgency(),
			prepare: () => {
				intent = this.intend();
				return (stored) => {
					outcome = transform(this.context.schema, stored, intent);
					if ("fates" in outcome) {
						this.ledger.noteFates(outcome.fates, outcome.met);
						if (!this.hasBeenHeld) this.found = outcome.found ?? this.found;
					}
					return outcome.write;
				};
			},
		};
		const failure = this.schedule.during(() => this.context.requests.update(update));

		if (failure) this.onFailure(failure);
		else if ("record" in outcome) this.onAnswer(intent, outcome);
		else if (outcome.verdict === "missing") this.onMissing();
		else this.onUnusable(intent, outcome);
		this.updated.fire();
	}

	private onAnswer(intent: Intent, outcome: Usable): void {
		const { verdict, record, write } = outcome;
		this.schedule.failures = 0;
		const isFirstAnswer = !this.hasLoaded;
		this.hasLoaded = true;
		this.known = { dataId: record.DataId, bornAt: record.Data._bornAt };
		for (const loss of this.ledger.losses(intent.claims, record.Since)) warn(`In the save ${this.key}, ${loss}`);
		const dropped = this.ledger.settle(intent.claims.size(), outcome.data, record.Since);
		this.lastUnsuited = dropped.find(({ cause }) => cause === "invalid") ?? this.lastUnsuited;
		this.followLock(intent, outcome);
		if (verdict === "theirs" && !intent.claims.isEmpty()) tellHolder(record.Lock!, "readMail");

		this.updated.fire();
		for (const change of dropped) this.dropped.fire(change);
		this.spends.settle(this.lock.Session, outcome);
		// A spend that was decided on our save must not be stored on one that has moved on.
		if (this.isClosed && !this.holdsLock) this.spends.abandon();
		if (isFirstAnswer && !this.isClosed) this.loaded.fire();
		this.turns.runQueue();
		if (this.spends.first() || this.isAwaited) this.writeSoon();
		if (intent.wish !== "take" && !this.holdsLock && this.needsLock()) this.schedule.writeBy(this.lentUntil);
		this.planWrite();
		if (write && !intent.claims.isEmpty()) this.saved.fire();
	}

	private followLock({ wish }: Intent, { verdict, record }: Usable): void {
		const { handover } = this;
		if (wish === "release") {
			if (this.lentUntil === math.huge) this.lentUntil = os.clock() + LOAN_SECONDS;
		} else if (verdict === "ours") {
			if (wish === "take") this.taken = this.ledger.data;
			if (!this.hasBeenHeld) this.turns.take({ run: () => this.held.fire(), isKept: false });
			this.holdsLock = true;
			this.hasBeenHeld = true;
			handover.reset();
			this.schedule.writeBy(handover.nextLookForMail());
		} else if (wish === "keep") {
			this.holdsLock = false;
			this.lentUntil = 0;
			this.close(true);
		} else {
			const holder = record.Lock!;
			const seconds = this.isClosed ? handover.borrow(holder, this.context.shuttingDown) : handover.meet(holder);
			this.schedule.writeBy(os.clock() + seconds);
		}
	}

	// A load that was held up has no earlier read to tell it of an erasure.
	private onMissing(): void {
		const { requests } = this.context;
		if (requests.wasRemoved(this.key, this.lock.JoinedAt)) {
			freeLateLock(requests, this.key, this.userId, this.lock);
			return this.giveUp("it was erased");
		}
		this.isNewcomer = true;
		this.schedule.writeNow();
	}

	private onFailure({ kind, message }: Failure): void {
		if (kind === "permanent") return this.giveUp(message);
		this.schedule.backOff(this.context.random.NextNumber(), this.context.shuttingDown);
		this.failed.fire(message);
	}

	private onUnusable(intent: Intent, { verdict, detail, write }: Unusable): void {
		if (write?.Lock) tellHolder(write.Lock, "readMail");
		// What was changed while that write was under way goes as mail too.
		const hasMore = verdict === "newer" && this.ledger.waiting() > intent.claims.size() && !this.isLastMail;
		this.isLastMail = true;
		if (hasMore) this.schedule.writeNow();
		else this.giveUp(detail);
	}

	private giveUp(cause: string): void {
		this.fault = cause;
		warn(`The save ${this.key} is left as it is, and its player plays unsaved: ${cause}.`);
		this.failed.fire(cause);
	}
}
