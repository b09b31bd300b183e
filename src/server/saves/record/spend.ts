import { ask, claimOf, type Decide } from "./claiming";
import { applyClaim, withNewRun } from "./claims";
import type { SaveRecord } from "./envelope";
import { withPurchase } from "./purchases";
import type { Schema } from "./schema";
import { MAX_DATA_BYTES, roomFor, sizeOfData } from "./storable";

// Roblox sends a receipt again until it is answered, and seldom after. It is not this many purchases behind.
const RECEIPTS_KEPT = 100;

export interface SpendOptions {
	/** A purchase's id. It is stored in the same write, and a spend with an id that is there already is not repeated. */
	readonly receipt?: string;
	/** Puts the `perRun` fields back to their defaults before the changes apply. */
	readonly newRun?: boolean;
	/** @internal The decision is made once, however often the write is tried. */
	readonly decidesOnce?: boolean;
}

/** A change that depends on what the save holds, such as a purchase. It is decided on the stored save, never mailed. */
export interface Spend extends SpendOptions {
	/** `undefined` declines. */
	readonly decide: Decide;
}

export type Spent =
	{ readonly record: SaveRecord } | { readonly refusal: "declined" | "invalid"; readonly detail: string };

export function applySpend(schema: Schema, record: SaveRecord, spend: Spend, now: number): Spent {
	const receipts = [...(record.Receipts ?? [])];
	if (spend.receipt !== undefined && receipts.includes(spend.receipt)) return { record };

	const asked = ask(() => spend.decide(record.Data));
	if ("problem" in asked) return { refusal: "invalid", detail: asked.problem };
	if (asked.answer === undefined) return { refusal: "declined", detail: "The spend was declined." };

	const data = spend.newRun === true ? withNewRun(schema, record.Data, now) : record.Data;
	const claim = claimOf(schema, data, asked.answer, now);
	if (typeIs(claim, "string")) return { refusal: "invalid", detail: claim };
	const applied = applyClaim(schema, data, claim);
	if (applied.verdict === "repeat") return { refusal: "declined", detail: "The spend has happened before." };
	if (applied.verdict !== "applied")
		return { refusal: "invalid", detail: "The spend does not suit the save's fields." };
	const bytes = sizeOfData(applied.data);
	if (bytes > roomFor(claim.Changes) && bytes > sizeOfData(data)) {
		return { refusal: "invalid", detail: `The spend would take the save past ${MAX_DATA_BYTES} bytes.` };
	}

	if (spend.receipt !== undefined) receipts.push(spend.receipt);
	if (receipts.size() > RECEIPTS_KEPT) receipts.shift();
	const Data = spend.receipt === undefined ? applied.data : withPurchase(applied.data, spend.receipt, claim);
	return { record: { ...record, Data, Receipts: receipts.isEmpty() ? undefined : receipts } };
}
