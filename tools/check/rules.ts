import { BOARD, readAttribute, readTiers, Tag } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { checkCoins } from "./coins";
import { faultsOfImpossible } from "./impossible";
import { checkObstacles } from "./obstacles";
import { checkPads, checkSpawns } from "./pads";
import { checkTags } from "./tags";

/** All that needs no search. */
export function checkRules(terrain: Terrain): void {
	const { survey } = terrain;
	checkTags(survey);
	checkPads(terrain);
	checkSpawns(survey);
	checkCoins(survey);
	checkObstacles(terrain);
	for (const problem of faultsOfImpossible(survey.impossible, survey.problems)) survey.report(problem);
	readTiers(survey.course, survey.report);
	for (const board of survey.tagged(Tag.leaderboard)) readAttribute(board, "Board", BOARD, survey.report);
}
