/// <reference types="@rbxts/testez/globals" />
import { buildLeg, CHART_LEGS } from "tools/testing/chart-legs";
import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { checkPlace } from ".";

const FOR_GOOD_PLAYERS = ["a gap of 12, for good players", "a long wraparound, for good players", "a wall hop"];

function verdictOf(kind: string, isPossible: boolean): string {
	const studio = new Studio();
	buildLeg(studio, kind, isPossible);
	return checkPlace(studio.file, studio.roots).legs[0].verdict;
}

export = () => {
	for (const [kind] of pairs(CHART_LEGS)) {
		it(`tells ${kind} that can be made from one that cannot`, () => {
			const possible = FOR_GOOD_PLAYERS.includes(kind) ? "hard-jump" : "fine";
			expectSame([verdictOf(kind, true), verdictOf(kind, false)], [possible, "unreachable"]);
		});
	}
};
