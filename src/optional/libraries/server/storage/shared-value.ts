import type { Requests } from "server/saves/cloud/requests";

export type Changed<T> =
	| { readonly ok: true; readonly value: T | undefined }
	/** With `mayHaveLanded`, trying again could apply the change twice. */
	| { readonly ok: false; readonly message: string; readonly mayHaveLanded: boolean };

/**
 * Changes a game-wide value atomically, from any server. Yields. `change` may run several times, must not yield, and
 * returns `undefined` to only read. One key takes about 4,000 writes a minute from all servers together, so batch.
 */
export function changeShared<T>(
	requests: Requests,
	name: string,
	change: (value: T | undefined) => T | undefined,
): Changed<T> {
	let value: T | undefined;
	let mayHaveLanded = false;
	const transform = (stored: unknown): unknown => {
		const changed = change(stored as T | undefined);
		value = changed ?? (stored as T | undefined);
		mayHaveLanded ||= changed !== undefined;
		return changed;
	};
	const failure = requests.update({ key: `Shared_${name}`, prepare: () => transform });
	return failure ? { ok: false, message: failure.message, mayHaveLanded } : { ok: true, value };
}
