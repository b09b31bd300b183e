import { BOARD, readAttribute, Tag } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { checkCoins } from "./coins";
import { checkCourses } from "./courses";
import { faultsOfImpossible } from "./impossible";
import { checkLooseObstacles } from "./loose-obstacles";
import { checkObstacles } from "./obstacles";
import { checkPads, checkSpawns } from "./pads";
import { checkPortals } from "./portals";
import { checkTags } from "./tags";

/** All that needs no search. `scripts` are the maker's own. */
export function checkRules(terrain: Terrain, scripts: ReadonlyArray<LuaSourceContainer> = []): void {
	const { survey } = terrain;
	checkTags(survey);
	checkPads(terrain);
	checkSpawns(survey);
	checkCourses(survey, scripts);
	checkPortals(survey);
	checkCoins(survey);
	checkLooseObstacles(survey, scripts);
	checkObstacles(terrain);
	for (const problem of faultsOfImpossible(survey.impossible, survey.problems)) survey.report(problem);
	for (const board of survey.tagged(Tag.leaderboard)) readAttribute(board, "Board", BOARD, survey.report);
}
