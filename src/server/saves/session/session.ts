import { HttpService } from "@rbxts/services";
import type { SaveStatus } from "shared/saves/status";
import { Signal } from "shared/util/signal";
import { retrySeconds } from "../cloud/backoff";
import { Urgency } from "../cloud/budget";
import { tellHolder } from "../cloud/messages";
import type { Failure, Requests } from "../cloud/requests";
import type { Change } from "../record/changes";
import { type Lock, now } from "../record/envelope";
import type { Schema } from "../record/schema";
import type { Spend } from "../record/spend";
import { type Intent, type Outcome, transform, type Usable } from "../record/transform";
import { nextAutosave } from "./autosave";
import { Handover } from "./handover";
import { Ledger } from "./ledger";
import { CLOSED, OK, type Result } from "./result";
import { SpendQueue } from "./spend-queue";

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

	/** Fires whenever the data or the status may have changed. */
	readonly updated = new Signal();
	/** The last moment at which a change still counts. */
	readonly closing = new Signal();
	readonly loaded = new Signal();
	readonly saved = new Signal();
	readonly ended = new Signal();
	readonly failed = new Signal<[message: string]>();

	holdsLock = false;
	/** Whether the session closed because the player joined another server. */
	isSuperseded = false;
	/** Why the record cannot be written, if so. The player then plays unsaved. */
	fault?: string;
	/** Whether the session will make no more requests. */
	isOver = false;

	private readonly spends = new SpendQueue();
	private readonly handover: Handover;
	private readonly wake = new Signal();
	private readonly autosavePhase: number;
	private isClosing = false;
	private isClosed = false;
	private failures = 0;
	private hasLoaded = false;
	private isNewcomer = false;
	private known: Intent["known"];
	/** When the next write is due, by os.clock. */
	private dueAt = 0;
	private isAwaited = false;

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
		this.handover = new Handover(this.lock, context.autosaveSeconds);
		this.autosavePhase = context.random.NextNumber();
		task.defer(() => this.work(earlier));
	}

	status(): SaveStatus {
		if (this.fault !== undefined) return "off";
		if (this.context.requests.isInMemory()) return "memory";
		if (this.failures > 0) return "retrying";
		if (!this.hasLoaded) return "loading";
		return this.ledger.pending.isEmpty() ? "saved" : "saving";
	}

	change(changes: ReadonlyArray<Change>): Result {
		if (this.isClosed) return CLOSED;
		const before = this.ledger.data;
		const result = this.ledger.claim(changes, now());
		// An unsaved player still plays, but their claims have nowhere to go.
		if (this.isOver) this.ledger.settle(this.ledger.pending.size(), this.ledger.data);
		this.planAutosave();
		if (this.ledger.data !== before) this.updated.fire();
		return result;
	}

	/** Yields until the spend is stored or refused. */
	spend(spend: Spend): Result {
		if (this.isClosed || this.isOver) return CLOSED;
		const queued = this.spends.push(spend);
		this.writeSoon();
		if (!queued.result) queued.answered.wait();
		return queued.result!;
	}

	/** Yields until every change made so far is stored. */
	saveNow(): Result {
		const { ledger } = this;
		const wanted = ledger.stored + ledger.pending.size();
		if (ledger.stored < wanted) this.writeSoon();
		while (ledger.stored < wanted && !this.isOver) this.updated.wait();
		return this.fault === undefined ? OK : CLOSED;
	}

	writeSoon(): void {
		this.isAwaited = true;
		if (this.holdsLock) this.writeBy(0);
	}

	/** Takes no more changes, stores what is left and gives up the lock, however long that takes. */
	close(superseded = false): void {
		if (!this.isClosing) {
			this.isClosing = true;
			this.isSuperseded = superseded;
			this.closing.fire();
			this.isClosed = true;
		}
		this.dueAt = 0;
		this.wake.fire();
	}

	private planAutosave(): void {
		if (this.ledger.pending.isEmpty()) return;
		this.writeBy(nextAutosave(os.clock(), this.context.autosaveSeconds, this.autosavePhase));
	}

	private writeBy(time: number): void {
		// A backoff is not cut short, or a busy player would hammer a store that is down.
		if (this.failures > 0 || time >= this.dueAt) return;
		this.dueAt = time;
		// Deferred, so that changes made in the same frame share the write.
		task.defer(() => this.wake.fire());
	}

	private work(earlier: Session | undefined): void {
		if (earlier && !earlier.isOver) earlier.ended.wait();
		while (this.hasWork()) {
			if (os.clock() < this.dueAt) this.wake.wait(this.dueAt - os.clock());
			else this.write();
		}
		this.holdsLock = false;
		this.isOver = true;
		this.spends.abandon();
		this.updated.fire();
		this.ended.fire();
	}

	private hasWork(): boolean {
		if (this.fault !== undefined) return false;
		return !this.isClosed || this.holdsLock || this.failures > 0 || !this.ledger.pending.isEmpty();
	}

	private urgency(): Urgency {
		if (this.isClosed) return Urgency.Leave;
		return this.isAwaited || !this.holdsLock ? Urgency.Awaited : Urgency.Autosave;
	}

	private intend(): Intent {
		this.dueAt = math.huge;
		this.isAwaited = false;
		return {
			lock: this.lock,
			wish: this.isClosed ? "release" : this.holdsLock ? "keep" : "take",
			displace: this.isClosed || this.holdsLock ? undefined : this.handover.displaceable(),
			known: this.known,
			claims: [...this.ledger.pending],
			claimsStored: this.ledger.stored,
			spend: this.spends.first(),
			mustCommit: this.failures > 0,
			mustExist: this.failures > 0 && !this.known && !this.isNewcomer,
			now: now(),
		};
	}

	private write(): void {
		let intent!: Intent;
		let outcome!: Outcome;
		const failure = this.context.requests.update({
			key: this.key,
			userId: this.userId,
			urgency: () => this.urgency(),
			prepare: () => {
				intent = this.intend();
				return (stored) => (outcome = transform(this.context.schema, stored, intent)).write;
			},
		});

		if (failure) this.onFailure(failure);
		else if ("record" in outcome) this.onAnswer(intent, outcome);
		else if (outcome.verdict === "missing") this.onMissing();
		else this.giveUp(outcome.detail);
		this.updated.fire();
	}

	private onAnswer(intent: Intent, outcome: Usable): void {
		const { verdict, record, write } = outcome;
		this.failures = 0;
		const isFirstAnswer = !this.hasLoaded;
		this.hasLoaded = true;
		this.known = { dataId: record.DataId, bornAt: record.Data._bornAt };
		this.holdsLock = verdict === "ours";
		this.ledger.settle(intent.claims.size(), outcome.data, record.Since);

		if (verdict === "theirs" && intent.wish === "take") this.writeBy(os.clock() + this.handover.meet(record.Lock!));
		if (verdict === "theirs" && !intent.claims.isEmpty()) tellHolder(record.Lock!, "readMail");
		if (intent.wish === "keep" && !this.holdsLock) this.close(true);

		this.updated.fire();
		this.spends.settle(this.lock.Session, outcome);
		if (this.spends.first() || this.isAwaited) this.writeSoon();
		this.planAutosave();
		if (isFirstAnswer && !this.isClosed) this.loaded.fire();
		if (write && !intent.claims.isEmpty()) this.saved.fire();
	}

	// A load that was held up has no earlier read to tell it of an erasure.
	private onMissing(): void {
		if (this.context.requests.wasRemoved(this.key, this.lock.JoinedAt)) return this.giveUp("it was erased");
		this.isNewcomer = true;
		this.dueAt = 0;
	}

	private onFailure({ kind, message }: Failure): void {
		if (kind === "permanent") return this.giveUp(message);
		this.failures += 1;
		const { random, shuttingDown } = this.context;
		this.dueAt = os.clock() + retrySeconds(this.failures, random.NextNumber(), shuttingDown);
		this.failed.fire(message);
	}

	private giveUp(cause: string): void {
		this.fault = cause;
		warn(`The save ${this.key} is left as it is, and its player plays unsaved: ${cause}.`);
		this.failed.fire(cause);
	}
}
