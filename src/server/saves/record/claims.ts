import { t } from "@rbxts/t";
import { deepEqual, frozenCopy, withEntry } from "shared/util/tables";
import { type Change, isChange } from "./changes";
import { type Data, formatOf, type Schema } from "./schema";

/** Changes that happen together or not at all, and when they were made. */
export interface Claim {
	readonly Changes: ReadonlyArray<Change>;
	/** Unix milliseconds, like every time in a record. */
	readonly At: number;
	readonly Format: number;
	/** Missing if the claim was made before the save had been read. */
	readonly Run?: number;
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
	| { readonly verdict: "repeat" | "endedRun" | "unknown" }
	| { readonly verdict: "invalid"; readonly field: string };

type Combine = (current: never, value: never) => unknown;

function joined(members: ReadonlySet<string> | undefined, member: string): ReadonlySet<string> {
	return members?.has(member) === true ? members : withEntry(members ?? new Set<string>(), member, true);
}

const COMBINE: Record<string, Combine | undefined> = {
	add: (current: number | undefined, amount: number) => (current ?? 0) + amount,
	raise: (current: number | undefined, value: number) => math.max(current ?? value, value),
	lower: (current: number | undefined, value: number) => math.min(current ?? value, value),
	set: (current: unknown, value: unknown) => (deepEqual(current, value) ? current : frozenCopy(value)),
	join: joined,
	once: joined,
};

export function runOf(data: Data): number {
	return data._run?.Number ?? 1;
}

export function withNewRun({ fields }: Schema, data: Data, now: number): Data {
	let fresh = withEntry(data, "_run", table.freeze({ Number: runOf(data) + 1, BeganAt: now }));
	for (const [name, { perRun, initial }] of pairs(fields)) {
		if (perRun === true) fresh = withEntry(fresh, name, frozenCopy(initial));
	}
	return fresh;
}

/** Servers' clocks differ a little. A change made in sight of an earlier one must still count as the later. */
export function notBeforeLastSet(data: Data, now: number): number {
	for (const [, at] of pairs(data._setAt ?? {})) now = math.max(now, at);
	return now;
}

function isOfEndedRun(data: Data, claim: Claim): boolean {
	return claim.Run === undefined ? claim.At < (data._run?.BeganAt ?? 0) : claim.Run !== runOf(data);
}

function upgraded({ migrations }: Schema, claim: Claim): ReadonlyArray<Change> {
	let changes = claim.Changes;
	for (const step of $range(claim.Format, migrations.size())) {
		const { change } = migrations[step - 1];
		if (change) changes = changes.mapFiltered((old) => change(old));
	}
	return changes;
}

/** Pure. Gives back the very same `data` if the claim changes nothing. */
export function applyClaim(schema: Schema, data: Data, claim: Claim): Applied {
	const [readable, changes] = pcall(upgraded, schema, claim);
	const isKnown = ({ Kind, Field }: Change): boolean => COMBINE[Kind] !== undefined && Field in schema.fields;
	if (claim.Format > formatOf(schema) || !readable || !changes.every(isKnown)) return { verdict: "unknown" };
	if (changes.some(({ Field }) => schema.fields[Field].perRun === true) && isOfEndedRun(data, claim)) {
		return { verdict: "endedRun" };
	}

	for (const { Kind, Field, Value } of changes) {
		if (Kind === "set" && claim.At < (data._setAt?.[Field] ?? 0)) continue;
		const [combined, value] = pcall(COMBINE[Kind]!, data[Field] as never, Value as never);
		const overflowed = typeIs(value, "number") && !(math.abs(value) < math.huge);
		if (!combined || overflowed || !schema.fields[Field].check(value)) return { verdict: "invalid", field: Field };

		if (value !== data[Field]) data = withEntry(data, Field, value);
		else if (Kind === "once") return { verdict: "repeat" };
		if (Kind === "set") data = withEntry(data, "_setAt", withEntry(data._setAt ?? {}, Field, claim.At));
	}
	return { verdict: "applied", data };
}

/** Applies claims in turn. Those made before `since` (a restore) are dropped, and unknown ones are handed back. */
export function replay(
	schema: Schema,
	data: Data,
	claims: ReadonlyArray<Claim>,
	since = 0,
): { data: Data; unknown: Claim[] } {
	const unknown: Claim[] = [];
	for (const claim of claims) {
		if (claim.At < since) continue;
		const applied = applyClaim(schema, data, claim);
		if (applied.verdict === "applied") data = applied.data;
		if (applied.verdict === "unknown") unknown.push(claim);
	}
	return { data, unknown };
}
