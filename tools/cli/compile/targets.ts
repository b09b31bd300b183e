import { isCode, isSpec, sourcesIn } from "./sources";

/** One of the two trees of Luau under out/. */
export interface Target {
	readonly name: "game" | "lune";
	readonly tsconfig: string;
	readonly rojoProject: string;
	readonly type: "game" | "model";
	/** What is compiled whatever else is asked for. */
	roots(): string[];
	/** Files that go into it as they are. */
	copies(): string[];
	/** Where a source goes, before its ending is changed. */
	placeOf(source: string): string;
}

export const GAME: Target = {
	name: "game",
	tsconfig: "tsconfig.json",
	rojoProject: "default.project.json",
	type: "game",
	roots: () => sourcesIn("src").filter((path) => isCode(path) && !isSpec(path)),
	copies: () => sourcesIn("src").filter((path) => !isCode(path)),
	placeOf: (source) => source.replace(/^src\//, "out/game/"),
};

const SHARED = ["src/shared", "src/optional/shared", "src/optional/libraries/shared"];

/** The tools and the tests, beside a build of the game's rules that runs outside a place. */
export const LUNE: Target = {
	name: "lune",
	tsconfig: "tools/tsconfig.json",
	rojoProject: "out/lune.project.json",
	type: "model",
	roots: () => ["tools/lune.d.ts", ...sourcesIn(...SHARED).filter((path) => isCode(path) && !isSpec(path))],
	copies: () => sourcesIn(...SHARED).filter((path) => !isCode(path)),
	// As in default.project.json, since the game finds its features there.
	placeOf: (source) =>
		`out/lune/${source}`
			.replace("/src/optional/shared/", "/src/shared/optional/")
			.replace("/src/optional/libraries/shared/", "/src/shared/libraries/"),
};

/** The Luau file that a TypeScript file becomes. */
export function outputOf(target: Target, source: string): string {
	return target
		.placeOf(source)
		.replace(/(\.d)?\.tsx?$/, ".luau")
		.replace(/\/index(\.[^/]*)?luau$/, "/init$1luau");
}
