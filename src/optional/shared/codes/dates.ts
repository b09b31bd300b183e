import { inPlainCharacters } from "shared/settings/numbers";
import type { Rule } from "shared/util/rules";

const DAY_SECONDS = 24 * 60 * 60;
const MONTHS = "january february march april may june july august september october november december".split(" ");

/** In full, or cut short to three letters or more. */
function monthNamed(word: string): number | undefined {
	const index = MONTHS.findIndex((month) => word.size() >= 3 && month.sub(1, word.size()) === word);
	return index < 0 ? undefined : index + 1;
}

function daysIn(year: number, month: number): number {
	if (month === 2) return year % 4 === 0 ? 29 : 28;
	return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** "3/4/2027" is March to some and April to others. So the month is a word, or else the year comes first. */
function yearMonthDay(typed: string): Array<number | undefined> {
	const [text] = inPlainCharacters(typed).lower().gsub("(%d)[snrt][tdh]%f[%A]", "%1");
	const words = [...text.gmatch("[^%s,./-]+")].map(([word]) => word as string).filter((word) => word !== "of");
	if (words.size() !== 3) return [];
	const [first, second, third] = words.map((word) => (word.match("^%d+$")[0] === undefined ? -1 : tonumber(word)!));
	if (words[0].size() === 4 && first > 0) return [first, monthNamed(words[1]) ?? second, third];
	return first > 0 ? [third, monthNamed(words[1]), first] : [third, monthNamed(words[0]), second];
}

/** @internal The Unix time at which that day ends, in UTC. Missing if the text is not surely one date. */
export function endOfDay(typed: string): number | undefined {
	const [year = 0, month = 0, day = 0] = yearMonthDay(typed);
	// In these years, every fourth is a leap year.
	const isDate = year >= 2000 && year < 2100 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
	if (!isDate) return undefined;
	let days = (year - 1970) * 365 + (year - 1969).idiv(4) + day;
	for (const earlier of $range(1, month - 1)) days += daysIn(year, earlier);
	return days * DAY_SECONDS;
}

/** @internal */
export const DATE: Rule<string> = {
	check: (value): value is string => typeIs(value, "string") && endOfDay(value) !== undefined,
	wants: 'a date with the month as a word and the whole year, such as "31 Jan 2030"',
};
