import { deepEqual, frozenCopy, withEntry } from "shared/util/tables";
import type { Change } from "../record/changes";
import { applyClaim, type Claim, notBeforeLastSet, replay, runOf } from "../record/claims";
import { type Data, formatOf, type Schema, withDefaults } from "../record/schema";
import { MAX_DATA_BYTES, measure } from "../record/storable";
import { OK, refusal, type Result } from "./result";

// Waiting claims may have to go as mail, beside the data, in a record of at most 4 MB.
const MAX_BACKLOG_BYTES = 2_000_000;
const CLAIM_OVERHEAD_BYTES = 70;
const CHANGE_OVERHEAD_BYTES = 40;

function sizeOf(changes: ReadonlyArray<Change>): number | string {
	let bytes = CLAIM_OVERHEAD_BYTES;
	for (const { Field, Value } of changes) {
		const size = measure(Value, Field);
		if (typeIs(size, "string")) return size;
		bytes += size + Field.size() + CHANGE_OVERHEAD_BYTES;
	}
	return bytes;
}

function sizeOfData(data: Data): number {
	const size = measure(data, "Data");
	return typeIs(size, "number") ? size : 0;
}

/** A session's picture of the save: what was last read, plus its own claims that are not stored yet. */
export class Ledger {
	data: Data;
	pending: Claim[] = [];
	/** How many claims are known to be stored. */
	stored = 0;
	/** Whether `data` rests on the real save, and not on defaults. */
	isRead = false;

	private since = 0;
	private backlogBytes = 0;
	private dataBytes?: number;

	/** `earlier` is the same player's last visit to this server, if that is still saving. */
	constructor(
		private readonly schema: Schema,
		earlier?: Ledger,
	) {
		this.data = earlier?.data ?? withDefaults(schema, {});
		this.isRead = earlier?.isRead ?? false;
	}

	claim(changes: ReadonlyArray<Change>, now: number): Result {
		const bytes = sizeOf(changes);
		if (typeIs(bytes, "string")) return refusal("invalid", bytes);

		const claim: Claim = {
			Changes: frozenCopy(changes),
			At: notBeforeLastSet(this.data, math.max(now, this.since)),
			Format: formatOf(this.schema),
			Run: this.isRead ? runOf(this.data) : undefined,
		};
		const applied = applyClaim(this.schema, this.data, claim);
		if (applied.verdict === "repeat") return refusal("repeat", "That has happened before.");
		if (applied.verdict === "invalid") return refusal("invalid", `The new value of ${applied.field} fails its check.`);
		const names = changes.map(({ Field }) => Field).join(", ");
		if (applied.verdict !== "applied") return refusal("invalid", `A change of ${names} names no declared field.`);

		// Against defaults, a change that seems to do nothing may yet do something to the real save.
		if (this.isRead && changes.every(({ Field }) => applied.data[Field] === this.data[Field])) return OK;
		if (this.isTooLarge(applied.data, bytes)) {
			return refusal("invalid", `That change of ${names} would take the save past ${MAX_DATA_BYTES} bytes.`);
		}
		if (this.backlogBytes + bytes > MAX_BACKLOG_BYTES) {
			return refusal("backlog", `${MAX_BACKLOG_BYTES} bytes of changes are waiting for the store already.`);
		}
		this.backlogBytes += bytes;
		this.pending.push(claim);
		this.data = applied.data;
		return OK;
	}

	/** Takes in what a write found, now that the first `count` pending claims are part of it. */
	settle(count: number, found: Data, since = 0): void {
		this.stored += count;
		this.pending = this.pending.filter((_, index) => index >= count);
		this.backlogBytes = this.pending.reduce((sum, claim) => sum + (sizeOf(claim.Changes) as number), 0);
		this.dataBytes = undefined;
		this.isRead = true;
		this.since = since;

		// A field that did not change stays the same table, so that its watchers sleep on.
		let { data } = replay(this.schema, found, this.pending, since);
		for (const [name, value] of pairs(this.data)) {
			if (deepEqual(value, data[name])) data = withEntry(data, name, value);
		}
		this.data = data;
	}

	// Measuring a whole save is slow, so it is done only when a running overestimate says that it might matter.
	private isTooLarge(data: Data, addedBytes: number): boolean {
		let bytes = this.dataBytes === undefined ? math.huge : this.dataBytes + addedBytes;
		if (bytes > MAX_DATA_BYTES) bytes = sizeOfData(data);
		if (bytes > MAX_DATA_BYTES && bytes > sizeOfData(this.data)) return true;
		this.dataBytes = bytes;
		return false;
	}
}
