// A config script is read, and never run: its code may do one thing in Studio and another in the live game.
import { setSource } from "tools/util/source";

interface Token {
	readonly text: string;
	/** Where it starts in the source. */
	readonly at: number;
}

/** Stands for a value that only running the script would tell. No setting takes a function. */
const CODE = "function() end";

function endOfQuoted(source: string, start: number): number {
	const quote = source.sub(start, start);
	let at = start + 1;
	while (at <= source.size() && source.sub(at, at) !== quote) at += source.sub(at, at) === "\\" ? 2 : 1;
	return at;
}

function endOfToken(source: string, at: number): number {
	const level = source.match("^%-%-%[(=*)%[", at)[0] ?? source.match("^%[(=*)%[", at)[0];
	if (level !== undefined) return source.find(`]${level}]`, at, true)[1] ?? source.size();
	if (source.find("^[\"'`]", at)[0] !== undefined) return endOfQuoted(source, at);
	for (const pattern of ["^%-%-[^\n]*", "^[%d.]*%d[eE][+-]%d+", "^%.?%d[%w_.]*", "^[%w_]+", "^[=~<>]="]) {
		const [, last] = source.find(pattern, at);
		if (last !== undefined) return last;
	}
	return at;
}

/** Without the comments. */
function tokensOf(source: string): Token[] {
	const tokens: Token[] = [];
	let at = source.find("%S")[0];
	while (at !== undefined) {
		const last = endOfToken(source, at);
		const text = source.sub(at, last);
		if (text.sub(1, 2) !== "--") tokens.push({ text, at });
		at = source.find("%S", last + 1)[0];
	}
	return tokens;
}

function isLiteral(text: string): boolean {
	const patterns = ["^%-?%.?%d", "^[\"']", "^%[=*%[", "^`[^{]*$", "^true$", "^false$", "^nil$"];
	return patterns.some((pattern) => text.find(pattern)[0] !== undefined);
}

function depthChange(text: string): number {
	if (["{", "(", "["].includes(text)) return 1;
	return ["}", ")", "]"].includes(text) ? -1 : 0;
}

/** The index of the bracket that closes the one at `open`, or -1. */
function closing(words: string[], open: number): number {
	let depth = 0;
	for (const index of $range(open, words.size() - 1)) {
		depth += depthChange(words[index]);
		if (depth === 0) return index;
	}
	return -1;
}

function fieldAsLiteral(words: string[]): string {
	const isNamed = words[1] === "=";
	const isKeyed = words[0] === "[" && words[3] === "=" && isLiteral(words[1]);
	const keySize = isNamed ? 2 : isKeyed ? 4 : 0;
	const key = words.filter((_, index) => index < keySize);
	return `${key.join(" ")} ${asLiteral(words.filter((_, index) => index >= keySize))}`;
}

/** An expression, with CODE in place of each part that is not written out. */
function asLiteral(words: string[]): string {
	const isSigned = words.size() === 2 && words[0] === "-";
	if (words.size() === 1 || isSigned) return isLiteral(words.join("")) ? words.join("") : CODE;
	if (words[0] !== "{" || closing(words, 0) !== words.size() - 1) return CODE;

	const fields: string[][] = [[]];
	let depth = 0;
	for (const index of $range(1, words.size() - 2)) {
		const word = words[index];
		depth += depthChange(word);
		// The commas in a function's body are not those of the table.
		if (depth === 0 && word === "function") return CODE;
		if (depth === 0 && (word === "," || word === ";")) fields.push([]);
		else fields[fields.size() - 1].push(word);
	}
	const written = fields.filter((field) => !field.isEmpty()).map(fieldAsLiteral);
	return `{${written.join(",")}}`;
}

/** A config script, as the table that is written out in it and the code around that. */
export class ConfigScript {
	/** Missing if there is no `local config = { ... }` that can be read. */
	readonly values: Record<string, unknown> | undefined;
	private readonly around: Token[];

	constructor(private readonly source: string) {
		const tokens = tokensOf(source);
		const words = tokens.map(({ text }) => text);
		const open = words.findIndex(
			(word, at) => word === "{" && words[at - 1] === "=" && words[at - 2] === "config" && words[at - 3] === "local",
		);
		const close = open < 0 ? -1 : closing(words, open);
		const isInTable = (_: unknown, index: number): boolean => index >= open && index <= close;
		this.around = tokens.filter((token, index) => !isInTable(token, index));

		const module = setSource(new Instance("ModuleScript"), `return ${asLiteral(words.filter(isInTable))}`);
		// eslint-disable-next-line @typescript-eslint/no-require-imports -- This is Luau's require.
		const [ran, values] = pcall(() => require(module));
		this.values = ran && typeIs(values, "table") ? (values as Record<string, unknown>) : undefined;
	}

	has(name: string): boolean {
		return this.around.some(({ text }) => text === name);
	}

	/** The first line at which the code around the table is not that of `shipped`. */
	firstEditOf(shipped: ConfigScript): string | undefined {
		const edited = this.around.find(({ text }, index) => text !== (shipped.around[index] as Token | undefined)?.text);
		if (!edited) return this.around.size() < shipped.around.size() ? "its last lines are deleted" : undefined;
		const lineNumber = this.source.sub(1, edited.at).split("\n").size();
		return `first in line ${lineNumber}: ${this.source.split("\n")[lineNumber - 1].match("^%s*(.-)%s*$")[0]}`;
	}
}
