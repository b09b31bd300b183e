import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { projectFiles } from "../game-files.mjs";
import { Refusal } from "../outcome";
import { inTools } from "../paths";
import { decodeText } from "../text-file";
import { isSameFile } from "./merge-file";

/** A project's files, by their paths with forward slashes. */
export type Files = Map<string, Buffer>;

/** Says which release a game comes from. Releases 0.1 and 0.2 had none. */
export const RELEASE_RECORD = "tools/release.json";
const UNRECORDED = ["0.1", "0.2"];

export function readProject(folder: string): Files {
	return new Map(projectFiles(folder).map((path) => [path, readFileSync(join(folder, path))]));
}

export function readRelease(name: string): Files {
	const entries = Object.entries(unzipSync(readFileSync(inTools("releases", name, "files.zip"))));
	return new Map(entries.filter(([path]) => !path.endsWith("/")).map(([path, bytes]) => [path, Buffer.from(bytes)]));
}

function recordedIn(record: Buffer): string {
	const release = /"release"\s*:\s*"(\d+\.\d+)"/.exec(decodeText(record))?.[1];
	if (release !== undefined) return release;
	throw new Refusal(
		`${RELEASE_RECORD} does not say which release this game comes from. Restore it from git or a backup.`,
	);
}

/** The release of which the game still has the most source files unchanged. */
function likeliest(game: Files): string {
	const likeness = (name: string): number =>
		[...readRelease(name)].filter(([path, bytes]) => path.startsWith("src/") && isSameFile(bytes, game.get(path)))
			.length;
	const [first, second] = UNRECORDED.map(likeness);
	if (first !== second) return UNRECORDED[first > second ? 0 : 1];
	throw new Refusal(
		`It is not clear which release this game comes from. Write { "release": "0.2" }, or 0.1, into ${RELEASE_RECORD}.`,
	);
}

/** The release that a game comes from. Missing if that is this one, or a later one. */
export function releaseOf(game: Files): string | undefined {
	const record = game.get(RELEASE_RECORD);
	const release = record ? recordedIn(record) : likeliest(game);
	const isKept = existsSync(inTools("releases", release, "files.zip"));
	return isKept ? release : undefined;
}
