import { isUtf8 } from "shared/util/rules";
import type { Table } from "shared/util/tables";
import { type Change, changesIn } from "./changes";

/** Roblox lets a key take 4 MB of writes a minute, and a busy player is saved four times in one. */
export const MAX_DATA_BYTES = 900_000;
/** A full save still takes this much in members of sets, such as coins. */
const MEMBERS_BYTES = 50_000;

const MAX_DEPTH = 50;
const LONGEST_NUMBER_BYTES = 24;
const LONGEST_ESCAPE_BYTES = 6;
const BUFFER_OVERHEAD_BYTES = 40;

/** At least the bytes that a value takes as JSON, or a sentence on why it would not come back the same. */
export function measure(value: unknown, path: string, takesBuffers = false, parents: defined[] = []): number | string {
	if (takesBuffers && typeIs(value, "buffer")) return math.ceil(buffer.len(value) * 1.34) + BUFFER_OVERHEAD_BYTES;
	if (value === undefined || typeIs(value, "boolean")) return 5;
	if (typeIs(value, "number")) {
		if (!(math.abs(value) < math.huge)) return `${path} is ${value}. Store a finite number.`;
		return value % 1 === 0 ? math.min(tostring(value).size() + 2, LONGEST_NUMBER_BYTES) : LONGEST_NUMBER_BYTES;
	}
	if (typeIs(value, "string")) {
		if (!isUtf8(value)) return `${path} is not valid UTF-8. Store text, not raw bytes.`;
		const [, escaped] = value.gsub('[%c"\\]', "");
		return value.size() + escaped * (LONGEST_ESCAPE_BYTES - 1) + 2;
	}
	if (!typeIs(value, "table")) return `${path} is a ${typeOf(value)}. Store numbers, text, booleans or tables of them.`;
	if (parents.includes(value)) return `${path} contains itself. Store a table without cycles.`;
	if (parents.size() >= MAX_DEPTH) return `${path} is nested more than ${MAX_DEPTH} deep. Flatten it.`;

	parents.push(value);
	const size = measureEntries(value as Table, path, takesBuffers, parents);
	parents.pop();
	return size;
}

function measureEntries(entries: Table, path: string, takesBuffers: boolean, parents: defined[]): number | string {
	const count = entries.size();
	const isArray = entries.has(1);
	let bytes = 2;
	for (const [key, value] of entries) {
		const fits = isArray ? typeIs(key, "number") && key % 1 === 0 && key >= 1 && key <= count : typeIs(key, "string");
		if (!fits) return `${path} has gaps or mixed keys, such as ${key}. Use an array with no gaps, or text keys only.`;

		const keyBytes = isArray ? 0 : measure(key, `A key of ${path}`);
		if (typeIs(keyBytes, "string")) return keyBytes;
		const valueBytes = measure(
			value,
			isArray ? `${path}[${(key as number) - 1}]` : `${path}.${key}`,
			takesBuffers,
			parents,
		);
		if (typeIs(valueBytes, "string")) return valueBytes;
		bytes += keyBytes + valueBytes + 2;
	}
	return bytes;
}

export function sizeOfData(data: object): number {
	const size = measure(data, "Data");
	return typeIs(size, "number") ? size : 0;
}

/** How large these changes may make a save. A number always fits, so that a full inventory costs no progress. */
export function roomFor(changes: ReadonlyArray<Change>): number {
	const growing = changes
		.reduce<Change[]>((all, change) => [...all, ...changesIn(change)], [])
		.filter(({ Value }) => typeIs(Value, "table") || typeIs(Value, "string"));
	if (growing.isEmpty()) return math.huge;
	return MAX_DATA_BYTES + (growing.every(({ Kind }) => Kind === "join" || Kind === "once") ? MEMBERS_BYTES : 0);
}
