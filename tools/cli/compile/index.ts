import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { removeWithEmptyFolders, writeWhole } from "../files";
import { projectFiles } from "../game-files.mjs";
import { FAULT, Refusal } from "../outcome";
import { progress } from "../output";
import { CONFLICT, inProject, ROOT } from "../paths";
import { CompileRecord } from "./record";
import { onDisk, sourcesIn } from "./sources";
import { GAME, LUNE, type Target } from "./targets";

const RUNTIME = "node_modules/roblox-ts/include";

/** An old file among new ones may well compile, and still be wrong. */
function refuseConflicts(): void {
	const conflicts = projectFiles(ROOT).filter((path) => path.endsWith(CONFLICT));
	if (conflicts.length === 0) return;
	throw new Refusal(
		`An update left ${conflicts.join(", ")}. Settle each and rename it to take the place of your file, or delete it.`,
		FAULT,
	);
}

/** Rojo is watching, so a file that would not change is not written. */
export function copyIfChanged(source: string, copy: string): void {
	const [bytes, target] = [readFileSync(onDisk(source)), inProject(copy)];
	if (!existsSync(target) || !readFileSync(target).equals(bytes))
		writeWhole(target, (partial) => writeFileSync(partial, bytes));
}

async function compile(target: Target, wanted: string[], what: string): Promise<void> {
	refuseConflicts();
	for (const name of readdirSync(inProject(RUNTIME))) copyIfChanged(`${RUNTIME}/${name}`, `out/include/${name}`);
	const [roots, record] = [[...target.roots(), ...wanted], new CompileRecord(target)];
	if (!record.areCurrent(roots)) {
		progress(`Compiling the ${what}...`);
		// Imported late, since it loads TypeScript.
		const errors = (await import("./emit")).emit(target, roots, record);
		if (errors !== undefined) {
			progress(stripVTControlCharacters(errors).trim());
			throw new Refusal(`The ${what} did not compile. Fix the errors above; no place file was changed.`, FAULT);
		}
		record.save();
	}

	const copies = target.copies();
	for (const source of copies) copyIfChanged(source, target.placeOf(source));
	const expected = new Set([...record.outputs(), ...copies.map(target.placeOf)]);
	const orphans = sourcesIn(`out/${target.name}`).filter((path) => !expected.has(path));
	for (const path of orphans) removeWithEmptyFolders(inProject(path));
}

/** Brings out/game up to date. */
export function compileGame(): Promise<void> {
	return compile(GAME, [], "game");
}

/** Brings these files, and all that they import, up to date in out/lune. */
export function compileForLune(files: string[], what = "tools"): Promise<void> {
	copyIfChanged("tools/lune.project.json", LUNE.rojoProject);
	return compile(LUNE, files, what);
}
