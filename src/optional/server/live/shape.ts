// ObbySettings would speak of Configurations and attributes here. A maker who has typed JSON needs other words.
import { HttpService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { type Each, isRule } from "shared/util/rules";

const isRecord = t.map(t.string, t.any);
const isFilledRecord = (value: unknown): boolean => isRecord(value) && !value.isEmpty();

/** A list may be typed as JSON into a config of the type String, too. */
function decoded(typed: unknown): unknown {
	if (!typeIs(typed, "string") || typed.match("^%s*[%[{]")[0] === undefined) return typed;
	const [isJson, value] = pcall(() => HttpService.JSONDecode(typed));
	return isJson ? value : error("is not valid JSON. Check its brackets, commas and quotes.", 0);
}

function whyMisshapen(value: unknown, { each, keyed, example = "Name" }: Each): string | undefined {
	if (keyed === true) return isRecord(value) ? undefined : 'must be JSON such as {"Coins": 50}.';
	// The names in braces have no order.
	if (isRule(each)) return isFilledRecord(value) ? "must be a list, such as [5, 10]." : undefined;
	const isSound = t.table(value) && [...(value as Map<unknown, unknown>)].every(([, entry]) => isFilledRecord(entry));
	return isSound ? undefined : `must be JSON such as {"${example}": {"Coins": 50}}.`;
}

/** @internal The value, with its JSON read. If it has the wrong shape, it throws the rest of a sentence that says so. */
export function inShape(typed: unknown, rules: object): unknown {
	if (isRule(rules)) return t.table(typed) ? error(`is JSON, but must be ${rules.wants}.`, 0) : typed;
	const value = decoded(typed);
	const fault = whyMisshapen(value, rules as Each);
	return fault === undefined ? value : error(fault, 0);
}
