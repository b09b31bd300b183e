import { readdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Refusal } from "../outcome";
import { fromUser } from "../paths";

const NAME_IT = "If it is in an unusual place, set the environment variable OBBY_STUDIO to the path of its program.";

function isFile(path: string): boolean {
	try {
		return statSync(path).isFile();
	} catch {
		return false;
	}
}

function foldersIn(folder: string): string[] {
	try {
		return readdirSync(folder).map((name) => join(folder, name));
	} catch {
		return [];
	}
}

/** Each update makes a new folder, and the player's own program has folders there too. */
function onWindows(env: NodeJS.ProcessEnv): string | undefined {
	const roots = [env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local"), env["ProgramFiles(x86)"], env.ProgramFiles];
	const versions = roots.flatMap((root) => (root ? foldersIn(join(root, "Roblox", "Versions")) : []));
	const programs = versions.map((version) => join(version, "RobloxStudioBeta.exe")).filter(isFile);
	return programs.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}

/** Roblox's manual gives the first name, and other tools look for the second. */
function inMacApp(app: string): string | undefined {
	return ["RobloxStudio", "RobloxStudioBeta"].map((name) => join(app, "Contents", "MacOS", name)).find(isFile);
}

function onMac(env: NodeJS.ProcessEnv): string | undefined {
	const folders = ["/Applications", join(env.HOME ?? homedir(), "Applications")];
	return folders.map((folder) => inMacApp(join(folder, "RobloxStudio.app"))).find(Boolean);
}

function named(typed: string): string {
	// "Copy as path" on Windows adds quotes.
	const path = fromUser(typed.trim().replace(/^"(.*)"$/, "$1"));
	const program = isFile(path) ? path : inMacApp(path);
	if (program) return program;
	throw new Refusal(`OBBY_STUDIO names ${path}, which is no program. Correct it, or remove that variable.`);
}

/** The path of Studio's program. */
export function findStudio(platform: string, env: NodeJS.ProcessEnv): string {
	if (env.OBBY_STUDIO) return named(env.OBBY_STUDIO);
	if (platform !== "win32" && platform !== "darwin") {
		throw new Refusal(`Roblox Studio runs on Windows and macOS. Here, "npm run playtest" tests the place without it.`);
	}
	const program = platform === "win32" ? onWindows(env) : onMac(env);
	if (program) return program;
	throw new Refusal(`Roblox Studio was not found. Install it from https://create.roblox.com, and sign in. ${NAME_IT}`);
}
