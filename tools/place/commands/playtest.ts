import { playtest } from "tools/playtest/playtest";
import type { ScriptOptions } from "tools/engine/makers/makers";
import { Place } from "tools/engine/place";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { foreignScripts } from "tools/check/foreign-scripts";
import { graft } from "../graft";
import { revealAttributes } from "../hidden-attributes";
import { command, progress, status } from "../protocol";

interface Request {
	readonly place: PlaceInput;
	readonly code: CodeInput;
	readonly players: number;
	/** How to run the maker's scripts, or why not to. */
	readonly scripts: ScriptOptions | string;
}

export const main = command(({ place, code, players, scripts }: Request) => {
	const file = revealAttributes(openPlace(place));
	const { roots } = graft(file, readCode(code));
	const options = { players, progress, status, scripts: typeIs(scripts, "string") ? undefined : scripts };
	const { report } = playtest(new Place(file, roots), options);
	if (!typeIs(scripts, "string")) return report;
	const paths = foreignScripts(file, roots).mapFiltered((source) =>
		source.IsA("BaseScript") ? source.GetFullName() : undefined,
	);
	return {
		...report,
		scripts: paths.map((path) => ({ path, outcome: "skipped", message: scripts })),
		skippedScripts: paths,
	};
});
