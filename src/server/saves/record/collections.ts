import { type Admits, applyDifference } from "shared/saves/difference/apply";
import { differenceBetween } from "shared/saves/difference/find";
import { isDictionary, isList, pairOff } from "shared/saves/difference/items";
import type { Difference, Reading } from "shared/saves/difference/types";
import type { Field } from "shared/saves/field";
import { frozenCopy } from "shared/util/tables";
import { add, type Change, set } from "./changes";

// A collection is a field's table that merges entry by entry. All values here have their stored form.

export function isCollection({ codec, whole }: Field, value: unknown): boolean {
	return typeIs(value, "table") && whole !== true && (!codec || codec.keyed !== undefined);
}

/** A collection as the table that is compared. */
export function entriesOf({ codec }: Field, stored: unknown): unknown {
	return codec?.keyed && stored !== undefined ? codec.keyed.toEntries(stored) : stored;
}

export function fromEntries({ codec }: Field, entries: unknown): unknown {
	return codec?.keyed ? frozenCopy(codec.keyed.fromEntries(entries as Map<string, defined>)) : entries;
}

function readingOf({ codec, counts, initial, isScripted }: Field): Reading {
	return {
		isBalance: counts === "balance",
		isExact: isScripted,
		isFlat: codec?.keyed?.isFlat,
		initial: codec ? undefined : initial,
	};
}

/** What a `set` says, given what its caller could see. Missing if it says nothing. */
export function changeBetween(name: string, declared: Field, seen: unknown, value: unknown): Change | undefined {
	const balance = seen ?? 0;
	if (declared.counts === "balance" && typeIs(balance, "number") && typeIs(value, "number")) {
		return value === seen ? undefined : add(name, value - balance);
	}
	if (!isCollection(declared, value)) return set(name, value);
	const difference = differenceBetween(entriesOf(declared, seen), entriesOf(declared, value), readingOf(declared));
	return difference && (difference.Op === "set" ? set(name, value) : { Kind: "patch", Field: name, Value: difference });
}

export function patched(
	declared: Field,
	current: unknown,
	difference: Difference,
	admits: Admits,
	wasRestored = false,
): unknown {
	const reading = { ...readingOf(declared), wasRestored };
	return fromEntries(declared, applyDifference(entriesOf(declared, current), difference, reading, admits));
}

/** Chooses between two plain values in the same place. */
export type Choose = (ours: unknown, theirs: unknown) => unknown;

/** All that either holds, for two tables with no common past to compare with. What both hold counts once. */
export function union(ours: unknown, theirs: unknown, choose: Choose, isFlat = false): unknown {
	if (ours === undefined) return theirs;
	if (isList(ours) && isList(theirs)) {
		const [partners, items] = [pairOff(theirs, ours), [...ours]];
		theirs.forEach((item, index) => {
			const at = partners.get(index);
			if (at === undefined) items.push(item);
			else if (typeIs(item, "table")) items[at] = union(ours[at], item, choose) as defined;
		});
		return items;
	}
	if (!isDictionary(ours) || !isDictionary(theirs)) return choose(ours, theirs);
	const entries = table.clone(ours) as Map<string, unknown>;
	for (const [key, value] of theirs) {
		entries.set(key, isFlat && ours.has(key) ? choose(ours.get(key), value) : union(ours.get(key), value, choose));
	}
	return entries;
}

/** The union of two values of a collection. */
export function united(declared: Field, ours: unknown, theirs: unknown, choose: Choose): unknown {
	const { isFlat } = readingOf(declared);
	return frozenCopy(
		fromEntries(declared, union(entriesOf(declared, ours), entriesOf(declared, theirs), choose, isFlat)),
	);
}
