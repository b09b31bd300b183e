import type { Fields } from "./field";

/** The `_run` and the other notes of the store lie beside the fields, as they do in a whole save. */
type Slot = Readonly<Record<string, unknown>>;

/** The slot of that key, with the defaults of whatever it lacks. */
export function slotIn(fields: Fields, slots: unknown, key: string): Slot {
	const slot: Record<string, unknown> = { ...(slots as ReadonlyMap<string, Slot>).get(key) };
	for (const [name, { initial }] of pairs(fields)) slot[name] ??= initial;
	return slot;
}
