import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { writeWhole } from "../files";
import { inProject } from "../paths";
import { hashOf, hashOfFile, isCode, isDeclaration, isOfTools, onDisk, sourcesIn } from "./sources";
import { outputOf, type Target } from "./targets";

/** What a file was when it was last compiled. The first three are hashes. */
export interface Entry {
	source: string;
	/** Of its declarations. While that stays, what imports it need not be compiled again. */
	shape: string;
	output: string;
	imports: string[];
}

const SETUP = ["tsconfig.json", "package-lock.json", "tools/cli/compile/emit.ts", "tools/cli/compile/targets.ts"];

/** Which files of a target are up to date. */
export class CompileRecord {
	private readonly file: string;
	private readonly setup: string;
	private readonly layout: string;
	private entries: Record<string, Entry | undefined> = {};

	constructor(private readonly target: Target) {
		this.file = inProject("out", `${target.name}.json`);
		this.setup = hashOf([...SETUP, target.tsconfig, target.rojoProject].map(hashOfFile).join());
		this.layout = hashOf(sourcesIn("src").filter(isCode).sort().join());
		try {
			const stored = JSON.parse(readFileSync(this.file, "utf8"));
			if (stored.setup === this.setup) this.entries = stored.entries;
			// A file that comes or goes may change what an import means.
			if (stored.layout !== this.layout) this.forgetGame();
		} catch {
			// With no record, everything is compiled.
		}
	}

	isCurrent(path: string): boolean {
		const entry = this.entries[path];
		if (!entry?.source || entry.source !== hashOfFile(path)) return false;
		return isDeclaration(path) || entry.output === hashOfFile(outputOf(this.target, path));
	}

	/** Whether these files, and all that they import, are. */
	areCurrent(roots: string[]): boolean {
		const needed = new Set(roots);
		for (const path of needed) {
			if (!this.isCurrent(path)) return false;
			for (const imported of this.entries[path]!.imports) needed.add(imported);
		}
		return true;
	}

	/** Takes a file's new shape. If that has changed, all that import it are out of date, except the tools. */
	noteShape(path: string, shape: string, isGlobal: boolean): void {
		const before = this.entries[path]?.shape;
		if (before === undefined || before === shape) return;
		if (isGlobal && !isOfTools(path)) return this.forgetGame();
		const changed = new Set([path]);
		for (const dependency of changed) {
			for (const [other, entry] of Object.entries(this.entries)) {
				const isAffected = isGlobal || entry!.imports.includes(dependency);
				if (isAffected && (isOfTools(path) || !isOfTools(other))) changed.add(other);
			}
		}
		for (const other of changed) this.entries[other]!.source = "";
	}

	note(path: string, entry: Entry): void {
		this.entries[path] = entry;
	}

	/** The outputs of all the sources that still exist. */
	outputs(): string[] {
		const sources = Object.keys(this.entries).filter((path) => !isDeclaration(path) && existsSync(onDisk(path)));
		return sources.map((path) => outputOf(this.target, path));
	}

	save(): void {
		const { setup, layout, entries } = this;
		writeWhole(this.file, (partial) => writeFileSync(partial, JSON.stringify({ setup, layout, entries })));
	}

	private forgetGame(): void {
		for (const [path, entry] of Object.entries(this.entries)) if (!isOfTools(path)) entry!.source = "";
	}
}
