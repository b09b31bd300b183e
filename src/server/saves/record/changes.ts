import { t } from "@rbxts/t";

/** One step of a claim. It says what happened, not what the result was, so it fits any version of the save. */
export const isChange = t.interface({ Kind: t.string, Field: t.string, Value: t.optional(t.any) });

export interface Change<Kind = string, Field = string, Value = unknown> {
	readonly Kind: Kind;
	readonly Field: Field;
	readonly Value: Value;
}

/** The changes of one slot. Its claim adds when they were made, and in which of the slot's runs. */
export interface SlotChanges {
	readonly Key: string;
	readonly Changes: ReadonlyArray<Change>;
	readonly NewRun?: boolean;
}

type ChangeOfField<Name, T> =
	| Change<"set", Name, T>
	| (NonNullable<T> extends number ? Change<"add" | "raise" | "lower", Name, number> : never)
	| (T extends ReadonlySet<string> ? Change<"join" | "once", Name, string> : never)
	| (T extends ReadonlyMap<string, object> ? Change<"slot", Name, SlotChanges> : never);

/** The changes that suit the fields of a save. */
export type ChangeOf<Data> = { [Name in keyof Data]: ChangeOfField<Name, Data[Name]> }[keyof Data];

/** Adds to a number. To take some away only if there is enough, use `saves.spend`. */
export function add<Name extends string>(field: Name, amount: number): Change<"add", Name, number> {
	return { Kind: "add", Field: field, Value: amount };
}

/** Keeps the higher number. */
export function raise<Name extends string>(field: Name, value: number): Change<"raise", Name, number> {
	return { Kind: "raise", Field: field, Value: value };
}

/** Keeps the lower number. */
export function lower<Name extends string>(field: Name, value: number): Change<"lower", Name, number> {
	return { Kind: "lower", Field: field, Value: value };
}

/** Gives the field this value. What is stored is how it differs from the one that `read` gives: see docs/saves.md. */
export function set<Name extends string, T>(field: Name, value: T): Change<"set", Name, T> {
	return { Kind: "set", Field: field, Value: value };
}

/** Puts a member into a set. */
export function join<Name extends string>(field: Name, member: string): Change<"join", Name, string> {
	return { Kind: "join", Field: field, Value: member };
}

/** Like `join`, but if the member is there already, none of the changes that go with this one happen. */
export function once<Name extends string>(field: Name, member: string): Change<"once", Name, string> {
	return { Kind: "once", Field: field, Value: member };
}

/** @internal Makes changes inside one slot of a field. With `newRun`, the slot's `perRun` fields are reset afterwards. */
export function inSlot<Name extends string>(
	field: Name,
	key: string,
	changes: ReadonlyArray<Change>,
	newRun?: boolean,
): Change<"slot", Name, SlotChanges> {
	return { Kind: "slot", Field: field, Value: { Key: key, Changes: changes, NewRun: newRun } };
}

/** @internal The change itself, or those that it makes inside a slot. */
export function changesIn(change: Change): ReadonlyArray<Change> {
	return change.Kind === "slot" ? (change.Value as SlotChanges).Changes : [change];
}
