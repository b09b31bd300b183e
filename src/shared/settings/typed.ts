import { AMOUNT, quote, type Rule } from "../util/rules";
import { waysToSplit } from "./lists";
import { idsInAddress, inPlainCharacters, isAddress, matches, numbersIn, wantsId } from "./numbers";

const WORDS: Record<string, boolean | string | undefined> = {
	true: true,
	on: true,
	yes: true,
	false: false,
	off: false,
	no: false,
	none: "none",
};

/**
 * What was meant, or else why that cannot be told. The fault goes on from what was typed: `"x"` + `, but must be...`.
 * @internal
 */
export interface Reading<T = unknown> {
	readonly value?: T;
	readonly fault?: string;
}

function trimmed(text: string): string {
	return text.match("^%s*(.-)%s*$")[0] as string;
}

/** Spaces around a text are dropped, unless quotes hold them. Any other quotes are part of the text. */
function textIn(typed: string): string {
	const text = trimmed(typed);
	const inside = text.match('^"(.*)"$')[0] as string | undefined;
	return inside !== undefined && inside !== trimmed(inside) ? inside : text;
}

/**
 * What to type so that it is read as exactly this value.
 * @internal
 */
export function asTyped(value: unknown): unknown {
	return typeIs(value, "string") && value !== trimmed(value) ? `"${value}"` : value;
}

function firstAllowed(typed: unknown, meanings: defined[], rule: Rule<unknown>): Reading {
	const value = meanings.find((meaning) => rule.check(meaning) === true);
	return value !== undefined ? { value } : { fault: `${quote(typed)}, but must be ${rule.wants}.` };
}

function readText(typed: string, rule: Rule<unknown>): Reading {
	if (rule.check(textIn(typed)) === true) return { value: textIn(typed) };
	const text = trimmed(inPlainCharacters(typed));
	const isLink = wantsId(rule) && isAddress(text);
	const numbers = isLink ? idsInAddress(text) : numbersIn(text, rule);
	if (numbers.size() > 1 && numbers.some((value) => rule.check(value) === true)) {
		return { fault: `${quote(typed)}, which could be ${numbers.join(" or ")}. Type the one that you mean.` };
	}
	if (isLink && numbers.isEmpty()) {
		return { fault: `${quote(typed)}, an address that does not show which id you mean. Type the id alone.` };
	}
	return firstAllowed(typed, [text, numbers[0] ?? text, WORDS[text.lower()] ?? text], rule);
}

/**
 * Reads a value that was typed into Studio.
 * @internal
 */
export function readValue(typed: unknown, rule: Rule<unknown>): Reading {
	if (typeIs(typed, "string")) return readText(typed, rule);
	if (typeIs(typed, "Color3")) return firstAllowed(typed, [typed.ToHex()], rule);
	if (typeIs(typed, "BrickColor")) return firstAllowed(typed, [typed.Color.ToHex()], rule);
	if (typeIs(typed, "number")) return firstAllowed(typed, [typed, tostring(typed)], rule);
	return firstAllowed(typed, [typed as defined], rule);
}

/** Missing if no reading of it suits the rule, or if two do. */
export function meaningOf(typed: unknown, rule: Rule<unknown>): unknown {
	return readValue(typed, rule).value;
}

export function isBlank(typed: unknown): boolean {
	return typeIs(typed, "string") && trimmed(inPlainCharacters(typed)) === "";
}

/** The items of "1, 2, 3". Anything but text is one item, and so is text that can be cut in two ways. */
export function itemsOf(typed: unknown, rule: Rule<unknown> = AMOUNT): defined[] {
	const ways = typeIs(typed, "string") ? waysToSplit(typed, rule) : [];
	return ways.size() === 1 ? ways[0] : [typed as defined];
}

/**
 * All of the items, or none.
 * @internal
 */
export function readItems(items: defined[], rule: Rule<unknown>): Reading<defined[]> {
	const values: defined[] = [];
	for (const item of items) {
		const isNone = rule.isId === true && matches(tostring(item), "^%s*0+%s*$");
		if (isNone) continue;
		const { value, fault } = readValue(item, rule);
		if (fault !== undefined) return { fault: items.size() > 1 ? `a list in which one item is ${fault}` : fault };
		values.push(value as defined);
	}
	return { value: values };
}

/** @internal */
export function readList(typed: unknown, rule: Rule<unknown>): Reading<defined[]> {
	const ways = typeIs(typed, "string") ? waysToSplit(typed, rule) : [];
	if (ways.size() < 2) return readItems(itemsOf(typed, rule), rule);
	const readings = ways.map((items) => quote(items.join(", "))).join(" or ");
	const fix = "Type a comma and a space between the items, and no marks inside a number.";
	return { fault: `${quote(typed)}, which could be ${readings}. ${fix}` };
}

/** An attribute's name can hold no spaces, so `very_hard` stands for "Very Hard". */
export function isSameName(a: string, b: string): boolean {
	return a.lower().gsub("[%s%p]", "")[0] === b.lower().gsub("[%s%p]", "")[0];
}
