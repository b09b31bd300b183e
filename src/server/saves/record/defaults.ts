import { isDictionary } from "shared/saves/difference/items";
import { withEntry } from "shared/util/tables";
import type { Data } from "./schema";

/** Resets a `perRun` field that was not defined yet when the run began, unless it has been set since. */
export function withMissedReset(data: Data, name: string, initial: unknown): Data {
	const run = data._run;
	if (run?.Missed?.has(name) !== true) return data;
	data = withEntry(data, "_run", withEntry(run, "Missed", withEntry(run.Missed, name, undefined)));
	return (data._setAt?.[name] ?? 0) > run.BeganAt ? data : withEntry(data, name, initial);
}

/** Gives a table the keys that its default has gained, at any depth. Each is given once. */
export function withNewKeys(data: Data, name: string, initial: unknown): Data {
	const given = new Set([...(data._given?.[name] ?? new Set<string>())]);
	const removed = data._editedAt?.[name];

	function fill(value: unknown, defaults: unknown, parentPath: string): unknown {
		if (!isDictionary(defaults)) return value;
		for (const [key, inner] of defaults) {
			const path = `${parentPath}/${key}`;
			const isNew = !given.has(path) && removed?.has(path) !== true;
			given.add(path);
			const current = isDictionary(value) ? value.get(key) : undefined;
			const filled = fill(current === undefined && isNew ? inner : current, inner, path);
			if (isDictionary(value) && filled !== current) value = withEntry(value, key, filled);
		}
		return value;
	}

	const filled = fill(data[name], initial, "");
	if (given.isEmpty()) return data;
	return withEntry(withEntry(data, name, filled), "_given", withEntry(data._given ?? {}, name, given));
}
