import { t } from "@rbxts/t";
import type { Admits } from "shared/saves/difference/apply";
import type { Difference } from "shared/saves/difference/types";
import type { Field } from "shared/saves/field";
import { slotIn } from "shared/saves/slots";
import { deepEqual, frozenCopy, withEntry } from "shared/util/tables";
import { type Change, isChange, type SlotChanges } from "./changes";
import { changeBetween, patched, united } from "./collections";
import { type Data, formatOf, isNote, type Schema } from "./schema";
import { isOvertaken, withEntryStamps, withStamp } from "./stamps";
import { upgradeChange } from "./upgrade";

export { notBeforeLastSet } from "./stamps";

/** Changes that happen together or not at all, and when they were made. */
export interface Claim {
	readonly Changes: ReadonlyArray<Change>;
	/** Unix milliseconds, like every time in a record. */
	readonly At: number;
	readonly Format: number;
	/** Missing if the claim was made before the save had been read. */
	readonly Run?: number;
	/** In the mail: the session that sent it while it waited for the lock. The holder leaves it for the next one. */
	readonly From?: string;
}

export const isClaim = t.interface({
	Changes: t.array(isChange),
	At: t.number,
	Format: t.intersection(t.integer, t.numberMin(1)),
	Run: t.optional(t.integer),
});

/** `unknown` is a claim from a newer build: it stays in the mail until a server that knows it comes by. */
export type Applied =
	| { readonly verdict: "applied"; readonly data: Data }
	| { readonly verdict: "repeat" | "endedRun" | "restored" | "unknown" }
	| { readonly verdict: "invalid"; readonly field: string };

export type Fate = Applied["verdict"];

export const CAUSES = {
	invalid: "it does not suit the stored save. Use saves.spend for what depends on the save, such as a payment",
	repeat: "it has happened before",
	endedRun: "it belongs to a run that has ended",
	restored: "the save has been restored since",
	unknown: "this server does not know its kind",
};

type Combine = (current: never, value: never) => unknown;

function joined(members: ReadonlySet<string> | undefined, member: string): ReadonlySet<string> {
	return members?.has(member) === true ? members : withEntry(members ?? new Set<string>(), member, true);
}

const COMBINE: Record<string, Combine | undefined> = {
	add: (current: number | undefined, amount: number) => (current ?? 0) + amount,
	raise: (current: number | undefined, value: number) => math.max(current ?? value, value),
	lower: (current: number | undefined, value: number) => math.min(current ?? value, value),
	join: joined,
	once: joined,
};

export function runOf(data: Data): number {
	return data._run?.Number ?? 1;
}

export function withNewRun({ fields }: Schema, data: Data, now: number): Data {
	const unknown = new Set<string>();
	for (const [name] of pairs(data)) if (!(name in fields) && !isNote(name as string)) unknown.add(name as string);
	const run = { Number: runOf(data) + 1, BeganAt: now, Missed: unknown.isEmpty() ? undefined : unknown };
	let fresh = withEntry(data, "_run", frozenCopy(run));
	for (const [name, { perRun, initial }] of pairs(fields)) {
		if (perRun === true) fresh = withEntry(fresh, name, frozenCopy(initial));
	}
	return fresh;
}

function isOfEndedRun(data: Data, claim: Claim): boolean {
	return claim.Run === undefined ? claim.At < (data._run?.BeganAt ?? 0) : claim.Run !== runOf(data);
}

function afterSet({ fields }: Schema, data: Data, { Field, Value }: Change, at: number): unknown {
	const current = data[Field];
	if (!isOvertaken(data, Field, at)) return deepEqual(current, Value) ? current : frozenCopy(Value);
	// Only older builds send a collection whole. What is new in it is not known, so nothing in it is given up.
	const isWholeCollection = changeBetween(Field, fields[Field], current, Value)?.Kind === "patch";
	return isWholeCollection && current !== undefined ? united(fields[Field], current, Value, (ours) => ours) : current;
}

/** It throws if the change does not suit what the field holds. */
function withChange(schema: Schema, data: Data, change: Change, at: number, wasRestored: boolean): Data {
	const { Kind, Field, Value } = change;
	const [declared, current] = [schema.fields[Field], data[Field]];
	let value: unknown;
	if (Kind === "patch") {
		const edit = (admits: Admits): unknown =>
			(value = patched(declared, current, Value as Difference, admits, wasRestored));
		data = withStamp(withEntryStamps(data, Field, at, edit), Field, at);
	} else if (Kind === "set") {
		value = afterSet(schema, data, change, at);
		data = withStamp(data, Field, at);
	} else value = COMBINE[Kind]!(current as never, Value as never);

	const overflowed = typeIs(value, "number") && !(math.abs(value) < math.huge);
	assert(!overflowed && declared.check(value));
	return value === current ? data : withEntry(data, Field, value);
}

/** What a server that has not heard of a restore may not change: where the player is. */
function isPosition({ perRun, isEarned }: Field): boolean {
	return perRun === true && isEarned !== true;
}

function applyToSlot(schema: Schema, data: Data, change: Change, isRunKnown: boolean, wasRestored: boolean): Applied {
	const fields = schema.fields[change.Field].slots!;
	const slotSchema = { fields, migrations: [] };
	const made = change.Value as Claim & SlotChanges;
	const before: Data = slotIn(fields, data[change.Field], made.Key);
	let claim: Claim = { ...made, Run: isRunKnown ? made.Run : undefined };
	if (wasRestored) {
		if (made.Changes.some(({ Field }) => isPosition(fields[Field]))) return { verdict: "endedRun" };
		claim = { ...made, Run: runOf(before) };
	}
	if (made.NewRun === true && (wasRestored || isOfEndedRun(before, claim))) return { verdict: "endedRun" };

	const applied = applyClaim(slotSchema, before, claim);
	if (applied.verdict !== "applied") return applied;
	const after = made.NewRun === true ? withNewRun(slotSchema, applied.data, made.At) : applied.data;
	if (after === before) return { verdict: "applied", data };
	const slots = withEntry(data[change.Field] as object, made.Key, after);
	return { verdict: "applied", data: withEntry(data, change.Field, slots) };
}

/** Pure. Fields that the claim does not change stay the very same. One made before `since` (a restore) is dropped. */
export function applyClaim(schema: Schema, data: Data, claim: Claim, since = 0): Applied {
	if (claim.At < since) return { verdict: "restored" };
	const [readable, changes] = pcall(() => claim.Changes.mapFiltered((old) => upgradeChange(schema, claim.Format, old)));
	const isKnown = ({ Kind, Field }: Change): boolean =>
		(Kind in COMBINE || Kind === "set" || Kind === "patch" || Kind === "slot") && Field in schema.fields;
	if (claim.Format > formatOf(schema) || !readable || !changes.every(isKnown)) return { verdict: "unknown" };
	const hasEnded = isOfEndedRun(data, claim);
	// A restore begins a new run. A server that has not heard of it may still give things, but not put the player back.
	const wasRestored = hasEnded && data._run?.BeganAt === since;
	function belongsToRun({ Field }: Change): boolean {
		return wasRestored ? isPosition(schema.fields[Field]) : schema.fields[Field].perRun === true;
	}
	if (hasEnded && changes.some(belongsToRun)) return { verdict: "endedRun" };

	for (const change of changes) {
		if (change.Kind === "slot") {
			const [fits, applied] = pcall(applyToSlot, schema, data, change, claim.Run !== undefined, wasRestored);
			if (!fits) return { verdict: "invalid", field: change.Field };
			if (applied.verdict !== "applied") return applied;
			data = applied.data;
			continue;
		}
		const [suits, changed] = pcall(withChange, schema, data, change, claim.At, wasRestored);
		if (!suits) return { verdict: "invalid", field: change.Field };
		if (change.Kind === "once" && changed === data) return { verdict: "repeat" };
		data = changed;
	}
	return { verdict: "applied", data };
}

/** Applies claims in turn, and hands back the unknown ones. */
export function replay(
	schema: Schema,
	data: Data,
	claims: ReadonlyArray<Claim>,
	since = 0,
): { data: Data; unknown: Claim[] } {
	const unknown: Claim[] = [];
	for (const claim of claims) {
		const applied = applyClaim(schema, data, claim, since);
		if (applied.verdict === "applied") data = applied.data;
		if (applied.verdict === "unknown") unknown.push(claim);
	}
	return { data, unknown };
}
