import { t } from "@rbxts/t";
import type { Codec } from "./codecs";

export interface Leaderstat {
	/** The player list sorts by the primary stat. */
	readonly isPrimary?: boolean;
	/** A higher priority stands further left. */
	readonly priority?: number;
}

export interface FieldOptions {
	/** Whether the player's own client can read and watch it. */
	readonly ownerSees?: boolean;
	/** Shows it to everyone, in the player list and as an attribute of the player. */
	readonly leaderstat?: Leaderstat;
	/** Whether a new run puts it back to its default. */
	readonly perRun?: boolean;
	/** For a `perRun` field of things earned, and not of where the player is. What they earn just after a restore is kept. */
	readonly isEarned?: boolean;
	/** What kind of number it is or holds. A balance changes by differences. Of others, an import keeps the higher. */
	readonly counts?: "balance" | "lowerIsBetter";
	/** Whether a change is written at once, within a budget, and not with the next autosave. */
	readonly urgent?: boolean;
	/** For a table whose entries make sense only together. It is replaced as one value, and never merged. */
	readonly whole?: boolean;
	/** @internal It is from `Obby.DefineField`, and so is only ever changed in sight of the real save. */
	readonly isScripted?: boolean;
	/** @internal It is from `slotsOf`, and each of its slots has these fields. */
	readonly slots?: Fields;
}

export interface Field<T = unknown> extends FieldOptions {
	/** These two are of the stored form, which without a codec is the value itself. */
	readonly check: t.check<unknown>;
	readonly initial: unknown;
	readonly codec?: Omit<Codec<T>, "encode"> & { readonly encode: (value: never) => unknown };
}

export type Fields = Readonly<Record<string, Field>>;

export type DataOf<Declared> = {
	readonly [Name in keyof Declared]: Declared[Name] extends Field<infer T> ? ReadonlyValue<T> : never;
};

type ReadonlyValue<T> =
	T extends Set<infer Member>
		? ReadonlySet<Member>
		: T extends Map<infer Key, infer Value>
			? ReadonlyMap<Key, Value>
			: T extends unknown[]
				? Readonly<T>
				: T;

/** Takes a `t` check, or one of `codecs` for what JSON has no form for. */
export function field<T>(kind: t.check<T> | Codec<T>, initial: NoInfer<T>, options: FieldOptions = {}): Field<T> {
	if (typeIs(kind, "function")) return { ...options, check: kind, initial };
	return { ...options, check: kind.isStored, initial: kind.encode(initial), codec: kind };
}

/** @internal A dictionary of small saves. Each slot has these fields, and runs of its own. Change one with `inSlot`. */
export function slotsOf<Declared extends Fields>(
	slots: Declared,
	options: FieldOptions = {},
): Field<Map<string, Partial<DataOf<Declared>>>> {
	const checks: Record<string, t.check<unknown>> = {};
	for (const [name, { check }] of pairs(slots as Fields)) checks[name] = t.optional(check);
	return { ...options, slots, check: t.map(t.string, t.interface(checks)), initial: new Map() };
}

/** A field's value from its stored form. */
export function decoded(declared: Field | undefined, stored: unknown): unknown {
	return declared?.codec ? declared.codec.decode(stored) : stored;
}
