import {
	existsSync,
	lstatSync,
	mkdirSync,
	readdirSync,
	realpathSync,
	renameSync,
	rmdirSync,
	unlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isLitter } from "./game-files.mjs";

/** About two seconds in all. */
const PAUSES_MS = [20, 50, 100, 200, 400, 600, 800];
const HELD = new Set(["EPERM", "EBUSY", "EACCES", "ENOTEMPTY"]);

/** On Windows, a virus scanner or the search index holds a new file for a moment. */
export function patiently(act: () => void): void {
	for (const pause of PAUSES_MS) {
		try {
			return act();
		} catch (error) {
			if (!HELD.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
		}
	}
	act();
}

export function rename(from: string, to: string): void {
	patiently(() => renameSync(from, to));
}

/** A file or a folder, if it is there. Not by `rmSync`, which some versions of Node get wrong for letters beyond ASCII. */
export function remove(path: string): void {
	const stats = lstatSync(path, { throwIfNoEntry: false });
	if (!stats) return;
	if (!stats.isDirectory()) return patiently(() => unlinkSync(path));
	for (const name of readdirSync(path)) remove(join(path, name));
	patiently(() => rmdirSync(path));
}

/** With the folders that it leaves empty, of which Rojo would make Folders. */
export function removeWithEmptyFolders(file: string): void {
	remove(file);
	for (let folder = dirname(file); existsSync(folder) && readdirSync(folder).every(isLitter); folder = dirname(folder))
		remove(folder);
}

/** Whole or not at all: `fill` writes a file beside the target, which then takes its place. */
export function writeWhole<T>(path: string, fill: (partial: string, target: string) => T): T {
	const target = existsSync(path) ? realpathSync(path) : path;
	const partial = `${target}.${process.pid}.partial`;
	try {
		mkdirSync(dirname(target), { recursive: true });
		const result = fill(partial, target);
		rename(partial, target);
		return result;
	} catch (error) {
		if (existsSync(partial)) remove(partial);
		throw error;
	}
}

/** With the time, in the characters that every system allows. */
export function backupName(name: string, extension: string): string {
	return `${name} ${new Date().toISOString().replace(/[:.]/g, "-")}${extension}`;
}
