import ts from "typescript";

/** Past brackets, `as`, `satisfies` and `identity<T>(...)`, which change no value. */
export function plain(node: ts.Expression): ts.Expression {
	if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
		return plain(node.expression);
	return isCallOf(node, "identity") ? plain(node.arguments[0]) : node;
}

export function isCallOf(node: ts.Node, name: string): node is ts.CallExpression {
	return ts.isCallExpression(node) && node.expression.getText() === name;
}

function tokensOf(node: ts.Node): string[] {
	if (ts.isJSDoc(node)) return [];
	return ts.isToken(node) ? [node.getText()] : node.getChildren().flatMap(tokensOf);
}

/** The same for code that differs only in layout and comments. */
export function codeOf(node: ts.Node | undefined): string {
	return node
		? tokensOf(node)
				.join(" ")
				.replace(/ , ([)\]}])/g, " $1")
		: "";
}

/** The properties of an object that is written out in full. Missing for anything else, such as one with a spread. */
export function propertiesOf(node: ts.Expression | undefined): Map<string, ts.Expression> | undefined {
	const object = node && plain(node);
	if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
	const found = new Map<string, ts.Expression>();
	for (const property of object.properties) {
		if (ts.isPropertyAssignment(property)) found.set(property.name.getText(), property.initializer);
		else if (ts.isShorthandPropertyAssignment(property)) found.set(property.name.text, property.name);
		else return undefined;
	}
	return found;
}

function namesDeclaredBy(statement: ts.Statement): string[] {
	if (ts.isVariableStatement(statement))
		return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
	if (ts.isImportDeclaration(statement)) return statement.importClause ? namesIn(statement.importClause) : [];
	return "name" in statement && statement.name ? [(statement.name as ts.Node).getText()] : [];
}

/** The names that a piece of code refers to, and not those of properties. */
export function namesIn(node: ts.Node): string[] {
	const { parent } = node;
	const isProperty =
		(ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isPropertySignature(parent)) &&
		parent.name === node;
	if (ts.isIdentifier(node)) return isProperty ? [] : [node.text];
	return ts.isJSDoc(node) ? [] : node.getChildren().flatMap(namesIn);
}

/** A TypeScript file, and the edits that are to be made to it. */
export class Source {
	readonly file: ts.SourceFile;
	private readonly edits: Array<{ start: number; end: number; text: string }> = [];
	private readonly borrowed = new Set<string | ts.Statement>();

	constructor(text: string) {
		this.file = ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);
	}

	declarationOf(name: string): ts.Statement | undefined {
		return this.file.statements.find((statement) => namesDeclaredBy(statement).includes(name));
	}

	valueOf(name: string): ts.Expression | undefined {
		const statement = this.declarationOf(name);
		return statement && ts.isVariableStatement(statement)
			? statement.declarationList.declarations[0].initializer
			: undefined;
	}

	replace(node: ts.Node, text: string): void {
		this.edits.push({ start: node.getStart(), end: node.end, text });
	}

	/** With the comma that the project's layout puts after it. */
	removeProperty({ parent }: ts.Expression): void {
		this.edits.push({ start: parent.pos, end: parent.end + 1, text: "" });
	}

	insert(at: number, text: string): void {
		this.edits.push({ start: at, end: at, text });
	}

	/** Gives the text of a node of a file in src/shared, and brings along what that needs and this file lacks. */
	borrow(node: ts.Node, origin: Source): string {
		for (const name of namesIn(node)) {
			const statement = origin.declarationOf(name);
			if (!statement || statement === node || this.declarationOf(name) || this.borrowed.has(name)) continue;
			this.borrowed.add(name);
			if (ts.isImportDeclaration(statement)) this.borrowImport(statement, name);
			else this.borrowDeclaration(statement, origin);
		}
		return node.getText();
	}

	/** Puts it below the imports, after whatever it needs. */
	borrowDeclaration(statement: ts.Statement, origin: Source): void {
		if (this.borrowed.has(statement)) return;
		this.borrowed.add(statement);
		const text = this.borrow(statement, origin);
		this.insert(this.file.statements.filter(ts.isImportDeclaration).at(-1)?.end ?? 0, `\n\n${text}`);
	}

	isEdited(): boolean {
		return this.edits.length > 0;
	}

	text(): string {
		const lastFirst = [...this.edits].sort((a, b) => a.start - b.start).reverse();
		return lastFirst.reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), this.file.text);
	}

	private borrowImport({ importClause, moduleSpecifier }: ts.ImportDeclaration, name: string): void {
		const { namedBindings, isTypeOnly } = importClause!;
		const one =
			namedBindings && ts.isNamedImports(namedBindings)
				? namedBindings.elements.find((element) => namesIn(element).includes(name))
				: undefined;
		const clause = one ? `${isTypeOnly ? "type " : ""}{ ${one.getText()} }` : importClause!.getText();
		const path = (moduleSpecifier as ts.StringLiteral).text.replace(/^\.\//, "shared/").replace(/^\.\.\//, "");
		this.insert(0, `import ${clause} from "${path}";\n`);
	}
}
