import { config, settings } from "shared/config";
import { rulesOf, Section } from "shared/settings/declare";
import { isLive } from "shared/settings/live";
import { type Each, isRule } from "shared/util/rules";

type Values = Record<string, unknown>;

/** @internal A setting, as Configs know it. */
export interface Key {
	/** Such as "obby_coils_speed_price". */
	readonly key: string;
	/** The table of `config` that holds the value, and its name there. */
	readonly holder: object;
	readonly name: string;
	readonly rules: object;
	readonly isSecret: boolean;
}

/** It keeps our keys apart from those that a maker's own scripts read. */
const PREFIX = "obby";

function keyInside(outer: Key, name: string, rules: object): Key {
	const holder = (outer.holder as Values)[outer.name] as object;
	return { key: `${outer.key}_${name}`, holder, name, rules, isSecret: outer.isSecret };
}

/** A trail, or another entry of a list, goes by its id. */
function entriesOf(list: Key, { each, unique }: Each): Key[] {
	if (unique === undefined) return [];
	return ((list.holder as Values)[list.name] as Values[]).map((entry) => {
		const [id] = tostring(entry[unique]).gsub("[%s%p]", "_");
		return { key: `${list.key}_${id}`, holder: { entry }, name: "entry", rules: each, isSecret: list.isSecret };
	});
}

function collect(key: Key, found: Key[]): void {
	const { rules } = key;
	found.push(key);
	if (isLive(rules) || isRule(rules)) return;
	const inside =
		"each" in rules
			? entriesOf(key, rules as Each)
			: [...(rules as Map<string, object>)].map(([name, inner]) => keyInside(key, name, inner));
	for (const inner of inside) collect(inner, found);
}

/** @internal Every setting and every group of them, whether it is live or not. */
export function allKeys(): Key[] {
	const found: Key[] = [];
	for (const [name, section] of settings as unknown as Map<string, unknown>) {
		const rules = rulesOf(section);
		const isSecret = section instanceof Section && section.isSecret;
		if (rules) collect({ key: `${PREFIX}_${name}`, holder: config, name, rules, isSecret }, found);
	}
	return found;
}

/** @internal The live settings that clients may know. */
export function publicKeys(): Key[] {
	return allKeys().filter(({ rules, isSecret }) => isLive(rules) && !isSecret);
}
