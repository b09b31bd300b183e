// What a game is made of. Plain JavaScript with no packages, because it runs from wherever npm unpacked the starter.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** What `obby new` copies as it is. */
export const GAME_ENTRIES = [
	".gitattributes",
	"AGENTS.md",
	"LICENSE",
	"assets",
	"default.project.json",
	"docs",
	"eslint.config.mjs",
	"place",
	"rokit.toml",
	"selene.toml",
	"src",
	"tests/example.spec.ts",
	"tests/tsconfig.json",
	"tools/cli/obby.mjs",
	"tools/release.json",
	"tsconfig.json",
];

/** npm leaves these out of a package, so `npm run prepare` stows them in one file that it does take. */
export const DROPPED_BY_NPM = [".gitignore", ".npmrc", "package-lock.json"];

/** All that a clone has besides, or that a game of an earlier release had. */
const OTHER_ENTRIES = [".ci", ".github", "README.md", "bench", "package.json", "releases", "tests", "tools"];

/** What a file manager leaves in a folder. */
export function isLitter(name) {
	return /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/.test(name);
}

/** What the tools and Studio make. Under src, those names are the maker's to use. */
function isMade(path) {
	return !/^(src|out)\//.test(path) && /(^|\/)(backups|node_modules|stowed\.json|[^/]*\.lock)$/.test(path);
}

/**
 * The files in these entries of a folder, with forward slashes.
 * @type {(folder: string, entries: string[]) => string[]}
 */
export function filesIn(folder, entries) {
	return entries.flatMap((path) => {
		const stats = statSync(join(folder, path), { throwIfNoEntry: false });
		if (!stats?.isDirectory()) return stats ? [path] : [];
		const names = readdirSync(join(folder, path)).filter((name) => !isLitter(name));
		const inside = names.map((name) => (path === "" ? name : `${path}/${name}`));
		return filesIn(
			folder,
			inside.filter((inner) => !isMade(inner)),
		);
	});
}

/** @type {(folder: string) => string[]} */
export function projectFiles(folder) {
	return [...new Set(filesIn(folder, [...GAME_ENTRIES, ...DROPPED_BY_NPM, ...OTHER_ENTRIES]))];
}
