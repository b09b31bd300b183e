import { t } from "@rbxts/t";
import { deepEqual, type Table, withEntry } from "../util/tables";

/** One difference between two saves: a field's new value or, with `key`, that of one entry in it. */
export const isEdit = t.interface({ field: t.string, key: t.optional(t.string), value: t.optional(t.any) });
export type Edit = t.static<typeof isEdit>;

const isDictionary = t.keys(t.string);

/** Dictionaries and sets go entry by entry, so that one more member does not send them all again. */
export function editsBetween(field: string, before: unknown, after: unknown): Edit[] {
	if (before === after) return [];
	if (!isDictionary(before) || !isDictionary(after)) {
		return deepEqual(before, after) ? [] : [{ field, key: undefined, value: after as defined }];
	}
	const edits: Edit[] = [];
	for (const [key, value] of after) {
		if (!deepEqual(before.get(key), value)) edits.push({ field, key, value: value as defined });
	}
	for (const [key] of before) {
		if (!after.has(key)) edits.push({ field, key, value: undefined });
	}
	return edits;
}

export function applyEdits(data: Table, edits: ReadonlyArray<Edit>): Table {
	return edits.reduce(
		(edited, { field, key, value }) =>
			withEntry(edited, field, key === undefined ? value : withEntry(edited.get(field) as Table, key, value)),
		data,
	);
}
