// Where the files of earlier releases are today. The maker's edits, and their own files in those folders, move with them.
import { posix } from "node:path";
import { each, type Versions } from "./merge-lines";
import type { Files } from "./releases";

const MOVED_FILES: Record<string, string | undefined> = {
	"src/shared/features/coils.ts": "src/optional/shared/coils/kinds.ts",
	"src/shared/features/daily.ts": "src/optional/shared/daily/reward.ts",
	"src/shared/features/free-skip.ts": "src/optional/shared/free-skip/waiting.ts",
	"src/shared/features/ghost-path.ts": "src/optional/shared/ghost/path.ts",
	"src/shared/features/imports.ts": "src/optional/shared/imports/source.ts",
	"src/shared/features/rebirth.ts": "src/optional/shared/rebirth/multiplier.ts",
	"src/shared/features/run-clock.ts": "src/shared/run-clock.ts",
	"src/shared/saves/instance-tree.ts": "src/optional/libraries/shared/instance-tree.ts",
	"src/server/saves/extras/index.ts": "src/optional/libraries/server/storage/index.ts",
	"src/server/saves/extras/shared-value.ts": "src/optional/libraries/server/storage/shared-value.ts",
	"src/server/saves/extras/side-values.ts": "src/optional/libraries/server/storage/side-values.ts",
};

export function foldersAbove(path: string): string[] {
	const folder = posix.dirname(path);
	return folder === "." ? [] : [folder, ...foldersAbove(folder)];
}

export function foldersOf(files: Files): Set<string> {
	return new Set([...files.keys()].flatMap(foldersAbove));
}

/** Also gives the maker's own files that have moved, as "old to new". */
export function inTodaysFolders(projects: Versions<Files>): { projects: Versions<Files>; moved: string[] } {
	const { base, next } = each(projects, foldersOf);
	function todaysPath(path: string): string {
		// Release 0.1 kept its optional features beside the core.
		const [, folder, rest] = /^src\/((?:server|client)\/[^/]+)(\/.*)/.exec(path) ?? [];
		if (base.has(`src/${folder}`) && next.has(`src/optional/${folder}`)) return `src/optional/${folder}${rest}`;
		return (projects.base.has(path) && MOVED_FILES[path]) || path;
	}
	const own = [...projects.mine.keys()].filter((path) => !projects.base.has(path) && todaysPath(path) !== path);
	return {
		projects: each(projects, (files) => new Map([...files].map(([path, bytes]) => [todaysPath(path), bytes]))),
		moved: own.map((path) => `${path} to ${todaysPath(path)}`),
	};
}
