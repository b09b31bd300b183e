// Releases 0.1 and 0.2 had all settings, words and remotes in central files. This carries a maker's edits of those to
// where each is declared today. A file that it cannot read that way is left to the ordinary merge.
import ts from "typescript";
import { tidyText } from "./merge-file";
import type { Versions } from "./merge-lines";
import type { Files } from "./releases";
import { codeOf, isCallOf, namesIn, plain, propertiesOf, Source } from "./source-file";

const CONFIG = "src/shared/config.ts";
const FORMATS = "src/shared/util/format.ts";
const RULES = "src/shared/config-rules.ts";
const GUARDS = 'import { CLICKING, isName, isStage, SPENDING } from "./net/guards";';
const FEATURE = /^src\/optional\/shared\/[^/]+\/index\.ts$/;

/** One value: as the earlier release had it, and as the maker has it. */
interface Value {
	readonly base?: ts.Expression;
	readonly mine?: ts.Expression;
}

function inner({ base, mine }: Value, name: string): Value {
	return { base: propertiesOf(base)?.get(name), mine: propertiesOf(mine)?.get(name) };
}

const isChanged = ({ base, mine }: Value): boolean => codeOf(base && plain(base)) !== codeOf(mine && plain(mine));

/** Past `section("Title", ...)`, `withFeatures("text", ...)` and `() => (...)`. */
export function groupIn(node: ts.Expression): ts.Expression {
	if (isCallOf(node, "section") || isCallOf(node, "withFeatures")) return node.arguments[1];
	return ts.isArrowFunction(node) && node.parameters.length === 0 && !ts.isBlock(node.body) ? plain(node.body) : node;
}

/** Writes the maker's values, from one of their files, into one of today's. */
class Carrier {
	constructor(
		private readonly to: Source,
		private readonly values: Source,
		private readonly rules = values,
	) {}

	/** `rule` is the value's entry in config-rules.ts. */
	intoGroup(group: ts.Expression, name: string, value: Value, rule: Value = {}): void {
		if (!isChanged(value) && !isChanged(rule)) return;
		const target = propertiesOf(group)!.get(name);
		if (target) this.into(target, value, rule);
		else if (value.mine) this.to.insert(group.getStart() + 1, `\n${name}: ${this.declared(value.mine, rule.mine)},`);
	}

	private into(target: ts.Expression, value: Value, rule: Value): void {
		const [group, mine] = [groupIn(target), propertiesOf(value.mine)];
		if (isCallOf(target, "setting")) {
			const [initial, todaysRule] = target.arguments;
			if (value.mine && isChanged(value)) this.to.replace(initial, this.to.borrow(value.mine, this.values));
			if (!value.mine && isCallOf(todaysRule, "optional")) this.to.replace(initial, "undefined");
			if (rule.mine && isChanged(rule)) this.to.replace(todaysRule, this.to.borrow(rule.mine, this.rules));
		} else if (mine && propertiesOf(group)) {
			for (const name of new Set([...mine.keys(), ...(propertiesOf(value.base)?.keys() ?? [])])) {
				this.intoGroup(group, name, inner(value, name), inner(rule, name));
			}
		} else if (value.mine) {
			this.to.replace(target, this.to.borrow(value.mine, this.values));
		}
	}

	/** A value of the maker's own. With a rule, it becomes a setting. */
	private declared(value: ts.Expression, rule: ts.Expression | undefined): string {
		if (!rule) return this.to.borrow(value, this.values);
		const [values, rules] = [propertiesOf(value), propertiesOf(rule)];
		if (!values || !rules || rules.has("each") || rules.has("check")) {
			return `setting(${this.to.borrow(value, this.values)}, ${this.to.borrow(rule, this.rules)}, "")`;
		}
		return `{\n${[...values].map(([name, one]) => `${name}: ${this.declared(one, rules.get(name))},`).join("\n")}\n}`;
	}
}

/** One central file, in the two versions that have the old form. */
interface Central extends Value {
	readonly before: Source;
	readonly source: Source;
}

async function readCentral(
	{ base, mine }: Versions<Files>,
	path: string,
	variable: string,
): Promise<Central | undefined> {
	const [old, edited] = await Promise.all([base, mine].map((files) => tidyText(path, files.get(path))));
	if (old === undefined || edited === undefined) return undefined;
	const [before, source] = [new Source(old), new Source(edited)];
	const value = { base: before.valueOf(variable), mine: source.valueOf(variable) };
	return propertiesOf(value.base) && propertiesOf(value.mine) ? { ...value, before, source } : undefined;
}

/** The maker's own statements. Those that come after the config stay there, since they may change it. */
function carryStatements({ before, source }: Central, variable: string, to: Source): void {
	const known = new Set(before.file.statements.map(codeOf));
	const main = source.declarationOf(variable)!;
	for (const statement of source.file.statements) {
		if (known.has(codeOf(statement)) || statement === main || ts.isImportDeclaration(statement)) continue;
		const isTodays = "name" in statement && to.declarationOf((statement.name as ts.Node).getText());
		if (statement.pos > main.pos) to.insert(to.declarationOf(variable)!.end, `\n\n${to.borrow(statement, source)}`);
		else if (!isTodays) to.borrowDeclaration(statement, source);
	}
}

/** Such as the one that writes a time, which has a file of its own now. */
function carryFunctions({ before, source }: Central, to: Source): void {
	for (const todays of to.file.statements.filter(ts.isFunctionDeclaration)) {
		const [original, edited] = [before, source].map((version) => version.declarationOf(todays.name!.text));
		if (!original || !edited || codeOf(original) === codeOf(edited)) continue;
		to.replace(todays, `export ${to.borrow(edited, source)}`);
		source.replace(edited, original.getText());
	}
}

/** Changes the three versions in place, so that an ordinary merge of them gives the result. Gives the files that took edits. */
export async function carryEdits(projects: Versions<Files>): Promise<string[]> {
	const { base, mine, next } = projects;
	const homes = new Map(
		[...next]
			.filter(([path]) => [CONFIG, FORMATS].includes(path) || FEATURE.test(path))
			.map(([path, bytes]) => [path, new Source(bytes.toString())]),
	);
	const [config, rules] = [
		await readCentral(projects, CONFIG, "config"),
		await readCentral(projects, RULES, "configRules"),
	];
	const core = homes.get(CONFIG);

	/** The feature that declares a name, and the group that it is in. */
	function homeOf(part: string, name: string): { source: Source; group: ts.Expression } | undefined {
		for (const source of homes.values()) {
			const declared = propertiesOf(source.valueOf("feature"))?.get(part);
			if (declared && propertiesOf(groupIn(declared))?.has(name)) return { source, group: groupIn(declared) };
		}
	}

	// A feature's file cannot import the config, which is made from it.
	if (config && core?.valueOf("settings") && !namesIn(config.mine!).includes("config")) {
		for (const name of propertiesOf(config.mine)!.keys()) {
			const { source, group } = homeOf("settings", name) ?? { source: core, group: groupIn(core.valueOf("settings")!) };
			new Carrier(source, config.source, rules?.source).intoGroup(
				group,
				name,
				inner(config, name),
				inner(rules ?? {}, name),
			);
		}
		carryStatements(config, "config", core);
		for (const path of rules ? [CONFIG, RULES] : [CONFIG]) mine.set(path, base.get(path)!);
	}

	for (const part of ["text", "remotes"]) {
		const path = `src/shared/${part}.ts`;
		const central = await readCentral(projects, path, part);
		if (!central || !next.get(path)?.includes("withFeatures(")) continue;
		const todays = new Source(next.get(path)!.toString());
		for (const [name, value] of propertiesOf(central.mine)!) {
			const [home, original] = [homeOf(part, name), inner(central, name).base];
			// Words that the maker has changed, of a feature that they have deleted, are their own from now on.
			const isOrphan = !home && !propertiesOf(groupIn(todays.valueOf(part)!))!.has(name);
			if (isOrphan && isChanged(inner(central, name))) {
				if (original) central.before.removeProperty(original);
				// Today's file lacks the imports that only the features used.
				todays.borrow(value, new Source(GUARDS));
				todays.borrow(value, central.before);
			}
			if (!home || !original) continue;
			new Carrier(home.source, central.source).intoGroup(home.group, name, inner(central, name));
			central.source.replace(value, original.getText());
		}
		if (homes.has(FORMATS)) carryFunctions(central, homes.get(FORMATS)!);
		// The merge goes entry by entry only if all three have the same form.
		for (const [files, source, object] of [
			[base, central.before, central.base!],
			[mine, central.source, central.mine!],
		] as const) {
			source.insert(object.getStart(), `withFeatures("${part}", `);
			source.insert(object.end, ")");
			files.set(path, Buffer.from(source.text()));
		}
		next.set(path, Buffer.from(todays.text()));
	}

	const edited = [...homes].filter(([, source]) => source.isEdited());
	for (const [path, source] of edited) next.set(path, Buffer.from((await tidyText(path, Buffer.from(source.text())))!));
	return edited.map(([path]) => path);
}
