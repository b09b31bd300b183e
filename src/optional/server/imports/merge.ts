import { add, type Change, lower, raise, set } from "server/saves/record/changes";
import { isCollection } from "server/saves/record/collections";
import type { ImportSource } from "optional/shared/imports/source";
import { decoded, type Field, type Fields } from "shared/saves/field";
import { deepEqual } from "shared/util/tables";
import { mergeCollection } from "./collections";

type Strategy = NonNullable<ImportSource["strategy"]>;

function mergeNumber(
	name: string,
	{ counts }: Field,
	old: number,
	current: number,
	brought: number | undefined,
	strategy: Strategy,
): Change | undefined {
	if (brought === undefined && strategy === "overwrite") return set(name, old);
	if (counts === "lowerIsBetter") return old < (brought ?? math.huge) ? lower(name, old) : undefined;
	// Only what the old save has gained since counts again. So nothing that was spent or reborn comes back.
	if (old <= (brought ?? -math.huge)) return undefined;
	if (counts !== "balance") return raise(name, old);
	if (brought !== undefined) return add(name, old - brought);
	// What a new player has is what they earned while the old save was on its way.
	return add(name, strategy === "newPlayers" ? old : math.max(0, old - current));
}

/** The changes that bring old values into a save, and the numbers that have then been brought. Pure. */
export function merge(
	fields: Fields,
	old: object,
	current: object,
	before: ReadonlyMap<string, number> | undefined,
	strategy: Strategy,
	/** Whether the old save will be looked at again. */
	mayGrow = false,
): { changes: Change[]; brought: Map<string, number> } {
	const changes: Change[] = [];
	const brought = before ? table.clone(before as Map<string, number>) : new Map<string, number>();
	for (const [name, value] of old as Map<string, unknown>) {
		const declared = fields[name] ?? error(`convert gave ${name}, which is not a save field`, 0);
		const now = (current as Record<string, unknown>)[name];
		if (typeIs(value, "number")) {
			const last = brought.get(name);
			const change = mergeNumber(name, declared, value, (now as number | undefined) ?? 0, last, strategy);
			if (change) changes.push(change);
			brought.set(name, (declared.counts === "lowerIsBetter" ? math.min : math.max)(value, last ?? value));
		} else if (isCollection(declared, value)) {
			const step = { isFirst: !before, isOldBetter: strategy === "newPlayers", mayGrow, brought };
			const merged = mergeCollection(name, declared, value, now, step);
			const result = !before && strategy === "overwrite" ? value : merged;
			if (!deepEqual(result, now)) changes.push(set(name, result));
		} else if (!before && (strategy === "overwrite" || deepEqual(now, decoded(declared, declared.initial)))) {
			changes.push(set(name, value));
		}
	}
	return { changes, brought };
}
