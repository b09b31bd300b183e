import { withEntry } from "shared/util/tables";
import type { Change } from "./changes";
import { applyClaim, notBeforeLastSet, runOf, withNewRun } from "./claims";
import type { SaveRecord } from "./envelope";
import { type Data, formatOf, type Schema } from "./schema";
import { MAX_DATA_BYTES, measure } from "./storable";

// Roblox sends a receipt again until it is answered, and seldom after. It is not this many purchases behind.
const RECEIPTS_KEPT = 100;

export interface SpendOptions {
	/** A purchase's id. It is stored in the same write, and a spend with an id that is there already is not repeated. */
	readonly receipt?: string;
	/** Puts the `perRun` fields back to their defaults before the changes apply. */
	readonly newRun?: boolean;
}

/** A change that depends on what the save holds, such as a purchase. It is decided on the stored save, never mailed. */
export interface Spend extends SpendOptions {
	/** Gives the changes, or `undefined` to decline. It may run several times, and must not yield. */
	readonly decide: (data: Data) => ReadonlyArray<Change> | undefined;
}

export type Spent =
	{ readonly record: SaveRecord } | { readonly refusal: "declined" | "invalid"; readonly detail: string };

// A throw or a yield inside a transform would fail the write, and the player's other progress with it.
function ask({ decide }: Spend, data: Data): ReadonlyArray<Change> | string | undefined {
	const thread = coroutine.create(decide);
	const [ran, answer] = coroutine.resume(thread, data);
	if (coroutine.status(thread) === "dead") return ran ? (answer as Change[] | undefined) : tostring(answer);
	coroutine.close(thread);
	return "A spend must decide without yielding.";
}

function withPaid(data: Data, changes: ReadonlyArray<Change>): Data {
	const paid = { ...data._paid };
	for (const { Kind, Field, Value } of changes)
		if (Kind === "add") paid[Field] = (paid[Field] ?? 0) + (Value as number);
	return withEntry(data, "_paid", table.freeze(paid));
}

export function applySpend(schema: Schema, record: SaveRecord, spend: Spend, now: number): Spent {
	const receipts = [...(record.Receipts ?? [])];
	if (spend.receipt !== undefined && receipts.includes(spend.receipt)) return { record };

	const changes = ask(spend, record.Data);
	if (changes === undefined) return { refusal: "declined", detail: "The spend was declined." };
	if (typeIs(changes, "string")) return { refusal: "invalid", detail: changes };
	const changesSize = measure(changes, "The spend");
	if (typeIs(changesSize, "string")) return { refusal: "invalid", detail: changesSize };

	const data = spend.newRun === true ? withNewRun(schema, record.Data, now) : record.Data;
	const claim = { Changes: changes, At: notBeforeLastSet(data, now), Format: formatOf(schema), Run: runOf(data) };
	const applied = applyClaim(schema, data, claim);
	if (applied.verdict === "repeat") return { refusal: "declined", detail: "The spend has happened before." };
	if (applied.verdict !== "applied")
		return { refusal: "invalid", detail: "The spend does not suit the save's fields." };
	if ((measure(applied.data, "Data") as number) > MAX_DATA_BYTES) {
		return { refusal: "invalid", detail: `The spend would take the save past ${MAX_DATA_BYTES} bytes.` };
	}

	if (spend.receipt !== undefined) receipts.push(spend.receipt);
	if (receipts.size() > RECEIPTS_KEPT) receipts.shift();
	const Data = spend.receipt === undefined ? applied.data : withPaid(applied.data, changes);
	return { record: { ...record, Data, Receipts: receipts.isEmpty() ? undefined : receipts } };
}
