// Merges code by its statements and keys. By lines, a maker's new setting would clash with ours on the line beside it.
import ts from "typescript";
import { each, mergeLines, type Versions } from "./merge-lines";

type Items = Map<string, ts.Node>;

/** The statements, keys, imported names or entries that a node consists of. */
function listIn(node: ts.Node | undefined): ts.NodeArray<ts.Node> | undefined {
	if (!node) return undefined;
	if (ts.isSourceFile(node)) return node.statements;
	if (ts.isObjectLiteralExpression(node)) return node.properties;
	if (ts.isNamedImports(node) || ts.isArrayLiteralExpression(node)) return node.elements;
	if (ts.isImportDeclaration(node)) return listIn(node.importClause?.namedBindings);
	if (ts.isVariableStatement(node)) return listIn(node.declarationList.declarations[0].initializer);
	if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return listIn(node.expression);
	if (ts.isParenthesizedExpression(node)) return listIn(node.expression);
	if (ts.isArrowFunction(node) && node.parameters.length === 0) return listIn(node.body);
	if (ts.isCallExpression(node)) {
		// As in `section("Coins", { ... })`.
		return node.arguments.slice(0, -1).every(ts.isStringLiteral) ? listIn(node.arguments.at(-1)) : undefined;
	}
	// A list under a key, such as the music, is one setting.
	const inner = ts.isPropertyAssignment(node) ? listIn(node.initializer) : undefined;
	return inner?.every(ts.isObjectLiteralElementLike) && /}\)?$/.test(node.getText()) ? inner : undefined;
}

function nameOf(node: ts.Node): string | undefined {
	// By the file's name alone, since its folder may have moved.
	if (ts.isImportDeclaration(node)) return `import ${node.moduleSpecifier.getText().slice(1, -1).split("/").pop()}`;
	if (ts.isVariableStatement(node)) return nameOf(node.declarationList.declarations[0]);
	return ts.isIdentifier(node) ? node.text : (node as ts.NamedDeclaration).name?.getText();
}

function holdsStatements(node: ts.Node): boolean {
	return ts.isBlock(node) || (ts.forEachChild(node, holdsStatements) ?? false);
}

function isSetting(node: ts.Node): node is ts.PropertyAssignment {
	return ts.isPropertyAssignment(node) && !listIn(node) && !holdsStatements(node);
}

/** With the comments before it. */
function wordsOf(node: ts.Node | undefined): string | undefined {
	return node?.getFullText().trim();
}

function itemsOf(list: ts.NodeArray<ts.Node>): Items {
	const items: Items = new Map();
	for (const node of list) {
		let key = nameOf(node) ?? node.getText();
		while (items.has(key)) key += "'";
		items.set(key, node);
	}
	return items;
}

/** This release's order, less what the maker removed, and with what they added or changed where they put it. */
function mergeKeys({ base, mine, next }: Versions<Items>): string[] {
	const keys = [...next.keys()].filter((key) => mine.has(key) || !base.has(key));
	const own = [...mine.keys()];
	own.forEach((key, index) => {
		if (next.has(key) || wordsOf(base.get(key)) === wordsOf(mine.get(key))) return;
		const before = own.slice(0, index).findLast((other) => keys.includes(other));
		const isAtEnd = !own.slice(index).some((other) => base.has(other));
		keys.splice(isAtEnd ? keys.length : before === undefined ? 0 : keys.indexOf(before) + 1, 0, key);
	});
	return keys;
}

/** Whether merging item by item would lose an edit of the maker's, or keep one statement in two versions. */
function losesAnEdit({ base, mine, next }: Versions<Items>): boolean {
	const order = (items: Items): string =>
		[...items]
			.filter(([key, node]) => base.has(key) && mine.has(key) && !ts.isObjectLiteralElementLike(node))
			.map(([key]) => key)
			.join();
	const mayBeRewritten = [...mine, ...next].some(([key, node]) => !base.has(key) && nameOf(node) === undefined);
	return (
		order(base) !== order(mine) ||
		[...base].some(([key, node]) => {
			if (next.has(key) || isSetting(node)) return false;
			return mine.has(key) ? wordsOf(mine.get(key)) !== wordsOf(node) : mayBeRewritten && nameOf(node) === undefined;
		})
	);
}

export class SyntaxMerge {
	/** The keys that both gave a new value, where the maker's stands. */
	readonly kept: string[] = [];
	/** The names that both have added, each in their own way. */
	readonly clashes: string[] = [];

	constructor(private readonly winsAClash: "mine" | "next" = "mine") {}

	/** Missing if there is a conflict. */
	file(path: string, texts: Versions<string>): string | undefined {
		const isJson = path.endsWith(".json");
		const files = each(texts, (text) =>
			ts.createSourceFile(
				isJson ? "json.ts" : path,
				isJson ? `const json = ${text}` : text,
				ts.ScriptTarget.Latest,
				true,
			),
		);
		const merged = this.list(files);
		return isJson ? merged?.replace("const json = ", "") : merged;
	}

	private item(nodes: Versions<ts.Node>): string | undefined {
		const comments = each(nodes, (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()));
		const { base, mine, next } = each(nodes, (node) => node.getText());
		const code =
			mine === base
				? next
				: next === base
					? mine
					: (this.list(nodes) ?? mergeLines({ base, mine, next }) ?? this.keep(nodes.mine));
		return code && (mergeLines(comments) ?? comments.mine) + code;
	}

	/** A default gives way to the maker's value. Code does not, since it may be a fix. */
	private keep(node: ts.Node): string | undefined {
		if (!isSetting(node)) return undefined;
		this.kept.push(node.name.getText());
		return node.getText();
	}

	private list(nodes: Versions<ts.Node>): string | undefined {
		if (!Object.values(nodes).every(listIn)) return undefined;
		const items = each(nodes, (node) => itemsOf(listIn(node)!));
		if (losesAnEdit(items)) return undefined;
		const merged = mergeKeys(items).map((key) => {
			const { base, mine, next } = each(items, (some) => some.get(key));
			if (base && mine && next) return this.item({ base, mine, next });
			if (!mine || !next || mine.getText() === next.getText()) return (mine ?? next)!.getFullText();
			this.clashes.push(key);
			return { mine, next }[this.winsAClash].getFullText();
		});
		const isFile = ts.isSourceFile(nodes.mine);
		const textOf = (node: ts.Node): string => node.getSourceFile().text;
		const parts = [
			isFile ? "" : mergeLines(each(nodes, (node) => textOf(node).slice(node.getStart(), listIn(node)!.pos))),
			merged.includes(undefined)
				? undefined
				: merged.map((text) => (isFile && !/^\s/.test(text!) ? `\n${text}` : text)).join(isFile ? "" : ","),
			mergeLines(each(nodes, (node) => textOf(node).slice(listIn(node)!.end, node.end))),
		];
		return parts.includes(undefined) ? undefined : parts.join("").trimStart();
	}
}
