import { inPlainCharacters } from "shared/settings/numbers";
import { isUtf8 } from "shared/util/rules";

/** Luau lowers only A to Z. These are the capitals of western Europe, Greek and Russian, and how far on each small letter is. */
const CAPITALS = [
	{ first: 0xc0, last: 0xd6, offset: 32 },
	{ first: 0xd8, last: 0xde, offset: 32 },
	{ first: 0x391, last: 0x3a9, offset: 32 },
	{ first: 0x400, last: 0x40f, offset: 80 },
	{ first: 0x410, last: 0x42f, offset: 32 },
];

function lowered(character: string): string {
	const [point] = utf8.codepoint(character);
	const capitals = CAPITALS.find(({ first, last }) => point >= first && point <= last);
	return capitals ? utf8.char(point + capitals.offset) : character.lower();
}

/** @internal A code in small letters and without spaces, as it is compared and saved. */
export function plainCode(typed: string): string {
	if (!isUtf8(typed)) return typed;
	const [unspaced] = inPlainCharacters(typed).gsub("%s", "");
	return unspaced.gsub(utf8.charpattern, lowered)[0];
}
