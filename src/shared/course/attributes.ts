import { quote, type Rule } from "../util/rules";
import { problemWith, type Report } from "./problem";

const TYPED_BOOLEANS: Record<string, boolean | undefined> = { true: true, yes: true, false: false, no: false };

/** An attribute by name, in any letter case. */
export function findAttribute(instance: Instance, name: string): unknown {
	const attributes = instance.GetAttributes();
	if (attributes.has(name)) return attributes.get(name);
	for (const [other, value] of attributes) {
		if (other.lower() === name.lower()) return value;
	}
}

/** A finite number, or one typed as text: "7", " 07 ", "2.5", "2,5". "1,000" could mean two things, so it is none. */
export function asNumber(value: unknown): number | undefined {
	if (typeIs(value, "number")) return math.abs(value) < math.huge ? value : undefined;
	if (!typeIs(value, "string")) return undefined;
	const [withPoint] = value.gsub("^(%s*[+-]?%d+),(%d%d?%s*)$", "%1.%2");
	return withPoint.match("^%s*[+-]?[%d.]+%s*$")[0] !== undefined ? tonumber(withPoint) : undefined;
}

/** An attribute that passes its rule. A bad one is reported and read as missing. */
export function readAttribute<T>(instance: Instance, name: string, rule: Rule<T>, report: Report): T | undefined {
	const value = findAttribute(instance, name);
	if (value === undefined || rule.check(value)) return value as T | undefined;
	const meant: unknown = asNumber(value) ?? TYPED_BOOLEANS[tostring(value).lower()];
	if (rule.check(meant)) return meant;

	const rest = `has ${quote(value)} as its ${name}, which is ignored. Make it ${rule.wants}.`;
	report(problemWith(instance, "bad-attribute", rest));
}
