import {
	config,
	type Each,
	isBlank,
	isRule,
	isSameName,
	itemsOf,
	meaningOf,
	quote,
	type Rule,
	studioRules,
} from "shared/for-tools";
import { addSettings, settingsOf, sortedKeys } from "tools/settings/blanks";
import { setAttribute } from "../edits/orders";
import { record } from "../edits/record";

/** One attribute somewhere under ObbySettings. */
export interface Field {
	/** The Configurations that lead to it, and then its name. */
	readonly path: ReadonlyArray<string>;
	readonly label: string;
	readonly explanation: string | undefined;
	readonly rule: Rule<unknown>;
	readonly isList: boolean;
}

/** What a product can give, unless it has more already. */
const USUAL_GRANTS = ["Coins", "Skips"];

function holderAt(path: ReadonlyArray<string>, makes = false): Instance | undefined {
	return path.reduce<Instance | undefined>((parent, name) => {
		const found = parent?.GetChildren().find((child) => child.Name.lower() === name.lower());
		if (found ?? !makes) return found;
		const made = new Instance("Configuration");
		[made.Name, made.Parent] = [name, parent];
		return made;
	}, settingsOf(game));
}

function valueAt(path: ReadonlyArray<string>): object | undefined {
	return path.reduce<object | undefined>(
		(values, name) => (values as Record<string, object> | undefined)?.[name],
		config,
	);
}

/** The fields of a section, in the place as it is. */
export function fieldsOf(
	path: ReadonlyArray<string>,
	rules = (studioRules as Record<string, object>)[path[0]],
	prefix = "",
): Field[] {
	const fields: Field[] = [];
	for (const name of sortedKeys(rules)) {
		const inner = (rules as Record<string, Each>)[name];
		const { each, help, keyed, names } = inner;
		const here = [...path, name];
		function add(at: ReadonlyArray<string>, key: string, rule: object, isList = false): void {
			fields.push({ path: [...at, key], label: prefix + key, explanation: help, rule: rule as Rule<unknown>, isList });
		}

		if (isRule(inner)) {
			// One with no help is not for typing in: a trail's id is its name in the Explorer.
			if (help !== undefined) add(path, name, inner);
		} else if (each === undefined) {
			for (const field of fieldsOf(here, inner, `${name}: `)) fields.push(field);
		} else if (names) {
			const typed = sortedKeys(holderAt(path)?.GetAttributes() ?? {}).filter((key) => !(key in rules));
			for (const grant of new Set([...USUAL_GRANTS, ...typed])) add(path, grant, each);
		} else if (keyed === true) {
			for (const key of sortedKeys(holderAt(here)?.GetAttributes() ?? valueAt(here) ?? {})) add(here, key, each);
		} else if (isRule(each)) {
			add(path, name, each, true);
		} else {
			for (const entry of holderAt(here)?.GetChildren() ?? []) {
				for (const field of fieldsOf([...here, entry.Name], each, `${entry.Name}: `)) fields.push(field);
			}
		}
	}
	return fields;
}

/** A section's lists that can take one more entry, such as a trail. */
export function listsOf(section: string): Array<[path: string[], noun: string]> {
	const rules = (studioRules as Record<string, Record<string, Each>>)[section];
	return sortedKeys(rules).mapFiltered((name) => {
		const { noun } = rules[name];
		return noun === undefined ? undefined : identity<[string[], string]>([[section, name], noun]);
	});
}

function parentOf({ path }: Pick<Field, "path">): string[] {
	return path.filter((_, index) => index < path.size() - 1);
}

/** Empty where config.ts is in force. */
export function textOf(field: Field): string {
	const name = field.path[field.path.size() - 1];
	const typed = [...(holderAt(parentOf(field))?.GetAttributes() ?? new Map<string, unknown>())].find(([key]) =>
		isSameName(key, name),
	)?.[1];
	return typed === undefined || (typed === 0 && field.rule.isId === true)
		? ""
		: typeIs(typed, "Color3")
			? typed.ToHex()
			: tostring(typed);
}

export function faultIn({ rule, isList }: Field, text: string): string | undefined {
	const wrong = (isBlank(text) ? [] : isList ? itemsOf(text) : [text]).find(
		(item) => meaningOf(item, rule) === undefined,
	);
	return wrong === undefined ? undefined : `${quote(wrong)} will not do. It must be ${rule.wants}.`;
}

/** Within a recording. */
export function fillIn(path: ReadonlyArray<string>, value: AttributeValue): void {
	setAttribute(holderAt(parentOf({ path }), true)!, path[path.size() - 1].gsub("[%s%p]", "_")[0], value);
}

export function write(field: Field, text: string): string {
	const name = field.path[field.path.size() - 1];
	return record(`Set ${name}`, () => {
		addSettings(game);
		const blank = field.rule.isId === true && !field.isList ? 0 : "";
		const value = isBlank(text) ? blank : field.isList ? text : meaningOf(text, field.rule);
		fillIn(field.path, value as AttributeValue);
		return isBlank(text) ? `${name} is as it comes again.` : `${name} is set.`;
	});
}

/** One more product or trail, with a name that none has. */
export function addEntry(path: ReadonlyArray<string>, kind: string): string {
	return record(`Add a ${kind}`, () => {
		addSettings(game);
		let number = 1;
		while (holderAt([...path, `${kind} ${number}`])) number++;
		const entry = holderAt([...path, `${kind} ${number}`], true)!;
		if (kind === "Product") entry.SetAttribute("id", 0);
		return `Added ${entry.Name}, at the end of the list.`;
	});
}
