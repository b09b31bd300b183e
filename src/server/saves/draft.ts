import type { Fields } from "shared/saves/field";
import { deepCopy, deepEqual } from "shared/util/tables";
import { type Change, set } from "./record/changes";
import type { Data } from "./record/schema";

/** A save that may be changed in place, at any depth. */
export type Draft<T> =
	T extends ReadonlySet<infer Member>
		? Set<Member>
		: T extends ReadonlyMap<infer Key, infer Value>
			? Map<Key, Draft<Value>>
			: T extends Vector3 | CFrame | Color3 | EnumItem
				? T
				: { -readonly [Key in keyof T]: Draft<T[Key]> };

function needField(fields: Fields, name: unknown): void {
	if ((name as string) in fields) return;
	error(`The save has no field named ${name}. Declare it with Obby.DefineField, or in shared/save-fields.ts.`, 0);
}

/** Lets `edit` change a copy of the real save, which is a plain table, and gives a `set` for each field that differs. */
export function changesOfUpdate(fields: Fields, data: Data, edit: (draft: never) => void): Change[] {
	const names = [...(fields as unknown as Map<string, unknown>)].map(([name]) => name).sort();
	const draft: Record<string, unknown> = {};
	for (const name of names) draft[name] = deepCopy(data[name]);
	function onNewName(name: unknown, value?: unknown): void {
		needField(fields, name);
		if (value !== undefined) rawset(draft, name, value);
	}
	setmetatable(draft, {
		__index: (_, name) => onNewName(name),
		__newindex: (_, name, value) => onNewName(name, value),
	});
	edit(draft as never);
	return names.filter((name) => !deepEqual(data[name], draft[name])).map((name) => set(name, draft[name]));
}

/** The same for a save that may not have loaded. Whatever is assigned counts, and only the fields that it names are copied. */
export function changesOfEdit(fields: Fields, data: Data, edit: (draft: never) => void): Change[] {
	const values = new Map<string, { value: unknown; isAssigned: boolean }>();
	function entryOf(name: string): { value: unknown; isAssigned: boolean } {
		needField(fields, name);
		if (!values.has(name)) values.set(name, { value: deepCopy(data[name]), isAssigned: false });
		return values.get(name)!;
	}
	const draft = setmetatable(
		{},
		{
			__index: (_, name) => entryOf(name as string).value,
			__newindex: (_, name, value) => {
				const entry = entryOf(name as string);
				[entry.value, entry.isAssigned] = [value, true];
			},
		},
	);
	edit(draft as never);

	// In one order, so that the same edit always makes the same claim.
	return [...values]
		.filter(([name, { value, isAssigned }]) => isAssigned || !deepEqual(data[name], value))
		.sort(([a], [b]) => a < b)
		.map(([name, { value }]) => set(name, value));
}
