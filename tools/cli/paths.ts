import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** This package: a clone's `tools`, or a game's `node_modules/obby-tools`. */
export const TOOLS = resolve(fileURLToPath(new URL("..", import.meta.url)));
export const IS_INSTALLED = basename(dirname(TOOLS)) === "node_modules";
/** The game. */
export const ROOT = resolve(TOOLS, IS_INSTALLED ? "../.." : "..");

export function inTools(...parts: string[]): string {
	return join(TOOLS, ...parts);
}

export function inProject(...parts: string[]): string {
	return join(ROOT, ...parts);
}

export const DEFAULT_PLACE = inProject("place", "Obby.rbxl");
export const PLUGIN_FILE = inProject("place", "ObbyPlugin.rbxm");
/** What an update adds to a file's name, for both versions of it side by side. */
export const CONFLICT = ".conflict";

export function isRunByNpm(): boolean {
	return process.env.npm_lifecycle_script?.includes("obby.mjs") ?? false;
}

/** `npm run` moves to the project's root, and leaves the folder that the user stood in in INIT_CWD. */
export function userFolder(): string {
	return (isRunByNpm() && process.env.INIT_CWD) || process.cwd();
}

export function fromUser(path: string): string {
	return resolve(userFolder(), path);
}

/** A path as the user would type it. */
export function shown(path: string): string {
	const short = relative(userFolder(), path);
	return short === "" || short.startsWith("..") || isAbsolute(short) ? path : short;
}
