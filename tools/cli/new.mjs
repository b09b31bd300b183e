// `obby new DIR`. Plain JavaScript with no packages, because it runs from wherever npm unpacked the starter.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { DROPPED_BY_NPM, filesIn, GAME_ENTRIES, projectFiles } from "./game-files.mjs";
import { tarballOf } from "./tarball.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));

const STOWED = "tools/cli/stowed.json";
/** What only we use, of the tools' own files. */
const NOT_FOR_GAMES = /^(cli\/second-opinion|docs|template|tests)\/|\.spec\.ts$|files\.zip$|^eslint\./;
const NO_LOCKFILE =
	"This copy was packed with scripts switched off, and lacks its lockfile. Clone the repository instead.";

const read = (path) => readFileSync(join(root, path));
const parse = (text) => JSON.parse(text.toString().replace(/^\uFEFF/, ""));
const asJson = (value) => Buffer.from(`${JSON.stringify(value, undefined, "\t")}\n`);

function readDropped() {
	if (DROPPED_BY_NPM.every((name) => existsSync(join(root, name)))) {
		return Object.fromEntries(DROPPED_BY_NPM.map((name) => [name, read(name).toString()]));
	}
	return existsSync(join(root, STOWED)) ? parse(read(STOWED)) : undefined;
}

export function stow() {
	writeFileSync(join(root, STOWED), JSON.stringify(readDropped() ?? null));
}

/** The entries of a lockfile that the game's own entry leads to. */
function neededPackages(packages) {
	const find = (from, name) => {
		const path = `${from && `${from}/`}node_modules/${name}`;
		return packages[path] ? path : from && find(from.replace(/\/?node_modules\/(@[^/]+\/)?[^/]+$/, ""), name);
	};
	const needed = new Set([""]);
	for (const path of needed) {
		const { dependencies, devDependencies, optionalDependencies, peerDependencies } = packages[path];
		const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies, ...peerDependencies });
		for (const name of names) needed.add(find(path, name));
	}
	return Object.fromEntries(
		[...needed].sort().map((path) => [path, { ...packages[path], dev: path !== "" || undefined }]),
	);
}

/**
 * All the files of a new game. The tools are one of its packages, in an archive that the game keeps.
 * @type {(name: string, version?: string) => Map<string, Buffer>}
 */
export function gameFiles(name, version = "0.1.0") {
	const files = new Map(filesIn(root, GAME_ENTRIES).map((path) => [path, read(path)]));
	const dropped = readDropped();
	for (const [path, text] of Object.entries(dropped)) files.set(path, Buffer.from(text));
	files.set(
		"README.md",
		Buffer.from(
			read("tools/template/README.md")
				.toString()
				.replace("My obby", () => name),
		),
	);
	files.set(".github/workflows/ci.yml", read("tools/template/ci.yml"));

	const tools = parse(read("tools/package.json"));
	const toolFiles = filesIn(join(root, "tools"), [""]).filter((path) => !NOT_FOR_GAMES.test(path));
	const tarball = tarballOf(new Map(toolFiles.map((path) => [path, read(`tools/${path}`)])));
	const archive = `tools/${tools.name}-${tools.version}.tgz`;
	files.set(archive, tarball);

	const { type, engines, scripts, prettier, dependencies, devDependencies } = parse(read("package.json"));
	const packages = { dependencies, devDependencies: { ...devDependencies, [tools.name]: `file:${archive}` } };
	packages.devDependencies = Object.fromEntries(Object.entries(packages.devDependencies).sort());
	const game = { name, version, private: true, type, engines, scripts: { ...scripts, prepare: undefined }, prettier };
	files.set("package.json", asJson({ ...game, ...packages }));

	const lock = parse(dropped["package-lock.json"]);
	const integrity = `sha512-${createHash("sha512").update(tarball).digest("base64")}`;
	const installed = `node_modules/${tools.name}`;
	const entries = Object.fromEntries(
		Object.entries(lock.packages).map(([path, entry]) => [path.replace(/^tools\//, `${installed}/`), entry]),
	);
	entries[""] = { name, version, engines, ...packages };
	entries[installed] = {
		version: tools.version,
		resolved: `file:${archive}`,
		integrity,
		dependencies: tools.dependencies,
	};
	files.set("package-lock.json", asJson({ ...lock, name, version, packages: neededPackages(entries) }));
	return files;
}

function writeAll(folder, files) {
	for (const [path, bytes] of files) {
		mkdirSync(dirname(join(folder, path)), { recursive: true });
		writeFileSync(join(folder, path), bytes);
	}
}

/** The whole starter. Gives the reason if it cannot. */
export function copyStarter(folder) {
	if (!readDropped()) return NO_LOCKFILE;
	writeAll(folder, [...projectFiles(root).map((path) => [path, read(path)]), ...Object.entries(readDropped())]);
}

/** As npm allows it. */
function packageNameFor(folder) {
	const plain = basename(folder).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
	return (
		plain
			.replace(/[^a-z0-9]+/g, "-")
			.replace(/^-|-$/g, "")
			.slice(0, 100) || "my-obby"
	);
}

/** Gives the reason if it cannot. */
export function newGame(args) {
	if (args.length !== 1 || args[0].startsWith("-")) return "Name one folder for the new game: obby new my-obby";
	const folder = resolve(args[0]);
	if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
		return `${args[0]} is there already, and not an empty folder. Choose another name.`;
	}
	if ([...GAME_ENTRIES, "tests", "tools"].some((entry) => folder.startsWith(join(root, entry) + sep))) {
		return `${args[0]} lies inside this project's own files. Choose a folder elsewhere.`;
	}
	if (!readDropped()) return NO_LOCKFILE;
	writeAll(folder, gameFiles(packageNameFor(folder)));
	process.stdout.write(`Made a new game in ${args[0]}. Go there and run: npm start\n`);
}
