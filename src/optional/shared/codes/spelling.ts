import { inPlainCharacters } from "shared/settings/numbers";
import { isUtf8 } from "shared/util/rules";

/**
 * Luau lowers only A to Z. These are the other Latin capitals and the Greek and Russian ones, and how far on each small
 * letter is. Where that is 1, the two take turns.
 */
const CAPITALS = [
	{ first: 0xc0, last: 0xd6, offset: 32 },
	{ first: 0xd8, last: 0xde, offset: 32 },
	{ first: 0x100, last: 0x136, offset: 1 },
	{ first: 0x139, last: 0x147, offset: 1 },
	{ first: 0x14a, last: 0x176, offset: 1 },
	{ first: 0x179, last: 0x17d, offset: 1 },
	{ first: 0x1a0, last: 0x1a0, offset: 1 },
	{ first: 0x1af, last: 0x1af, offset: 1 },
	{ first: 0x218, last: 0x21a, offset: 1 },
	{ first: 0x391, last: 0x3a9, offset: 32 },
	{ first: 0x400, last: 0x40f, offset: 80 },
	{ first: 0x410, last: 0x42f, offset: 32 },
	{ first: 0x1ea0, last: 0x1ef8, offset: 1 },
];

/** Turkish has two kinds of i and Greek two of s. Some keyboards send an unseen mark after an emoji. */
const ALIKE: Record<string, string | undefined> = { ["İ"]: "i", ["ı"]: "i", ["ς"]: "σ", ["\u{FE0F}"]: "" };

function lowered(character: string): string {
	const [point] = utf8.codepoint(character);
	const capitals = CAPITALS.find(
		({ first, last, offset }) => point >= first && point <= last && (offset > 1 || (point - first) % 2 === 0),
	);
	return ALIKE[character] ?? (capitals ? utf8.char(point + capitals.offset) : character.lower());
}

/** @internal A code in small letters and without spaces, as it is compared and saved. */
export function plainCode(typed: string): string {
	if (!isUtf8(typed)) return typed;
	const [unspaced] = inPlainCharacters(typed).gsub("%s", "");
	return unspaced.gsub(utf8.charpattern, lowered)[0];
}
