import type { Table } from "../../util/tables";

/** An item of a list as it was seen, and where. */
export interface Sighting {
	readonly Index: number;
	readonly Item: defined;
}

export interface ListDifference {
	readonly Op: "list";
	readonly Removed: ReadonlyArray<Sighting>;
	readonly Changed: ReadonlyArray<Sighting & { readonly By: Difference }>;
	/** A new `Item`, or the removed one at `From`, which has only moved. With no `Index` it goes to the end. */
	readonly Added: ReadonlyArray<{ readonly Item?: defined; readonly From?: number; readonly Index?: number }>;
}

/** What changed in a value. It is plain data, and fits any other version of that value. */
export type Difference =
	/** A plain value, or with none a removal. */
	| { readonly Op: "set"; readonly Value?: unknown }
	/** A balance has moved. `IsGone` removes it if that leaves nothing. */
	| { readonly Op: "add"; readonly Value: number; readonly IsGone?: true }
	/** A table where none was seen. */
	| { readonly Op: "put"; readonly Value: Table }
	/** `Gains` are the keys that bring in something new, if it is a collection of like things and not one item. */
	| { readonly Op: "table"; readonly Entries: ReadonlyMap<string, Difference>; readonly Gains?: ReadonlyArray<string> }
	| ListDifference;

/** How to read a value. */
export interface Reading {
	/** What a new save has in this place. */
	readonly initial?: unknown;
	/** Its numbers are balances, at any depth. */
	readonly isBalance?: boolean;
	/** Changes were made in sight of the real value. So a balance may go below 0, and of two new entries the later stands. */
	readonly isExact?: boolean;
	/** A restore has come between. What is new counts, even if the collection that it was put into has gone. */
	readonly wasRestored?: boolean;
	/** Its entries are single values, even where they are stored as tables. */
	readonly isFlat?: boolean;
}

export function readingOfEntry(reading: Reading, key?: unknown): Reading {
	const initial = typeIs(reading.initial, "table") ? (reading.initial as Table).get(key) : undefined;
	return { ...reading, initial, isFlat: undefined };
}
