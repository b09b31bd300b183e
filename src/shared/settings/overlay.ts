import { ReplicatedStorage } from "@rbxts/services";
import { type Problem, problemWith } from "../course/problem";
import { AMOUNT, type Each, isGrants, isRule, quote, type Rule, violations } from "../util/rules";
import { isBlank, isSameName, meaningOf, readItems, readList, readValue } from "./typed";

export const SETTINGS = "ObbySettings";

type Section = Record<string, unknown>;

/** @internal The path at which each dictionary was filled in, for a fault that shows only later. */
export const typedAt = new WeakMap<object, string>();

/** An attribute or a value object, with what was typed into it, or a Configuration that holds more of those. */
interface Setting {
	readonly name: string;
	readonly holder: Instance;
	readonly typed?: unknown;
}

function settingsIn(holder: Instance): Setting[] {
	const found: Setting[] = [...holder.GetAttributes()]
		.filter(([name]) => name.sub(1, 3) !== "RBX")
		.map(([name, typed]) => ({ name, holder, typed }))
		.sort((a, b) => a.name < b.name);
	for (const child of holder.GetChildren()) {
		if (child.IsA("ValueBase")) found.push({ name: child.Name, holder, typed: (child as StringValue).Value ?? "" });
		else if (!child.IsA("LuaSourceContainer")) found.push({ name: child.Name, holder: child });
	}
	return found.filter(({ typed }) => !isBlank(typed));
}

function namesIn(section: object): string[] {
	return [...(section as Map<string, unknown>)].map(([name]) => name).sort();
}

function spelledAs(name: string, known: ReadonlyArray<string>): string | undefined {
	return known.find((other) => isSameName(name, other));
}

function squashed(id: unknown): string {
	return tostring(id).lower().gsub("%s", "")[0];
}

/** Lays settings from Studio over a table, by the table's own rules. What breaks them is reported, and left out. */
export class Overlay {
	readonly problems: Problem[] = [];

	constructor(private readonly outcome = "It is ignored until you change that in Studio.") {}

	section(holder: Instance, target: Section, rules: object): void {
		const [known, rulesOf] = [namesIn(rules), rules as Record<string, Each>];
		// A product's other attributes are what it grants.
		const rest = known.find((name) => isGrants(rulesOf[name]));
		const problemsBefore = this.problems.size();
		for (const setting of settingsIn(holder)) {
			const name = spelledAs(setting.name, known);
			if (name !== undefined) target[name] = this.value(setting, target[name], rulesOf[name]);
			else if (rest !== undefined) this.entry(setting, target[rest] as Section, rulesOf[rest]);
			else this.refuse(setting, `is no setting. The settings here are ${known.join(", ")}.`);
		}
		if (rest !== undefined && rulesOf[rest].isStrict === true && this.problems.size() > problemsBefore)
			target[rest] = {};
	}

	private value(setting: Setting, current: unknown, rules: object): unknown {
		if (isRule(rules)) return this.plain(setting, rules as Rule<unknown>) ?? current;
		const { holder, typed } = setting;
		const list = "each" in rules ? (rules as Each) : undefined;
		if (list && list.keyed !== true && isRule(list.each))
			return this.list(setting, list.each as Rule<unknown>) ?? current;
		if (typed !== undefined) return this.refuse(setting, "must be a Configuration of that name.") ?? current;

		const target = (current ?? {}) as Section;
		if (!list) this.section(holder, target, rules);
		else if (list.keyed === true) for (const inner of settingsIn(holder)) this.entry(inner, target, list);
		else this.records(holder, target as unknown as Section[], list);
		return target;
	}

	private plain(setting: Setting, rule: Rule<unknown>): unknown {
		const { value, fault } = readValue(setting.typed ?? setting.holder, rule);
		if (fault !== undefined) return this.refuse(setting, `is ${fault}`);
		return rule.isId === true && value === 0 ? undefined : value;
	}

	private list(setting: Setting, rule: Rule<unknown>): defined[] | undefined {
		const itemsIn = (holder: Instance): defined[] => settingsIn(holder).map((item) => item.typed ?? item.holder);
		const { value, fault } =
			setting.typed === undefined ? readItems(itemsIn(setting.holder), rule) : readList(setting.typed, rule);
		if (value === undefined) return this.refuse(setting, `is ${fault}`);
		return value.isEmpty() ? undefined : value;
	}

	private entry(setting: Setting, target: Section, { each, except, names }: Each): void {
		const name = spelledAs(setting.name, names ?? namesIn(target)) ?? setting.name;
		const grantsNone = names !== undefined && meaningOf(setting.typed, AMOUNT) === 0;
		target[name] = grantsNone ? undefined : this.value(setting, target[name], except?.[name] ?? each);
		typedAt.set(target, setting.holder.GetFullName());
	}

	private records(holder: Instance, list: Section[], rules: Each): void {
		const ids = new Set<defined>();
		for (const setting of settingsIn(holder)) this.record(setting, list, rules, ids);
	}

	/** A product or a trail. It changes the one with its id, or else is one more. */
	private record(setting: Setting, list: Section[], { each, unique = "id", isStrict }: Each, ids: Set<defined>): void {
		const { holder, name } = setting;
		if (setting.typed !== undefined) return this.refuse(setting, "must be a Configuration of its own.");
		if (settingsIn(holder).isEmpty()) return;
		const idRule = (each as Record<string, Rule<unknown>>)[unique];
		const typedId = settingsIn(holder).find((inner) => inner.name.lower() === unique)?.typed;
		const { value: id, fault: idFault } = readValue(typedId ?? name, idRule);
		if (id === undefined) {
			const found = typedId === undefined ? "" : ` Its ${unique} is ${idFault}`;
			return this.refuse(setting, `needs an attribute ${unique}. That must be ${idRule.wants}.${found}`);
		}
		if (id === 0) return;
		if (isStrict === true && ids.has(id as defined))
			return this.refuse(setting, `has the ${unique} ${quote(id)}, which an earlier one has already.`);
		ids.add(id as defined);

		// Capitals and spaces make no second gift or code. Two that are typed side by side stay two, to be reported.
		const isAlike = (other: unknown): boolean =>
			isStrict === true && !ids.has(other as defined) && squashed(other) === squashed(id);
		const index = list.findIndex((other) => other[unique] === id || isAlike(other[unique]));
		const record: Section = index >= 0 ? { ...list[index] } : { [unique]: id, name };
		for (const [key, rules] of each as Map<string, object>)
			if ("each" in rules) record[key] = table.clone((record[key] ?? {}) as object);
		const problemsBefore = this.problems.size();
		this.section(holder, record, each);
		if (isStrict === true && this.problems.size() > problemsBefore)
			return this.leaveOut(name === "" ? "that entry" : name);
		if (index >= 0) record[unique] = list[index][unique];
		const [fault] = violations(record, each, "its") as Array<string | undefined>;
		if (fault !== undefined) this.refuse(setting, `is not complete: ${fault.gsub("^its%.", "its ")[0]}`);
		else list[index >= 0 ? index : list.size()] = record;
	}

	/** Adds to the last problem. */
	private leaveOut(name: string): void {
		const last = this.problems.pop()!;
		this.problems.push({ ...last, message: `${last.message} That goes for all of ${name}.` });
	}

	private refuse({ name, holder, typed }: Setting, why: string): undefined {
		const rest = `${why} ${this.outcome}`;
		const problem = problemWith(holder, "bad-config", rest, "error");
		this.problems.push(typed === undefined ? problem : { ...problem, message: `${problem.path}.${name} ${rest}` });
		return undefined;
	}
}

export function overlay(holder: Instance | undefined, config: object, rules: object): Problem[] {
	const laid = new Overlay();
	if (holder) laid.section(holder, config as Section, rules);
	return laid.problems;
}

export function overlayFromStudio(config: object, rules: object): Problem[] {
	return overlay(ReplicatedStorage.FindFirstChild(SETTINGS), config, rules);
}
