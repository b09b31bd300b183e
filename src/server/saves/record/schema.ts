import { t } from "@rbxts/t";
import type { Fields } from "shared/saves/field";
import { frozenCopy } from "shared/util/tables";
import { type Change, isChange } from "./changes";
import { withMissedReset, withNewKeys } from "./defaults";
import { measure } from "./storable";
import { upgradeData } from "./upgrade";

/** A save's fields, and beside them the store's own notes, whose names start with an underscore. */
export interface Data {
	readonly [field: string]: unknown;
	/** When the record was made. It never changes, so a save that was erased is never mistaken for this one. */
	readonly _bornAt?: number;
	/** Missing during the first run. `Missed` names the fields that no script had defined yet when it began. */
	readonly _run?: { readonly Number: number; readonly BeganAt: number; readonly Missed?: ReadonlySet<string> };
	/** The paths in each field's default that this save has been given, so that one that it has lost stays lost. */
	readonly _given?: Readonly<Record<string, ReadonlySet<string> | undefined>>;
	/** When each field was last `set`. */
	readonly _setAt?: Readonly<Record<string, number | undefined>>;
	/** The same for the latest entries inside each field, by their paths. */
	readonly _editedAt?: Readonly<Record<string, ReadonlyMap<string, number> | undefined>>;
	/** All that receipts have ever added to each field, so that a restore can keep what was paid for. */
	readonly _paid?: Readonly<Record<string, number | undefined>>;
	/** What else the latest receipts have given. */
	readonly _bought?: ReadonlyArray<{ readonly Receipt: string; readonly Format: number; readonly Changes: Change[] }>;
}

export interface Migration {
	/** New names by old. That is all that a rename needs, and it comes before the other two. */
	readonly rename?: Readonly<Record<string, string | undefined>>;
	/** Turns `Data` of the format before into this one. It gets its own copy, and must not yield. */
	readonly data?: (old: Record<string, unknown>) => Record<string, unknown>;
	/** Does the same for a late change from an older server, or a purchase. Needed if a field's meaning changed. */
	readonly change?: (old: Change) => Change | undefined;
}

export interface Schema {
	readonly fields: Fields;
	/** The first one leads from format 1 to format 2. */
	readonly migrations: ReadonlyArray<Migration>;
	/** What a brand-new record holds. Unlike a default, an old save never gains it. */
	newcomer?: Data;
}

export type Opened = { readonly data: Data } | { readonly fault: "newer" | "malformed"; readonly detail: string };

const hasSoundNotes = t.interface({
	_run: t.optional(t.interface({ Number: t.integer, BeganAt: t.number, Missed: t.optional(t.set(t.string)) })),
	_given: t.optional(t.map(t.string, t.set(t.string))),
	_setAt: t.optional(t.map(t.string, t.number)),
	_editedAt: t.optional(t.map(t.string, t.map(t.string, t.number))),
	_paid: t.optional(t.map(t.string, t.number)),
	_bought: t.optional(t.array(t.interface({ Receipt: t.string, Format: t.integer, Changes: t.array(isChange) }))),
});

export function formatOf(schema: Schema): number {
	return schema.migrations.size() + 1;
}

export function isNote(name: string): boolean {
	return name.sub(1, 1) === "_";
}

export function withDefaults({ fields }: Schema, data: Data): Data {
	const filled: Record<string, unknown> = { ...data };
	for (const [name, { initial, check }] of pairs(fields)) {
		const wasCleared = data[name] === undefined && data._setAt?.[name] !== undefined && check(undefined);
		if (!wasCleared) filled[name] ??= initial;
	}
	let current: Data = filled;
	for (const [name, { initial, perRun, isScripted }] of pairs(fields)) {
		if (perRun === true) current = withMissedReset(current, name, initial);
		if (isScripted === true) current = withNewKeys(current, name, initial);
	}
	return frozenCopy(current);
}

/** Stops the start-up for a declaration that would make every save unreadable. */
export function assertSoundFields({ fields, migrations }: Schema): void {
	for (const [name, { check, initial }] of pairs(fields)) {
		const size = measure(initial, name);
		assert(name.match("^%a[%w_]*$")[0] !== undefined, `Save field "${name}" needs a name of letters and digits.`);
		assert(check(initial), `The default of save field ${name} fails the field's own check. Change one of them.`);
		assert(typeIs(size, "number"), `The default of a save field cannot be stored: ${size}`);
	}
	const newest: Migration | undefined = migrations[migrations.size() - 1];
	for (const [from, to] of pairs(newest?.rename ?? {})) {
		assert(
			to in fields,
			`A migration renames ${from} to ${to}, which is not a save field. Declare it, or mend the name.`,
		);
	}
}

function migrate(schema: Schema, format: number, stored: Data): Data {
	const migrated = upgradeData(schema, format, stored);
	const size = measure(migrated, "Data");
	return typeIs(size, "number") ? migrated : error(size, 0);
}

/** Brings stored `Data` to today's format. Fields that this build does not know are kept. */
export function openData(schema: Schema, format: number, stored: Data): Opened {
	const known = formatOf(schema);
	if (format > known) return { fault: "newer", detail: `it has format ${format}, and this server knows ${known}` };

	const [migrated, result] = pcall(() => (format < known ? migrate(schema, format, stored) : stored));
	if (!migrated) return { fault: "malformed", detail: `migrating it from format ${format} failed: ${result}` };
	if (!hasSoundNotes(result)) return { fault: "malformed", detail: "the store's own notes in it are damaged" };

	const data = withDefaults(schema, result);
	for (const [name, { check }] of pairs(schema.fields)) {
		if (!check(data[name])) return { fault: "malformed", detail: `its field ${name} fails its check` };
	}
	return { data };
}
