import { deepCopy } from "shared/util/tables";
import { add, type Change, set } from "./changes";
import type { Data, Migration, Schema } from "./schema";

// A migration is declared once. From it follows what becomes of the data, of late changes and of the store's notes.

function stepChange({ rename, change }: Migration, old: Change): Change | undefined {
	const renamed = { ...old, Field: rename?.[old.Field] ?? old.Field };
	return change ? change(renamed) : renamed;
}

/** A change that was made under an older format, as today's would say it. It throws if a migration does. */
export function upgradeChange({ migrations }: Schema, format: number, old: Change): Change | undefined {
	let change: Change | undefined = old;
	for (const step of $range(format, migrations.size())) change &&= stepChange(migrations[step - 1], change);
	return change;
}

/** Today's name for a field that may have been renamed. */
export function currentName(schema: Schema, name: string): string {
	if (name in schema.fields) return name;
	for (const format of $range(schema.migrations.size(), 1, -1)) {
		const [ran, change] = pcall(upgradeChange, schema, format, add(name, 0));
		if (ran && change && change.Field in schema.fields) return change.Field;
	}
	return name;
}

function stepData({ rename = {}, data: convert }: Migration, old: Record<string, unknown>): Record<string, unknown> {
	const data = { ...old };
	for (const [from] of pairs(rename)) data[from] = undefined;
	for (const [from, to] of pairs(rename)) data[to] = old[from] ?? data[to];
	return convert ? convert(data) : data;
}

/** Data of an older format in today's. It throws if a migration does. */
export function upgradeData(schema: Schema, format: number, stored: Data): Data {
	let data: Record<string, unknown> = deepCopy(stored);
	for (const step of $range(format, schema.migrations.size())) data = stepData(schema.migrations[step - 1], data);

	function follow(change: Change): Change {
		const [ran, upgraded] = pcall(upgradeChange, schema, format, change);
		return (ran ? upgraded : undefined) ?? change;
	}
	function renamed<T>(notes: Readonly<Record<string, T | undefined>> | undefined): Record<string, T> | undefined {
		const moved: Record<string, T> = {};
		for (const [name, note] of pairs(notes ?? {})) moved[follow(set(name, stored[name])).Field] = note as T;
		return notes && moved;
	}
	// A migration that lists its fields one by one drops the notes, and one that moves them itself is left to it.
	const { _bornAt, _run, _bought } = stored;
	const { _setAt = stored._setAt, _editedAt = stored._editedAt } = data as Data;
	const { _given = stored._given, _paid = stored._paid } = data as Data;
	const paid: Record<string, number> = {};
	for (const [name, total] of pairs(_paid ?? {})) {
		const { Field, Value } = total === stored._paid?.[name] ? follow(add(name, total)) : add(name, total);
		if (typeIs(Value, "number")) paid[Field] = (paid[Field] ?? 0) + Value;
	}
	const notes = {
		_setAt: renamed(_setAt),
		_editedAt: renamed(_editedAt),
		_given: renamed(_given),
		_paid: _paid && paid,
	};
	return { _bornAt, _run, _bought, ...data, ...notes };
}
