import type { Rule } from "../util/rules";

/** What other keyboards type, and what comes along with text that is copied from a page. */
const PLAIN_FORMS: Record<string, string | undefined> = {
	"\u{A0}": " ",
	"\u{2007}": " ",
	"\u{2009}": " ",
	"\u{202F}": " ",
	"\u{3000}": " ",
	"\u{200B}": "",
	"\u{200E}": "",
	"\u{FEFF}": "",
	"\u{60C}": ",",
	"\u{3001}": ";",
	"\u{2019}": "'",
	"\u{2212}": "-",
};
const FULL_WIDTH_OFFSET = 0xfee0;

/** The parts of an address that the id of a product, a pass, a badge, a user, a group or an asset follows. */
const BEFORE_AN_ID = new Set([
	...["developer-products", "product", "passes", "game-pass", "game-passes", "badges", "users"],
	...["groups", "communities"],
	...["asset", "assets", "catalog", "library", "marketplace", "store"],
]);

/** @internal */
export function inPlainCharacters(text: string): string {
	if (!typeIs(utf8.len(text)[0], "number")) return text;
	const [plain] = text.gsub(utf8.charpattern, (character) => {
		const [code] = utf8.codepoint(character);
		const isFullWidth = code >= 0xff01 && code <= 0xff5e;
		return isFullWidth ? string.char(code - FULL_WIDTH_OFFSET) : (PLAIN_FORMS[character] ?? character);
	});
	return plain;
}

/** @internal */
export function matches(text: string, pattern: string): boolean {
	return text.find(pattern)[0] !== undefined;
}

/** @internal */
export function wantsId(rule: Rule<unknown>): boolean {
	// `optional` keeps a rule's words, but not `isId`.
	return rule.isId === true || matches(rule.wants, "^an id");
}

/** @internal */
export function takesFractionsNear(value: number, rule: Rule<unknown>): boolean {
	const whole = math.floor(value);
	return rule.check(whole + 0.5) === true || rule.check(whole - 0.5) === true;
}

/** @internal */
export function isAddress(text: string): boolean {
	return matches(text, "^%a+://") || matches(text.lower(), "^[%w.]*roblox%.com/");
}

/**
 * The ids that an address may stand for. That of the experience around a product is not one of them.
 * @internal
 */
export function idsInAddress(address: string): number[] {
	const lower = address.lower();
	const [assetId] = lower.match("^rbxassetid://(%d+)/?$");
	if (assetId !== undefined) return [tonumber(assetId)!];

	const [rest] = lower.gsub("^https?://", "");
	const [host, path, query] = rest.match("^([^/]*)([^?#]*)([^#]*)") as LuaTuple<string[]>;
	if (!matches(`.${host}`, "%.roblox%.com$")) return [];
	const ids = new Set<number>();
	const steps = path.split("/");
	const index = steps.findIndex((step, at) => at > 0 && matches(step, "^%d+$") && BEFORE_AN_ID.has(steps[at - 1]));
	if (index >= 0) ids.add(tonumber(steps[index])!);
	if (steps.some((step) => BEFORE_AN_ID.has(step))) {
		for (const [id] of query.gmatch("[?&]id=(%d+)%f[&%z]")) ids.add(tonumber(id)!);
	}
	return [...ids].sort();
}

/** As "1,234.5" does, with a comma between the thousands and a dot before the fraction. */
function readWith(text: string, thousandsMark: string, decimalMark: string): number | undefined {
	const [whole, fraction, extra] = text.split(decimalMark) as [string, string?, string?];
	if (extra !== undefined || (fraction !== undefined && !matches(fraction, "^%d*$"))) return undefined;
	const groups = whole.split(thousandsMark);
	const isGrouped = groups.every((group, index) => matches(group, index === 0 ? "^[+-]?[1-9]%d?%d?$" : "^%d%d%d$"));
	if (!isGrouped && !matches(whole, "^[+-]?%d*$")) return undefined;
	return tonumber(`${groups.join("")}.${fraction ?? ""}`);
}

/** Thousands, and then fractions. */
const MARKS = [",.", ".,", " .", " ,", "'.", "_."];

/**
 * The numbers that a text may stand for, smallest first. "1,500" has two, unless the rule allows only one.
 * @internal
 */
export function numbersIn(text: string, rule: Rule<unknown>): number[] {
	const found = new Set<number>();
	for (const marks of MARKS) {
		const value = readWith(text, marks.sub(1, 1), marks.sub(2, 2));
		if (value !== undefined) found.add(value);
	}
	const numbers = [...found].sort();
	if (numbers.isEmpty()) {
		// A spreadsheet shows a long id as 1.23457E+11, which has lost its last digits.
		const isRounded = wantsId(rule) && matches(text, "^[%d.]+[eE]");
		const written = tonumber(text);
		return written === undefined || isRounded ? [] : [written];
	}
	if (numbers.size() === 1) return numbers;

	const [small, large] = numbers;
	// Nobody writes 1 as "1,000".
	if (matches(text, ",000$")) return [large];
	// A whole number that is written as "1.000" is in doubt even where 1000 is too much.
	if (rule.check(small) === true && !takesFractionsNear(small, rule)) return numbers;
	const allowed = numbers.filter((value) => rule.check(value) === true);
	return allowed.isEmpty() ? [large] : allowed;
}
