import { decoded, type Fields } from "shared/saves/field";
import type { Change } from "./record/changes";
import type { Data } from "./record/schema";

// Inside the store everything has its stored form. Game code sees the real values.

export function decodeData(fields: Fields, data: Data): object {
	const values: Record<string, unknown> = { ...data };
	for (const [name, declared] of pairs(fields)) values[name] = decoded(declared, data[name]);
	return table.freeze(values);
}

/** A value of the wrong type becomes `false`, which fails the field's check and is refused there. */
export function encodeChanges(fields: Fields, changes: ReadonlyArray<Change>): Change[] {
	return changes.map((change) => {
		const codec = fields[change.Field]?.codec;
		return codec ? { ...change, Value: codec.is(change.Value) && codec.encode(change.Value as never) } : change;
	});
}
