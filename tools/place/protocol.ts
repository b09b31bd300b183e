import { encodeJson } from "tools/engine/cloud/json";
import { Refusal } from "tools/util/refusal";

/** Must not be called from a script's thread, since it yields to Lune. */
export function progress(text: string): void {
	lune.stdio.ewrite(`${text.gsub("[\x01-\x08\x0b-\x1f]", "?")[0]}\n`);
}

const STATUS_SECONDS = 0.2;
let statusAt = os.clock();

/** Says what is being done, for a terminal to show if the work drags on. Like `progress`, it yields. */
export function status(text: string): void {
	if (os.clock() - statusAt < STATUS_SECONDS) return;
	statusAt = os.clock();
	lune.stdio.ewrite(`\x01${text}\n`);
}

/**
 * A `pcall` for one call of Lune's own on a maker's file. Lune may panic or abort there, which nothing can catch, so
 * the command line is told beforehand what to say then. Keep our own code out of `call`, or its bugs would be hidden.
 */
export function tryInLune<T>(refusal: string, call: () => T): [true, T] | [false, unknown] {
	lune.stdio.ewrite(`\x03${encodeJson(refusal)}\n`);
	const [isDone, result] = pcall(call);
	lune.stdio.ewrite("\x03\n");
	return isDone ? [true, result] : [false, result];
}

/** Leaves out instances, and mends names, which in a place file may hold any bytes. */
function withValidText(value: unknown): unknown {
	if (typeIs(value, "Instance")) return undefined;
	if (typeIs(value, "string")) return utf8.len(value)[0] === undefined ? value.gsub("[^%c%g ]", "?")[0] : value;
	if (!typeIs(value, "table")) return value;
	const copy = new Map<unknown, unknown>();
	for (const [key, inner] of value as Map<unknown, unknown>) copy.set(key, withValidText(inner));
	return copy;
}

/** Makes the `main` of a module that the command line runs. The last line of stdout is its answer. */
export function command<Request>(work: (request: Request) => object): (request: Request) => void {
	return (request) => {
		const [isDone, result] = xpcall(
			() => work(request),
			(thrown) => (thrown instanceof Refusal ? thrown : debug.traceback(tostring(thrown), 2)),
		);
		if (!isDone && !(result instanceof Refusal)) error(result, 0);
		const reply = isDone ? { answer: result } : { refusal: (result as Refusal).message };
		lune.stdio.write(`\n${encodeJson(withValidText(reply))}\n`);
	};
}
