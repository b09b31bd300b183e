// Without Node, a maker of the first release could only edit the built config script. Its values move to ObbySettings.
import { deepEqual, type Each, isRule, type Rule, studioRules } from "shared/for-tools";
import { setSource } from "tools/util/source";
import { latestSourceOf } from "./releases";

type Section = Record<string, unknown>;
type Path = ReadonlyArray<string>;

function valuesOf(module: Instance): Section | undefined {
	// A copy, since Studio remembers what a module gave before it was edited.
	const copy = setSource(new Instance("ModuleScript"), latestSourceOf(module as ModuleScript));
	// eslint-disable-next-line @typescript-eslint/no-require-imports -- This is Luau's require.
	const [ran, exported] = pcall(() => (require(copy) as { config: unknown }).config);
	return ran && typeIs(exported, "table") ? (exported as Section) : undefined;
}

/** What a maker has changed in the config script, as settings. */
export class OldConfig {
	readonly settings: Array<{ readonly path: Path; readonly value: AttributeValue }> = [];
	/** What ObbySettings cannot hold, such as "imports". */
	readonly lost: string[] = [];

	constructor(shipped: Instance, edited: Instance) {
		const [before, after] = [valuesOf(shipped), valuesOf(edited)];
		if (before && after) this.section([], before, after, studioRules as Section);
		else this.lost.push("anything, since it does not run");
	}

	private section(path: Path, before: Section, after: Section, rules: Section | Each): void {
		for (const [name, value] of pairs(after)) {
			const inner = ("each" in rules ? rules.each : rules[name]) as object | undefined;
			const here = [...path, name];
			if (!deepEqual(value, before[name]) && !(inner && this.take(here, before[name], value, inner)))
				this.lost.push(here.join("."));
		}
	}

	private take(path: Path, before: unknown, value: unknown, rules: object): boolean {
		if (isRule(rules)) return (rules as Rule<unknown>).check(value) && this.set(path, value);
		if (!typeIs(value, "table")) return false;
		const list = "each" in rules ? (rules as Each) : undefined;
		if (list && list.keyed !== true) {
			const items = value as defined[];
			if (!isRule(list.each)) return this.records(path, before as Section[], items as Section[], list);
			if (items.isEmpty()) return before === undefined;
			return items.every((list.each as Rule<unknown>).check) && this.set(path, items.map(tostring).join(", "));
		}
		this.section(path, (before ?? {}) as Section, value as Section, rules as Section);
		return true;
	}

	/** Settings can add and change products and trails, but take none away. */
	private records(path: Path, before: Section[], after: Section[], { each }: Each): boolean {
		for (const record of after.filter(({ id }) => id !== 0)) {
			const name = typeIs(record.id, "number") ? `Product ${record.id}` : tostring(record.id);
			this.section([...path, name], before.find(({ id }) => id === record.id) ?? {}, record, each as Section);
		}
		for (const { id } of before)
			if (id !== 0 && !after.some((other) => other.id === id))
				this.lost.push(`the removal of ${id} from ${path.join(".")}`);
		return true;
	}

	private set(path: Path, value: unknown): boolean {
		// An attribute cannot have every name that a tier can.
		const name = path[path.size() - 1];
		if (name.match("^[ -~]+$")[0] === undefined || name.size() > 100 || name.sub(1, 3) === "RBX") return false;
		this.settings.push({ path, value: value as AttributeValue });
		return true;
	}
}
