// Without Node, a maker could change the game by editing the built config script. Its values move to ObbySettings.
import {
	applySettings,
	asTyped,
	config,
	deepCopy,
	deepEqual,
	type Each,
	isBlank,
	isRule,
	isSameName,
	quote,
	type Rule,
	studioRules,
} from "shared/for-tools";
import { settingsOf } from "tools/settings/blanks";
import { fillIn } from "../settings/fields";
import { ConfigScript } from "./literals";
import { latestSourceOf } from "./releases";

type Section = Record<string, unknown>;
type Path = ReadonlyArray<string>;

/** Where a value is: under ObbySettings, and in a config. */
interface Spot {
	readonly path: Path;
	readonly read: (values: unknown) => unknown;
	/** The product or trail that it is a part of. */
	readonly record?: string;
}

interface Carried extends Spot {
	/** What is typed into the attribute. */
	readonly value: AttributeValue;
	readonly meant: unknown;
}

function inside({ path, read, record }: Spot, name: string, isTier: boolean): Spot {
	function readInner(values: unknown): unknown {
		const entries = (read(values) ?? {}) as Map<string, unknown>;
		// The game takes Very_Hard for the tier "Very Hard".
		return isTier ? [...entries].find(([key]) => isSameName(key, name))?.[1] : entries.get(name);
	}
	return { path: [...path, name], read: readInner, record };
}

function isList(value: object): boolean {
	return (value as defined[]).size() === (value as Map<unknown, unknown>).size();
}

/** What a maker has changed in the config script, as settings. */
export class OldConfig {
	settings: Carried[] = [];
	/** What ObbySettings cannot hold, such as "imports". */
	readonly lost: string[] = [];
	/** What is typed into ObbySettings but is not in force, and gives way to the script's value. */
	readonly overwritten: string[] = [];

	private readonly brokenRecords = new Set<string>();

	constructor(shipped: Instance, edited: Instance) {
		const original = new ConfigScript(latestSourceOf(shipped as ModuleScript));
		const mine = new ConfigScript(latestSourceOf(edited as ModuleScript));
		const before = original.values;
		const after = mine.values;
		if (!before || !after) {
			this.lost.push("anything, since its table `local config = { ... }` cannot be read");
			return;
		}
		const edit = mine.firstEditOf(original);
		if (edit !== undefined) this.lost.push(`code, and the update does not run it (${edit})`);

		// From release 0.2 on, what is filled in wins over the script, and it must go on winning.
		if (original.has("applyStudioSettings")) {
			for (const [name, section] of pairs(before)) {
				if (typeIs(after[name], "table")) continue;
				this.lost.push(name);
				after[name] = deepCopy(section);
			}
			applySettings(settingsOf(game), before);
			const [isLaid] = pcall(() => applySettings(settingsOf(game), after));
			if (!isLaid) {
				this.lost.push("anything, since code stands in place of one of its tables");
				return;
			}
		}
		this.section({ path: [], read: (values) => values }, before, after, studioRules as Section);
		this.keepWhatReadsBack();
	}

	private lose({ path, record }: Spot, what = path.join(".")): void {
		this.lost.push(what);
		if (record !== undefined) this.brokenRecords.add(record);
	}

	private section(spot: Spot, before: Section, after: Section, rules: Section | Each): void {
		const holdsTiers = "each" in rules && rules.names === undefined;
		for (const [name, value] of after as unknown as Map<unknown, unknown>) {
			if (deepEqual(value, before[name as string])) continue;
			const inner = ("each" in rules ? rules.each : rules[name as string]) as object | undefined;
			const here = inside(spot, tostring(name), holdsTiers);
			if (!typeIs(name, "string") || !inner || !this.take(here, before[name], value, inner)) this.lose(here);
		}
		for (const [name, value] of pairs(before)) {
			// An id of 0 did nothing.
			const isRemoved = after[name] === undefined && !(holdsTiers && value === 0);
			if (isRemoved) this.lose(spot, `the removal of ${[...spot.path, name].join(".")}`);
		}
	}

	private take(spot: Spot, before: unknown, value: unknown, rules: object): boolean {
		if (isRule(rules)) return (rules as Rule<unknown>).check(value) && this.set(spot, asTyped(value), value);
		if (!typeIs(value, "table")) return false;
		const list = "each" in rules ? (rules as Each) : undefined;
		if (list && list.keyed !== true) {
			if (!isList(value)) return false;
			const items = value as defined[];
			if (!isRule(list.each)) return this.records(spot, before as Section[], items as Section[], list);
			if (items.isEmpty()) return before === undefined;
			return items.every((list.each as Rule<unknown>).check) && this.set(spot, items.map(tostring).join(", "), value);
		}
		this.section(spot, (before ?? {}) as Section, value as Section, rules as Section);
		return true;
	}

	/** Settings can add and change products and trails, but take none away, and put none in another order. */
	private records(spot: Spot, before: Section[], after: Section[], { each }: Each): boolean {
		const where = spot.path.join(".");
		const idRule = (each as Record<string, Rule<unknown>>).id;
		const kept: defined[] = [];
		for (const position of $range(1, after.size())) {
			const record = after[position - 1];
			if (before.some((other) => other.id === 0 && deepEqual(other, record))) continue;
			if (!typeIs(record, "table") || !idRule.check(record.id) || record.id === 0) {
				this.lost.push(`entry ${position} of ${where}, which has no id that is written out`);
				continue;
			}
			const id = record.id as defined;
			const name = typeIs(id, "number") ? `Product ${id}` : tostring(id);
			const here: Spot = {
				path: [...spot.path, name],
				read: (values) => (spot.read(values) as Section[]).find((other) => other.id === id),
				record: `${where}.${name}`,
			};
			const old = before.find((other) => other.id === id);
			if (old) kept.push(id);
			// Without its id, so that the id is written too.
			if (!deepEqual(old, record)) this.section(here, { ...old, id: undefined }, record, each as Section);
		}
		const ids = before.map(({ id }) => id as defined).filter((id) => id !== 0);
		for (const id of ids) if (!kept.includes(id)) this.lost.push(`the removal of ${id} from ${where}`);
		const inOldOrder = ids.filter((id) => kept.includes(id));
		if (idRule.isId !== true && !deepEqual(kept, inOldOrder)) this.lost.push(`the order of ${where}`);
		return true;
	}

	private set(spot: Spot, typed: unknown, meant: unknown): boolean {
		// An attribute cannot have every name that a tier can.
		const name = spot.path[spot.path.size() - 1];
		if (name.match("^[ -~]+$")[0] === undefined || name.size() > 100 || name.sub(1, 3) === "RBX") return false;
		this.settings.push({ ...spot, value: typed as AttributeValue, meant });
		return true;
	}

	/** Tries the settings on a copy, by the game's own rules. Half a product is worse than none. */
	private keepWhatReadsBack(): void {
		this.settings = this.settings.filter(({ record }) => record === undefined || !this.brokenRecords.has(record));
		this.overwritten.clear();
		const copy = settingsOf(game)?.Clone() ?? new Instance("Configuration");
		for (const { path, value } of this.settings) {
			const old = fillIn(path, value, copy);
			const wasFilledIn = old !== undefined && old !== 0 && !isBlank(old);
			if (wasFilledIn && old !== value) this.overwritten.push(`${path.join(".")} is ${quote(old)}`);
		}
		const values = deepCopy(config);
		applySettings(copy, values);
		copy.Destroy();

		// An id of 0 reads back as missing, and both mean none.
		const changed = this.settings.filter(({ read, meant }) => !deepEqual(read(values) ?? 0, meant));
		if (changed.isEmpty()) return;
		for (const setting of changed) this.lose(setting);
		this.settings = this.settings.filter((setting) => !changed.includes(setting));
		this.keepWhatReadsBack();
	}
}
