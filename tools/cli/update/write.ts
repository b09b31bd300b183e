import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeWithEmptyFolders, writeWhole } from "../files";
import { type Files, readProject, RELEASE_RECORD } from "./releases";

/** Half a file would pass for the maker's edit. */
function put(file: string, bytes: Buffer): void {
	const mode = statSync(file, { throwIfNoEntry: false })?.mode;
	writeWhole(file, (partial) => writeFileSync(partial, bytes, { mode }));
}

function change(game: string, before: Files, after: Files): void {
	const changed = [...after].filter(([path, bytes]) => !before.get(path)?.equals(bytes));
	// The record says where a game comes from. It goes last, so that an update that was cut off can be run again.
	const isRelease = (path: string): boolean => path === RELEASE_RECORD;
	for (const [path, bytes] of changed) if (!isRelease(path)) put(join(game, path), bytes);
	for (const path of before.keys()) if (!after.has(path)) removeWithEmptyFolders(join(game, path));
	for (const [path, bytes] of changed) if (isRelease(path)) put(join(game, path), bytes);
}

/** If a file cannot be written, it puts back what it has changed, and throws. */
export function writeProject(game: string, before: Files, after: Files): void {
	try {
		change(game, before, after);
	} catch (error) {
		// Only our own writes: Studio may have saved the place meanwhile.
		const isOurs = ([path]: [string, Buffer]): boolean => before.get(path) !== after.get(path);
		change(game, new Map([...readProject(game)].filter(isOurs)), new Map([...before].filter(isOurs)));
		throw error;
	}
}
