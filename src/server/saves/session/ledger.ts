import { deepEqual, withEntry } from "shared/util/tables";
import type { Change } from "../record/changes";
import { lossesOf } from "../record/clashes";
import { claimOf, type Decide, revised } from "../record/claiming";
import { applyClaim, type Claim, type Fate } from "../record/claims";
import { type Data, type Schema, withDefaults } from "../record/schema";
import { MAX_DATA_BYTES, roomFor, sizeOfData } from "../record/storable";
import { Backlog, MAX_BACKLOG_BYTES, sizeOf } from "./backlog";
import { type Dropped, droppedAs, OK, refusal, type Result } from "./result";

/** A session's picture of the save: what was last read, plus its own claims that are not stored yet. */
export class Ledger {
	data: Data;
	readonly backlog: Backlog;
	/** For claims that were decided on defaults: how to decide them again on the real save. */
	readonly revisions = new Map<Claim, Decide>();
	/** How many claims are known to be stored. */
	stored = 0;
	/** Whether `data` rests on the real save, and not on defaults. */
	isRead = false;

	private since = 0;
	private dataBytes?: number;
	/** What the latest write to carry each claim made of it. That write may have landed without an answer. */
	private readonly fates = new Map<Claim, Fate>();
	/** The data that each claim met in that write. */
	private readonly met = new Map<Claim, Data>();
	/** A field has been defined, and a write that is under way may not have known it. */
	private hasNewField = false;

	/** `earlier` is the same player's last visit to this server, if that is still saving. */
	constructor(
		private readonly schema: Schema,
		earlier?: Ledger,
	) {
		this.data = earlier?.data ?? withDefaults(schema, {});
		this.isRead = earlier?.isRead ?? false;
		this.backlog = new Backlog(schema);
	}

	waiting(): number {
		return this.backlog.claims.size();
	}

	/** `isExact` is for changes that were made in sight of the real save. */
	claim(changes: ReadonlyArray<Change>, now: number, decide?: Decide, isExact = false): Result {
		const made = claimOf(this.schema, this.data, changes, math.max(now, this.since));
		if (typeIs(made, "string")) return refusal("invalid", made);
		const claim: Claim = { ...made, Run: this.isRead ? made.Run : undefined };

		const applied = applyClaim(this.schema, this.data, this.isRead ? claim : made);
		if (applied.verdict === "repeat") return refusal("repeat", "That has happened before.");
		if (applied.verdict === "invalid") return refusal("invalid", `The new value of ${applied.field} fails its check.`);
		const names = changes.map(({ Field }) => Field).join(", ");
		if (applied.verdict !== "applied") return refusal("invalid", `That is no kind of change to ${names}.`);

		// A change that seems to do nothing may yet do something to the real save. A `set` may overtake one on its way.
		const isRevisable = decide !== undefined && !this.isRead;
		const doesNothing = ({ Kind, Field }: Change): boolean =>
			this.isRead && Kind !== "set" && applied.data[Field] === this.data[Field];
		if (claim.Changes.every(doesNothing) && !isRevisable) return OK;
		if (this.isTooLarge(applied.data, claim)) {
			return refusal("invalid", `That change of ${names} would take the save past ${MAX_DATA_BYTES} bytes.`);
		}

		// What is decided again must find the claims before it as they were, and no others.
		if (isRevisable) this.backlog.seal();
		if (!this.backlog.add(claim, this.data, applied.data, isExact)) {
			return refusal("backlog", `${MAX_BACKLOG_BYTES} bytes of changes are waiting for the store already.`);
		}
		if (isRevisable) {
			this.backlog.seal();
			this.revisions.set(claim, decide);
		}
		this.data = applied.data;
		return OK;
	}

	fillDefaults(): void {
		this.hasNewField = true;
		this.takeIn(withDefaults(this.schema, this.data));
	}

	noteFates(fates: ReadonlyMap<Claim, Fate>, met?: ReadonlyMap<Claim, Data>): void {
		for (const [claim, fate] of fates) this.fates.set(claim, fate);
		met?.forEach((data, claim) => this.met.set(claim, data));
	}

	/** What was lost where these claims met another server's writes, in sentences. */
	losses(claims: ReadonlyArray<Claim>, since?: number): Set<string> {
		const losses = new Set<string>();
		for (const claim of claims) {
			const [seen, met] = [this.backlog.madeOn.get(claim), this.met.get(claim)];
			if (seen && met) for (const loss of lossesOf(this.schema, claim, seen, met, since)) losses.add(loss);
		}
		return losses;
	}

	/** Takes in what a write found, now that it has dealt with the first `count` claims. Gives those that did not count. */
	settle(count: number, found: Data, since = 0): Dropped[] {
		const dropped: Dropped[] = [];
		const rest: Claim[] = [];
		let data = this.hasNewField ? withDefaults(this.schema, found) : found;
		this.backlog.claims.forEach((made, index) => {
			const fate = this.fates.get(made) ?? "applied";
			if (index < count) return fate !== "applied" && dropped.push(droppedAs(fate, made.Changes));
			const claim = revised(this.schema, data, made, this.revisions.get(made));
			const applied = applyClaim(this.schema, data, claim, since);
			if (applied.verdict === "applied") data = applied.data;
			rest.push(claim);
		});
		this.backlog.replaceAll(rest);
		this.revisions.clear();
		this.fates.clear();
		this.met.clear();
		this.hasNewField = false;
		this.stored += count;
		this.dataBytes = undefined;
		this.isRead = true;
		this.since = since;
		this.takeIn(data);
		return dropped;
	}

	/** A field that did not change stays the same table, so that its watchers sleep on. */
	takeIn(data: Data): void {
		for (const [name, value] of pairs(this.data)) {
			if (deepEqual(value, data[name])) data = withEntry(data, name, value);
		}
		this.data = data;
	}

	// Measuring a whole save is slow, so it is done only when a running overestimate says that it might matter.
	private isTooLarge(data: Data, claim: Claim): boolean {
		const room = roomFor(claim.Changes);
		let bytes = this.dataBytes === undefined ? math.huge : this.dataBytes + sizeOf(claim);
		if (bytes > room) bytes = sizeOfData(data);
		if (bytes > room && bytes > sizeOfData(this.data)) return true;
		this.dataBytes = bytes;
		return false;
	}
}
