import {
	asTyped,
	config,
	type Each,
	isBlank,
	isRule,
	isSameName,
	meaningOf,
	readList,
	readValue,
	type Rule,
	studioRules,
} from "shared/for-tools";
import { addSettings, settingsOf, sortedKeys } from "tools/settings/blanks";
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

function holderAt(path: ReadonlyArray<string>, makes = false, settings = settingsOf(game)): Instance | undefined {
	return path.reduce<Instance | undefined>((parent, name) => {
		const found = parent?.GetChildren().find((child) => child.Name.lower() === name.lower());
		if (found ?? !makes) return found;
		const made = new Instance("Configuration");
		[made.Name, made.Parent] = [name, parent];
		return made;
	}, settings);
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

/** However the maker has spelled it. */
function attributeLike(name: string, holder: Instance | undefined): [string, AttributeValue] | undefined {
	const attributes = [...(holder?.GetAttributes() ?? new Map<string, AttributeValue>())];
	return attributes.find(([key]) => key === name) ?? attributes.find(([key]) => isSameName(key, name));
}

function typedIn(field: Field): AttributeValue | undefined {
	return attributeLike(field.path[field.path.size() - 1], holderAt(parentOf(field)))?.[1];
}

/** Empty where config.ts is in force. */
export function textOf(field: Field): string {
	const typed = typedIn(field);
	if (typed === undefined || (typed === 0 && field.rule.isId === true)) return "";
	return typeIs(typed, "Color3") ? typed.ToHex() : tostring(typed);
}

export function faultIn(field: Field, text: string): string | undefined {
	if (isBlank(text)) return undefined;
	// An attribute that is the number 40.125 is not in doubt, though that text would be.
	const typed = text === textOf(field) ? typedIn(field) : text;
	const { fault } = field.isList ? readList(typed, field.rule) : readValue(typed, field.rule);
	return fault === undefined ? undefined : `This is ${fault.gsub(", but must be", ". It must be")[0]}`;
}

/** Within a recording, unless `settings` is a copy. Gives what was there before. */
export function fillIn(path: ReadonlyArray<string>, value: AttributeValue, settings = settingsOf(game)): unknown {
	const holder = holderAt(parentOf({ path }), true, settings)!;
	const [name] = path[path.size() - 1].gsub("[%s%p]", "_");
	const old = attributeLike(name, holder);
	holder.SetAttribute(old?.[0] ?? name, value);
	return old?.[1];
}

export function write(field: Field, text: string): string {
	const name = field.path[field.path.size() - 1];
	return record(`Set ${name}`, () => {
		addSettings(game);
		const blank = field.rule.isId === true && !field.isList ? 0 : "";
		const value = isBlank(text) ? blank : field.isList ? text : asTyped(meaningOf(text, field.rule));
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
