// Runs beside `check` on another core. It begins at the far end, and leaves its verdicts for `check` to find.
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { foreignScripts } from "tools/check/foreign-scripts";
import { legJudge } from "tools/check/legs";
import { remembering } from "../check/remembered";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { revealAttributes } from "../hidden-attributes";
import { command } from "../protocol";

interface Request {
	readonly place: PlaceInput;
	readonly code: CodeInput;
	readonly verdicts: string;
	/** It takes every `turns`th leg. */
	readonly turn: number;
	readonly turns: number;
}

export const main = command(({ place, code, verdicts, turn, turns }: Request) => {
	const file = revealAttributes(openPlace(place));
	const scripts = foreignScripts(file, graft(file, readCode(code)).roots);
	const terrain = new Terrain(new Survey(file));
	const judge = remembering(legJudge(new Router(terrain), scripts), terrain, scripts, verdicts);
	const { courses } = terrain.survey;
	let count = 0;
	for (const index of $range(courses.size() - 1, 0, -1)) {
		const { stages } = courses[index];
		for (const stage of $range(stages.size() - 1, 1, -1))
			for (const from of stages[stage - 1]) if (count++ % turns === turn) judge(from, stages[stage]);
	}
	return {};
});
