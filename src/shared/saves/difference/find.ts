import { deepEqual, type Table } from "../../util/tables";
import { isDictionary, isList, pairOff } from "./items";
import { type Difference, type ListDifference, type Reading, readingOfEntry, type Sighting } from "./types";

/** Such as a position: a list of numbers that keeps the length of its default is one value, and no collection. */
function isTuple(before: defined[], after: defined[], { initial }: Reading): boolean {
	const size = isList(initial) ? initial.size() : 0;
	return size > 1 && before.size() === size && after.size() === size && after.every((item) => typeIs(item, "number"));
}

function betweenLists(before: defined[], after: defined[], { isBalance }: Reading): ListDifference {
	let [first, shared] = [0, 0];
	const shortest = math.min(before.size(), after.size());
	while (first < shortest && deepEqual(before[first], after[first])) first++;
	while (first + shared < shortest && deepEqual(before[before.size() - 1 - shared], after[after.size() - 1 - shared]))
		shared++;
	const middle = (list: defined[]): defined[] => list.move(first, list.size() - 1 - shared, 0, []);
	const [old, fresh] = [middle(before), middle(after)];

	const partners = pairOff(fresh, old);
	const sighting = (index: number): Sighting => ({ Index: first + index, Item: old[index] });
	const [Removed, Changed] = [new Array<Sighting>(), new Array<ListDifference["Changed"][number]>()];
	const added: Array<{ Item?: defined; From?: number; Index: number }> = [];
	const paired = new Set<number>();
	let [lastKept, lastKeptAt] = [-1, shared > 0 ? math.huge : -1];
	fresh.forEach((item, index) => {
		const [was, Index] = [partners.get(index), first + index];
		if (was === undefined) return added.push({ Item: item, Index });
		paired.add(was);
		const By = differenceBetween(old[was], item, { isBalance });
		if (By) Changed.push({ ...sighting(was), By });
		if (was > lastKept) [lastKept, lastKeptAt] = [was, math.max(lastKeptAt, Index)];
		else added.push({ From: Removed.push(sighting(was)) - 1, Index });
	});
	old.forEach((_, index) => paired.has(index) || Removed.push(sighting(index)));
	const Added = added.map((entry) => (entry.Index > lastKeptAt ? { ...entry, Index: undefined } : entry));
	return { Op: "list", Removed, Changed, Added };
}

function holdsLikeThings(entries: Table): boolean {
	const kinds = new Set<string>();
	for (const [, value] of entries) kinds.add(typeOf(value));
	return kinds.size() === 1;
}

function isGain(difference: Difference, before: unknown): boolean {
	if (difference.Op === "table") return difference.Gains !== undefined;
	if (difference.Op === "list") return difference.Added.some(({ Item }) => Item !== undefined);
	return difference.Op === "add" ? difference.Value > 0 : before === undefined;
}

function betweenDictionaries(before: Table, after: Table, reading: Reading): Difference {
	const Entries = new Map<string, Difference>();
	function compare(key: unknown): void {
		const [old, fresh] = [before.get(key), after.get(key)];
		if (deepEqual(old, fresh)) return;
		const isSingle = reading.isFlat === true;
		const difference = isSingle ? undefined : differenceBetween(old, fresh, readingOfEntry(reading, key));
		Entries.set(key as string, difference ?? { Op: "set", Value: fresh });
	}
	for (const [key] of after) compare(key);
	for (const [key] of before) if (!after.has(key)) compare(key);
	const gains = [...Entries].filter(([key, entry]) => isGain(entry, before.get(key))).map(([key]) => key);
	return { Op: "table", Entries, Gains: !gains.isEmpty() && holdsLikeThings(after) ? gains.sort() : undefined };
}

/** What turns one value into the other. Missing if they are equal. It shares tables with both. */
export function differenceBetween(before: unknown, after: unknown, reading: Reading = {}): Difference | undefined {
	if (deepEqual(before, after)) return undefined;
	const [from, to] = [before ?? 0, after ?? 0];
	if (reading.isBalance === true && typeIs(from, "number") && typeIs(to, "number")) {
		return { Op: "add", Value: to - from, IsGone: after === undefined ? true : undefined };
	}
	if (before === undefined && typeIs(after, "table")) return { Op: "put", Value: after as Table };
	if (isDictionary(before) && isDictionary(after)) return betweenDictionaries(before, after, reading);
	if (isList(before) && isList(after) && !isTuple(before, after, reading)) return betweenLists(before, after, reading);
	return { Op: "set", Value: after };
}

/** Whether it removes or lowers anything. */
export function takesAway(difference: Difference): boolean {
	if (difference.Op === "add") return difference.Value < 0;
	if (difference.Op === "table") return [...difference.Entries].some(([, entry]) => takesAway(entry));
	if (difference.Op !== "list") return difference.Value === undefined;
	return !difference.Removed.isEmpty() || difference.Changed.some(({ By }) => takesAway(By));
}

/** Whether it brings in an item or an entry that `before` lacks. */
export function bringsIn(difference: Difference, before: unknown): boolean {
	if (difference.Op === "table")
		return [...difference.Entries].some(([key, entry]) => bringsIn(entry, (before as Table).get(key)));
	if (difference.Op !== "list") return before === undefined;
	return (
		difference.Added.some(({ Item }) => Item !== undefined) ||
		difference.Changed.some(({ By, Item }) => bringsIn(By, Item))
	);
}
