// Lune's own JSON is of no use here: it rounds some numbers, and accepts tables that a data store would mangle.
import { typeName } from "../core/strict";
import { fromBase64, toBase64 } from "tools/util/base64";

const ESCAPES: Record<string, string | undefined> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const UNESCAPES: Record<string, string | undefined> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
const MAX_DEPTH = 200;

function escape(character: string): string {
	return ESCAPES[character] ?? "\\u%04x".format(character.byte()[0]);
}

function encodeString(text: string): string {
	if (utf8.len(text)[0] === undefined) error("A string is not valid UTF-8", 0);
	return `"${text.gsub('[%c"\\]', escape)[0]}"`;
}

function encodeTable(entries: Map<unknown, unknown>, depth: number): string {
	if (depth > MAX_DEPTH) error("A table contains itself", 0);
	const count = entries.size();
	const pieces: string[] = [];
	if (count === 0 || entries.has(1)) {
		for (const index of $range(1, count)) {
			pieces.push(
				entries.has(index) ? encodeJson(entries.get(index), depth + 1) : error("A table is mixed or has gaps", 0),
			);
		}
		return `[${pieces.join(",")}]`;
	}
	for (const [key, value] of entries) {
		if (!typeIs(key, "string")) error(`A table has a ${typeName(key)} as a key`, 0);
		pieces.push(`${encodeString(key)}:${encodeJson(value, depth + 1)}`);
	}
	return `{${pieces.sort().join(",")}}`;
}

/** Throws for whatever would not come back the same. */
export function encodeJson(value: unknown, depth = 0): string {
	if (typeIs(value, "string")) return encodeString(value);
	if (typeIs(value, "table")) return encodeTable(value as Map<unknown, unknown>, depth);
	if (typeIs(value, "number")) return math.abs(value) < math.huge ? tostring(value) : error(`A number is ${value}`, 0);
	if (typeIs(value, "boolean")) return tostring(value);
	if (typeIs(value, "buffer")) return `{"m":null,"t":"buffer","base64":"${toBase64(value)}"}`;
	return value === undefined ? "null" : error(`A ${typeName(value)} has no form in JSON`, 0);
}

class Parser {
	private at = 1;

	constructor(private readonly text: string) {}

	whole(): unknown {
		const value = this.value();
		return this.peek() === "" ? value : this.fail();
	}

	private fail(): never {
		return error(`Can't parse JSON at character ${this.at}`, 0);
	}

	private peek(): string {
		this.at = this.text.find("%S", this.at)[0] ?? this.text.size() + 1;
		return this.text.sub(this.at, this.at);
	}

	private take(character: string): boolean {
		const found = this.peek() === character;
		if (found) this.at += 1;
		return found;
	}

	private value(): unknown {
		const first = this.peek();
		if (first === '"') return this.quoted();
		if (first === "[" || first === "{") return this.entries(first === "{");
		const word = (this.text.match("^[%w.+-]+", this.at)[0] as string | undefined) ?? this.fail();
		this.at += word.size();
		if (word === "true" || word === "false") return word === "true";
		return word === "null" ? undefined : (tonumber(word) ?? this.fail());
	}

	private quoted(): string {
		const { text } = this;
		if (!this.take('"')) this.fail();
		const pieces: string[] = [];
		while (true) {
			const stop = text.find('["\\]', this.at)[0] ?? this.fail();
			pieces.push(text.sub(this.at, stop - 1));
			this.at = stop + 1;
			if (text.sub(stop, stop) === '"') return pieces.join("");
			const code = text.sub(stop + 1, stop + 1);
			pieces.push(
				code === "u" ? utf8.char(tonumber(text.sub(stop + 2, stop + 5), 16) ?? this.fail()) : (UNESCAPES[code] ?? code),
			);
			this.at += code === "u" ? 5 : 1;
		}
	}

	private entries(hasKeys: boolean): unknown {
		const entries = new Map<unknown, unknown>();
		const close = hasKeys ? "}" : "]";
		this.at += 1;
		for (let index = 1; !this.take(close); index++) {
			if (index > 1 && !this.take(",")) this.fail();
			const key = hasKeys ? this.quoted() : index;
			if (hasKeys && !this.take(":")) this.fail();
			entries.set(key, this.value());
		}
		return entries.get("t") === "buffer" && entries.has("base64")
			? fromBase64(entries.get("base64") as string)
			: entries;
	}
}

export function decodeJson(text: string): unknown {
	return new Parser(text).whole();
}
