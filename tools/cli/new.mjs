// `obby new DIR`. Plain JavaScript with no packages, because it runs from wherever npm unpacked this project.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** npm leaves these out of a package, so `npm run prepare` stows them in one file that it does take. */
const DROPPED_BY_NPM = [".gitignore", ".npmrc", "package-lock.json"];
const STOWED = "tools/cli/stowed.json";

function readDropped() {
	if (DROPPED_BY_NPM.every((name) => existsSync(join(root, name)))) {
		return Object.fromEntries(DROPPED_BY_NPM.map((name) => [name, readFileSync(join(root, name), "utf8")]));
	}
	return existsSync(join(root, STOWED)) ? JSON.parse(readFileSync(join(root, STOWED), "utf8")) : undefined;
}

export function stow() {
	writeFileSync(join(root, STOWED), JSON.stringify(readDropped() ?? null));
}

/** Gives the reason if it cannot. */
export function newGame(args) {
	if (args.length !== 1 || args[0].startsWith("-")) return "Name one folder for the new game: obby new my-obby";
	const folder = resolve(args[0]);
	if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
		return `${args[0]} is there already, and not an empty folder. Choose another name.`;
	}
	const dropped = readDropped();
	if (!dropped)
		return "This copy was packed with scripts switched off, and lacks its lockfile. Clone the repository instead.";
	const { files } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
	const entries = [...files.filter((entry) => !entry.startsWith("!")), "package.json", "README.md", "LICENSE"];
	if (entries.some((entry) => folder.startsWith(join(root, entry) + sep)))
		return `${args[0]} lies inside this project's own files. Choose a folder elsewhere.`;

	mkdirSync(folder, { recursive: true });
	const isWanted = (path) => !/^(backups|stowed\.json|.*\.lock)$/.test(basename(path));
	for (const entry of entries.filter((name) => existsSync(join(root, name))))
		cpSync(join(root, entry), join(folder, entry), { recursive: true, filter: isWanted });
	for (const [name, text] of Object.entries(dropped)) writeFileSync(join(folder, name), text);
	process.stdout.write(`Made a new game in ${args[0]}. Go there and run: npm start\n`);
}
