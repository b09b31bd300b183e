// Paths here are relative to the game, with forward slashes. `tools/` stands for this package, wherever it is installed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { filesIn } from "../game-files.mjs";
import { inProject, inTools, ROOT, TOOLS } from "../paths";
import { decodeText } from "../text-file";

export function isOfTools(path: string): boolean {
	return path.startsWith("tools/");
}

export function onDisk(path: string): string {
	return isOfTools(path) ? inTools(path.slice("tools/".length)) : inProject(path);
}

export function sourcesIn(...folders: string[]): string[] {
	return folders.flatMap((folder) =>
		isOfTools(folder)
			? filesIn(TOOLS, [folder.slice("tools/".length)]).map((path) => `tools/${path}`)
			: filesIn(ROOT, [folder]),
	);
}

export const isCode = (path: string): boolean => /\.tsx?$/.test(path);
export const isDeclaration = (path: string): boolean => path.endsWith(".d.ts");
export const isSpec = (path: string): boolean => /\.spec\.tsx?$/.test(path);

export function hashOf(content: string): string {
	return createHash("sha1").update(content).digest("base64");
}

/** Empty if there is no such file. */
export function hashOfFile(path: string): string {
	return existsSync(onDisk(path)) ? hashOf(decodeText(readFileSync(onDisk(path)))) : "";
}
