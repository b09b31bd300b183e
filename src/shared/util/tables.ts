export type Table = ReadonlyMap<unknown, unknown>;

export function deepEqual(a: unknown, b: unknown): boolean {
	if (a === b) return true;
	if (!typeIs(a, "table") || !typeIs(b, "table")) return false;
	for (const [key, value] of a as Table) {
		if (!deepEqual(value, (b as Table).get(key))) return false;
	}
	return (a as Table).size() === (b as Table).size();
}

export function deepCopy<T>(value: T, finish?: (copy: object) => void): T {
	if (!typeIs(value, "table")) return value;
	const copy = new Map<unknown, unknown>();
	for (const [key, inner] of value as unknown as Table) copy.set(key, deepCopy(inner, finish));
	finish?.(copy);
	return copy as T;
}

/** A copy that nobody can change, at any depth. */
export function frozenCopy<T>(value: T): T {
	return deepCopy(value, table.freeze);
}

/** A frozen shallow copy with one entry changed. `undefined` removes the entry. */
export function withEntry<T extends object>(source: T, key: unknown, value: unknown): T {
	const copy = table.clone(source) as Map<unknown, unknown>;
	copy.set(key, value);
	return table.freeze(copy) as T;
}
