import {
	asTyped,
	config,
	type Each,
	isBlank,
	isGrants,
	isRule,
	isSameName,
	meaningOf,
	readList,
	readValue,
	type Rule,
	studioRules,
} from "shared/for-tools";
import { addBlankEntry, addSettings, settingsOf, sortedKeys, usualGrants } from "tools/settings/blanks";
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

function holderAt(
	path: ReadonlyArray<string>,
	makes = false,
	settings = settingsOf(game, path[0]),
): Instance | undefined {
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

/** The fields of the setting or the group at `path`, in the place as it is. */
export function fieldsOf(
	path: ReadonlyArray<string>,
	rules = (studioRules as Record<string, object>)[path[0]],
	prefix = "",
): Field[] {
	const { each, except, help, keyed, names } = rules as Partial<Each>;
	const parent = parentOf({ path });
	function field(at: ReadonlyArray<string>, key: string, rule: object, isList = false): Field {
		const explanation = (rule as Rule<unknown>).help ?? help;
		return { path: [...at, key], label: prefix + key, explanation, rule: rule as Rule<unknown>, isList };
	}

	// One with no help is not for typing in: a trail's id is its name in the Explorer.
	if (isRule(rules)) return help === undefined ? [] : [field(parent, path[path.size() - 1], rules)];
	if (each === undefined) return fieldsOfGroup(path, rules, prefix);
	if (names) return usualGrants(rules as Each).map((grant) => field(parent, grant, except?.[grant] ?? each));
	if (keyed === true)
		return sortedKeys(holderAt(path)?.GetAttributes() ?? valueAt(path) ?? {}).map((key) => field(path, key, each));
	if (isRule(each)) return [field(parent, path[path.size() - 1], each, true)];

	const fields: Field[] = [];
	for (const { Name } of holderAt(path)?.GetChildren() ?? [])
		for (const inner of fieldsOf([...path, Name], each, `${Name}: `)) fields.push(inner);
	return fields;
}

function fieldsOfGroup(path: ReadonlyArray<string>, rules: object, prefix: string): Field[] {
	const fields: Field[] = [];
	const rulesOf = rules as Record<string, Each>;
	for (const name of sortedKeys(rules)) {
		const isGroup = !isRule(rulesOf[name]) && !("each" in (rules as Record<string, object>)[name]);
		for (const field of fieldsOf([...path, name], rulesOf[name], isGroup ? `${name}: ` : prefix)) fields.push(field);
	}
	// Any other attribute of a reward is a number of the maker's own.
	const grants = sortedKeys(rules).find((name) => isGrants(rulesOf[name]));
	if (grants === undefined) return fields;
	const { each, help } = rulesOf[grants];
	for (const key of sortedKeys(holderAt(path)?.GetAttributes() ?? {})) {
		if ([...sortedKeys(rules), ...usualGrants(rulesOf[grants])].some((known) => isSameName(known, key))) continue;
		fields.push({
			path: [...path, key],
			label: prefix + key,
			explanation: help,
			rule: each as Rule<unknown>,
			isList: false,
		});
	}
	return fields;
}

interface List {
	readonly path: ReadonlyArray<string>;
	readonly noun: string;
	readonly rules: Each;
}

/** A section's lists that can take one more entry, such as a trail. A section may be one itself. */
export function listsOf(section: string): List[] {
	const rules = (studioRules as Record<string, Each>)[section];
	if (rules.noun !== undefined) return [{ path: [section], noun: rules.noun, rules }];
	return sortedKeys(rules).mapFiltered((name) => {
		const inner = (rules as unknown as Record<string, Each>)[name];
		return inner.noun === undefined ? undefined : { path: [section, name], noun: inner.noun, rules: inner };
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
export function fillIn(
	path: ReadonlyArray<string>,
	value: AttributeValue,
	settings = settingsOf(game, path[0]),
): unknown {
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

/** One more entry of a list, with a name that none has. */
export function addEntry(path: ReadonlyArray<string>, kind: string, rules: Each): string {
	return record(`Add a ${kind}`, () => {
		addSettings(game);
		let number = 1;
		while (holderAt([...path, `${kind} ${number}`])) number++;
		const entry = addBlankEntry(`${kind} ${number}`, holderAt(path, true)!, rules);
		return `Added ${entry.Name}, at the end of the list.`;
	});
}
