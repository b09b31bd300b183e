// Runs roblox-ts on just the files that are out of date. Its own command would take every file that imports one of those.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import type * as TypeScript from "typescript";
import { inProject, ROOT } from "../paths";
import type { CompileRecord } from "./record";
import { hashOf, hashOfFile, isDeclaration, isOfTools, onDisk } from "./sources";
import { outputOf, type Target } from "./targets";

const fromCompiler = createRequire(createRequire(inProject("package.json")).resolve("roblox-ts/package.json"));
const ts: typeof TypeScript = fromCompiler("typescript");
const { compileFiles } = fromCompiler("./out/Project/functions/compileFiles");
const { DEFAULT_PROJECT_OPTIONS } = fromCompiler("./out/Shared/constants");
const { TransformState } = fromCompiler("./out/TSTransformer");
const luau = fromCompiler("@roblox-ts/luau-ast").default;

/** `tools/loader.luau` gives the same name to the same thing. The plugin has no loader. */
const VECTOR_PRELUDE = "local vec = vector; ";

const inGame = (file: string): string => relative(ROOT, file).replaceAll("\\", "/");
const asRead = (file: string): string =>
	isOfTools(`${inGame(file)}/`) ? onDisk(`${inGame(file)}/`).replace(/[\\/]$/, "") : file;

// Each statement of a test says its line, so that a failure can point at the TypeScript.
const { getLeadingComments } = TransformState.prototype;
TransformState.prototype.getLeadingComments = function (node: TypeScript.Node): unknown {
	const [comments, file] = [getLeadingComments.call(this, node), node.getSourceFile()];
	if (/\.spec\.tsx?$|^tests\//.test(inGame(file.fileName))) {
		luau.list.push(comments, luau.comment(`@${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`));
	}
	return comments;
};

/** Kept between compiles, since reading Roblox's typings takes longer than all the rest. */
const parsed = new Map<string, TypeScript.SourceFile>();

function readSource(file: string, options: TypeScript.CreateSourceFileOptions): TypeScript.SourceFile | undefined {
	const text = ts.sys.readFile(asRead(file));
	if (text === undefined) return undefined;
	if (parsed.get(file)?.text !== text) parsed.set(file, ts.createSourceFile(file, text, options));
	return parsed.get(file);
}

function programFor(target: Target, roots: string[]): TypeScript.Program {
	const files = {
		fileExists: (file: string) => ts.sys.fileExists(asRead(file)),
		readFile: (file: string) => ts.sys.readFile(asRead(file)),
		directoryExists: (folder: string) => ts.sys.directoryExists(asRead(folder)),
	};
	const configFile = inProject(target.tsconfig);
	const json = ts.readJsonConfigFile(configFile, files.readFile);
	const reader = { ...files, useCaseSensitiveFileNames: true, readDirectory: () => [configFile + ".ts"] };
	const config = ts.parseJsonSourceFileConfigFileContent(json, reader, dirname(configFile), undefined, configFile);
	return ts.createProgram({
		rootNames: roots.map((path) => inProject(path)),
		options: config.options,
		configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
		host: {
			...ts.createCompilerHost(config.options),
			...files,
			getSourceFile: (file, options) => readSource(file, options as TypeScript.CreateSourceFileOptions),
			jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
		},
	});
}

function shapeOf(program: TypeScript.Program, file: TypeScript.SourceFile): string {
	let declarations = file.text;
	const keep = (_: string, text: string): void => void (declarations = text);
	// The last argument, which the typings leave out, asks for declarations in a project that has them switched off.
	if (!file.isDeclarationFile)
		(program.emit as (...args: unknown[]) => void)(file, keep, undefined, true, undefined, true);
	return hashOf(declarations.replace(/^\s*\/\*\*[^]*?\*\/\r?\n/gm, ""));
}

function importsOf(program: TypeScript.Program, file: TypeScript.SourceFile): string[] {
	const { imports } = file as unknown as { imports: TypeScript.Node[] };
	const modules = imports.flatMap((name) => program.getTypeChecker().getSymbolAtLocation(name)?.valueDeclaration ?? []);
	return modules.map((module) => inGame(module.getSourceFile().fileName)).filter(isOwn);
}

function isOwn(path: string): boolean {
	return !path.startsWith("../") && !path.startsWith("node_modules/");
}

function translate(
	target: Target,
	program: TypeScript.Program,
	files: TypeScript.SourceFile[],
): TypeScript.Diagnostic[] {
	const projectOptions = { ...DEFAULT_PROJECT_OPTIONS, type: target.type, includePath: inProject("out/include") };
	const data = {
		tsConfigPath: inProject(target.tsconfig),
		projectPath: ROOT,
		nodeModulesPath: inProject("node_modules"),
		rojoConfigPath: inProject(target.rojoProject),
		isPackage: false,
		projectOptions: { ...projectOptions, writeOnlyChanged: true },
	};
	const toOutput = (file: string): string => inProject(outputOf(target, inGame(file)));
	const paths = {
		getOutputPath: toOutput,
		getImportPath: (file: string, isPackage = false): string =>
			isPackage
				? resolve(file)
						.replace(/(\.d)?\.tsx?$/, ".luau")
						.replace(/index\.luau$/, "init.luau")
				: toOutput(file),
	};
	const { diagnostics } = compileFiles(program, data, paths, files);
	return diagnostics.filter(({ category }: TypeScript.Diagnostic) => category === ts.DiagnosticCategory.Error);
}

/** Compiles what is out of date among `roots` and their imports. Gives the errors, if there are any. */
export function emit(target: Target, roots: string[], record: CompileRecord): string | undefined {
	const program = programFor(target, roots);
	const files = new Map(program.getSourceFiles().map((file) => [inGame(file.fileName), file]));
	const outOfDate = (): string[] => [...files.keys()].filter((path) => isOwn(path) && !record.isCurrent(path));
	const shapes = new Map<string, string>();
	for (const path of outOfDate()) {
		const file = files.get(path)!;
		shapes.set(path, shapeOf(program, file));
		record.noteShape(path, shapes.get(path)!, /^declare /m.test(file.text));
	}

	const paths = outOfDate();
	const compiled = paths.filter((path) => !isDeclaration(path));
	const faults = translate(
		target,
		program,
		compiled.map((path) => files.get(path)!),
	);
	if (faults.length > 0) {
		const names = { getCurrentDirectory: () => ROOT, getCanonicalFileName: String, getNewLine: () => "\n" };
		return ts.formatDiagnosticsWithColorAndContext(ts.sortAndDeduplicateDiagnostics(faults), names);
	}
	for (const output of compiled.filter(isOfTools).map((path) => inProject(outputOf(target, path)))) {
		writeFileSync(output, VECTOR_PRELUDE + readFileSync(output, "utf8"));
	}
	for (const path of paths) {
		const file = files.get(path)!;
		record.note(path, {
			// What was compiled, which an editor may have saved over since.
			source: hashOf(file.text),
			shape: shapes.get(path) ?? shapeOf(program, file),
			output: hashOfFile(outputOf(target, path)),
			imports: importsOf(program, file),
		});
	}
	return undefined;
}
