import { deepEqual, frozenCopy, type Table } from "../../util/tables";
import { idOf, isDictionary, isList } from "./items";
import { type Difference, type ListDifference, type Reading, readingOfEntry, type Sighting } from "./types";

/** Asked before a plain value is replaced or removed. It says no if a later write has been there. */
export type Admits = (path: string) => boolean;

/** Its maker took the place for empty. If that was a guess, what is there stays: a starter pet never resets a grown one. */
function withPut(current: unknown, added: unknown, reading: Reading, admits: Admits, path: string): unknown {
	const { isBalance, isExact } = reading;
	if (current === undefined && isExact !== true) return frozenCopy(added);
	if (isBalance === true && typeIs(current, "number") && typeIs(added, "number")) return current + added;
	if (isList(current) && isList(added)) return table.freeze([...current, ...frozenCopy(added)]);
	const inside = current ?? new Map<string, defined>();
	if (!isDictionary(inside) || !isDictionary(added)) {
		return isExact === true && admits(path) ? frozenCopy(added) : current;
	}
	const merged = table.clone(inside) as Map<string, unknown>;
	for (const [key, value] of added) merged.set(key, withPut(inside.get(key), value, reading, admits, `${path}/${key}`));
	return table.freeze(merged);
}

/** Finds each item that was seen: where it was, or an equal one, or one with its id. No two get the same. */
function finderIn(list: ReadonlyArray<defined>): (seen: Sighting) => number | undefined {
	const found = new Map<number, number>();
	const taken = new Set<number>();
	const search = (matches: (item: defined) => boolean): number | undefined => {
		const index = list.findIndex((item, at) => !taken.has(at) && matches(item));
		return index < 0 ? undefined : index;
	};
	return ({ Index, Item }) => {
		const id = idOf(Item);
		const index =
			found.get(Index) ??
			(!taken.has(Index) && deepEqual(list[Index], Item) ? Index : undefined) ??
			search((item) => deepEqual(item, Item)) ??
			(id === undefined ? undefined : search((item) => idOf(item) === id));
		if (index === undefined) return undefined;
		found.set(Index, index);
		taken.add(index);
		return index;
	};
}

function applyToList(list: defined[], change: ListDifference, reading: Reading, admits: Admits, path: string): unknown {
	const find = finderIn(list);
	const items = table.clone(list);
	const inItems = readingOfEntry(reading);
	for (const seen of change.Changed) {
		const index = find(seen);
		if (index === undefined) continue;
		items[index] = applyDifference(list[index], seen.By, inItems, admits, `${path}/${idOf(seen.Item)}`) as defined;
	}
	const removedAt = change.Removed.map((seen) => find(seen) ?? -1);
	const gone = new Set(removedAt);
	const kept = items.filter((_, index) => !gone.has(index));
	for (const { Item, From, Index = math.huge } of change.Added) {
		const item: defined | undefined = From === undefined ? frozenCopy(Item) : items[removedAt[From]];
		if (item !== undefined) kept.insert(math.min(Index, kept.size()), item);
	}
	return table.freeze(kept);
}

/** A collection that holds only what the change brings in. */
function gainsAlone(change: Difference, reading: Reading, admits: Admits, path: string): unknown {
	const Entries = change.Op === "table" && new Map([...change.Entries].filter(([key]) => change.Gains?.includes(key)));
	const gains = applyDifference({}, Entries ? { Op: "table", Entries } : change, reading, admits, path);
	return (gains as Table).isEmpty() ? undefined : gains;
}

/** Makes a change to a value that may have moved on since. The result is frozen, and shares all that did not change. */
export function applyDifference(
	current: unknown,
	change: Difference,
	reading: Reading = {},
	admits: Admits = () => true,
	path = "",
): unknown {
	if (change.Op === "set") return admits(path) ? frozenCopy(change.Value) : current;
	if (change.Op === "put") return withPut(current, change.Value, reading, admits, path);
	if (change.Op === "add") {
		const balance = ((current as number | undefined) ?? 0) + change.Value;
		assert(balance >= 0 || change.Value >= 0 || reading.isExact === true, "The balance does not cover it.");
		return change.IsGone && balance === 0 ? undefined : balance;
	}
	// A change inside an entry that has been removed does not bring it back, unless every new save has that entry.
	const inside = current ?? frozenCopy(reading.initial);
	if (inside === undefined && reading.wasRestored === true) return gainsAlone(change, reading, admits, path);
	if (change.Op === "list") return isList(inside) ? applyToList(inside, change, reading, admits, path) : current;
	if (!isDictionary(inside)) return current;
	const entries = table.clone(inside) as Map<string, unknown>;
	for (const [key, entry] of change.Entries) {
		entries.set(key, applyDifference(inside.get(key), entry, readingOfEntry(reading, key), admits, `${path}/${key}`));
	}
	return table.freeze(entries);
}
