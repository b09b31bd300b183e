import type { Each, Rule } from "../util/rules";
import { deepCopy } from "../util/tables";

/** One knob. The config's type and its check, ObbySettings, the plugin's page and the manual all follow from this. */
export class Setting<T> {
	constructor(
		readonly initial: T,
		readonly rule: (Rule<unknown> | Each) & { readonly help: string },
	) {}
}

/** A group of settings at the top of the config. */
export class Section<Settings> {
	constructor(
		readonly title: string,
		readonly settings: Settings,
		/** Its values are code, so Studio cannot set them. */
		readonly needsCode: boolean,
		/** No client may learn its values, so in Studio it is under ServerStorage.ObbySettings. */
		readonly isSecret = false,
	) {}
}

/** Declares a setting: its default, the rule that a value must follow, and a sentence that says what it does. */
export function setting<T>(initial: NoInfer<T>, rule: Rule<T>, help: string): Setting<T>;
export function setting<T>(initial: T, rule: Each, help: string): Setting<T>;
export function setting(initial: unknown, rule: Rule<unknown> | Each, help: string): Setting<unknown> {
	return new Setting(initial, { ...rule, help });
}

/** `settings` is a table of them, or one setting that is a list. */
export function section<Settings>(
	title: string,
	settings: Settings,
	{ needsCode = false, isSecret = false } = {},
): Section<Settings> {
	return new Section(title, settings, needsCode, isSecret);
}

/** For a part of a list's entries, such as a trail's price. */
export function explained<T extends Rule<unknown> | Each>(rule: T, help: string): T {
	return { ...rule, help };
}

export type ValuesOf<Declared> =
	Declared extends Setting<infer T>
		? T
		: Declared extends Section<infer Settings>
			? ValuesOf<Settings>
			: Declared extends Record<string, unknown>
				? { -readonly [Name in keyof Declared]: ValuesOf<Declared[Name]> }
				: Declared;

function isGroup(declared: unknown): declared is Map<unknown, unknown> {
	return typeIs(declared, "table") && getmetatable(declared) === undefined;
}

/** A value that is not a `setting` is taken as it is. It has no rule, and does not show in Studio. */
export function defaultsOf<Declared>(declared: Declared): ValuesOf<Declared> {
	if (declared instanceof Setting) return deepCopy(declared.initial);
	if (declared instanceof Section) return defaultsOf(declared.settings) as never;
	if (!isGroup(declared)) return declared as never;
	const values = new Map<unknown, unknown>();
	for (const [name, inner] of declared) values.set(name, defaultsOf(inner));
	return values as never;
}

/** A table of rules in the shape of the config. Missing if nothing in it has one. */
export function rulesOf(declared: unknown, isForStudio = false): object | undefined {
	if (declared instanceof Setting) return declared.rule;
	if (declared instanceof Section) {
		return isForStudio && declared.needsCode ? undefined : rulesOf(declared.settings);
	}
	if (!isGroup(declared)) return undefined;
	const rules = new Map<unknown, object | undefined>();
	for (const [name, inner] of declared) rules.set(name, rulesOf(inner, isForStudio));
	return rules.isEmpty() ? undefined : rules;
}
