import {
	applySecrets,
	applySettings,
	config,
	deepCopy,
	defaultsOf,
	type Each,
	isBlank,
	isGrants,
	isRule,
	isSameName,
	isSecret,
	type Problem,
	type Rule,
	SETTINGS,
	settings,
	studioRules,
} from "shared/for-tools";

type Values = Record<string, unknown>;

/** The config, with the words and the theme. */
export const defaults: Values = { ...defaultsOf(settings), ...config };

function homeOf(place: DataModel, section: string): Instance {
	return place.GetService(isSecret(section) ? "ServerStorage" : "ReplicatedStorage");
}

/** The ObbySettings that holds that section. With none, it is the one that holds all but the secrets. */
export function settingsOf(place: DataModel, section = ""): Instance | undefined {
	return homeOf(place, section).FindFirstChild(SETTINGS);
}

export function holdersOf(place: DataModel): Instance[] {
	const homes = [place.GetService("ReplicatedStorage"), place.GetService("ServerStorage")];
	return homes.mapFiltered((home) => home.FindFirstChild(SETTINGS));
}

/** The config that the place's server would have, and what is wrong with its settings. */
export function readSettings(place: DataModel): { values: typeof config; problems: Problem[] } {
	const values = deepCopy(config);
	return { values, problems: [...applySettings(settingsOf(place), values), ...applySecrets(place, values)] };
}

export function sortedKeys(source: object): string[] {
	return [...(source as Map<string, unknown>)].map(([name]) => name).sort();
}

function addConfiguration(name: string, parent: Instance): Instance {
	const made = new Instance("Configuration");
	made.Name = name;
	made.Parent = parent;
	return made;
}

/** What a reward has blanks for. A maker may add other numbers. */
export function usualGrants({ except }: Each): string[] {
	return ["Coins", "Skips", ...sortedKeys(except ?? {})];
}

/** A part with no help is not for typing in: a trail's id is its name in the Explorer. */
function typedParts({ each }: Each): object {
	return new Map([...(each as Map<string, Each>)].filter(([, { help }]) => help !== undefined));
}

/** One more entry of a list, with nothing filled in. */
export function addBlankEntry(name: string, holder: Instance, list: Each): Instance {
	const entry = addConfiguration(name, holder);
	addBlanks(entry, typedParts(list), {});
	return entry;
}

function addRecords(holder: Instance, records: Values[], list: Each): void {
	const { each, unique = "id", example } = list;
	if (records.isEmpty() && example !== undefined) addBlankEntry(example, holder, list);
	const hasRobloxId = (each as Record<string, Rule<unknown>>)[unique].isId === true;
	for (const record of records) {
		if (!hasRobloxId) addBlankEntry(record[unique] as string, holder, list);
		else {
			const product = addConfiguration(record.name as string, holder);
			for (const [key, value] of pairs({ id: 0, ...(record.grants as object) })) product.SetAttribute(key, value);
		}
	}
}

/** It hides nothing of the code's own value: an id is 0, and all else is empty text. */
function addBlank(holder: Instance, name: string, rules: object, value: unknown): void {
	const list = "each" in rules ? (rules as Each) : undefined;
	if (isRule(rules)) holder.SetAttribute(name, (rules as Rule<unknown>).isId === true ? 0 : "");
	else if (!list) addBlanks(addConfiguration(name, holder), rules, value as Values);
	else if (list.keyed === true) {
		const dictionary = addConfiguration(name, holder);
		for (const key of sortedKeys(value as object)) {
			if (key.match("^[%w_]+$")[0] !== undefined) dictionary.SetAttribute(key, 0);
		}
	} else if (isRule(list.each)) holder.SetAttribute(name, "");
	else addRecords(addConfiguration(name, holder), value as Values[], list);
}

/** Adds the settings that `holder` lacks, and gives their names. A list that is there is the maker's, and gains nothing. */
function addBlanks(holder: Instance, rules: object, values: Values): string[] {
	const added: string[] = [];
	for (const name of sortedKeys(rules)) {
		const inner = (rules as Record<string, object>)[name];
		if (isGrants(inner)) {
			// What it grants stands among its other attributes.
			const blanks = new Map(usualGrants(inner as Each).map((grant) => [grant, (inner as Each).each]));
			for (const grant of addBlanks(holder, blanks, {})) added.push(grant);
			continue;
		}
		const child = holder.GetChildren().find(({ Name }) => isSameName(Name, name));
		const isGroup = !isRule(inner) && !("each" in inner);
		if (child && isGroup) {
			for (const deeper of addBlanks(child, inner, values[name] as Values)) added.push(`${name}.${deeper}`);
		} else if (!child && !sortedKeys(holder.GetAttributes()).some((other) => isSameName(other, name))) {
			addBlank(holder, name, inner, values[name]);
			added.push(name);
		}
	}
	return added;
}

function isEmpty(holder: Instance): boolean {
	if (!holder.IsA("Configuration")) return false;
	// A product is blank for as long as it has no id, whatever it would give.
	const isUnsold = holder.GetAttribute("id") === 0;
	const isUnfilled = [...holder.GetAttributes()].every(([, value]) => isBlank(value) || value === 0);
	return (isUnsold || isUnfilled) && holder.GetChildren().every(isEmpty);
}

/** Gives a place every setting that it lacks, and their names. What is filled in stays as it is. */
export function addSettings(place: DataModel): string[] {
	const added: string[] = [];
	for (const section of sortedKeys(studioRules)) {
		const rules = (studioRules as Values)[section];
		const holder = settingsOf(place, section) ?? addConfiguration(SETTINGS, homeOf(place, section));
		for (const name of addBlanks(holder, { [section]: rules }, defaults)) added.push(name);
	}
	return added;
}

/** Takes out the sections and the words of deleted features, unless something in them is filled in. Gives their names. */
export function removeUnusedSettings(place: DataModel): string[] {
	const names: string[] = [];
	function removeFrom(holder: Instance, rules: object, path: string): void {
		for (const child of holder.GetChildren()) {
			const known = sortedKeys(rules).find((name) => isSameName(name, child.Name));
			if (known === "text" && path === "") removeFrom(child, (rules as Record<string, object>).text, "text.");
			if (known !== undefined || !isEmpty(child)) continue;
			names.push(path + child.Name);
			child.Parent = undefined;
		}
	}
	for (const holder of holdersOf(place)) removeFrom(holder, studioRules, "");
	return names.sort();
}
