import { readAttribute } from "shared/course/attributes";
import type { Pad } from "shared/course/course";
import { problemWith } from "shared/course/problem";
import { yesOrNo } from "shared/util/rules";
import type { Router } from "tools/engine/bot/router";
import { centresApart } from "tools/engine/physics/distance";
import { Doubts } from "./doubts";
import { describeGap } from "./gap";

const DOUBT_MARGIN_STUDS = 20;
/** Past this many legs without a route, the rest are searched only briefly, so that a broken place is not slow to check. */
const THOROUGH_FAILURES = 8;
const BRIEF_MOVES = 150;

/** Plays each leg in the bot's mind, with the place's own gravity and jump. */
export function checkLegs(router: Router, foreignScripts: ReadonlyArray<LuaSourceContainer>): void {
	const { terrain } = router;
	const { course, report } = terrain.survey;
	const doubts = new Doubts(terrain, foreignScripts);
	let failures = 0;

	function checkLeg(from: Pad, pads: ReadonlyArray<Pad>): void {
		const goals = terrain.piecesOfAll(pads.map(({ instance }) => instance));
		const maxMoves = failures < THOROUGH_FAILURES ? undefined : BRIEF_MOVES;
		const { route, isExhausted, reached } = router.search(router.standingOn(from.part), goals, maxMoves);
		if (route) return;
		if (!isExhausted) failures += 1;

		const [start, goal] = [terrain.pieces.get(from.part)!, terrain.pieces.get(pads[0].part)!];
		const halfway = goal.still.centre.sub(start.still.centre).div(2);
		const doubt =
			doubts.around(start.still.centre.add(halfway), vec.magnitude(halfway) + DOUBT_MARGIN_STUDS) ??
			(isExhausted ? undefined : "there are too many ways to try them all");
		const detail = `from ${from.instance.GetFullName()}: ${describeGap(terrain, new Set([start, ...reached]), goal)}`;
		const distanceTo = ({ part }: Pad): number => centresApart(part, pads[0].part);
		const neighbours = course.filter(([other]) => other !== pads[0] && distanceTo(other) * 2 < distanceTo(from));
		const hint =
			neighbours.size() >= 2
				? `Is each Order right? This one is ${pads[0].order} and follows ${from.order}, but ${neighbours.size()} other pads lie far closer. `
				: "";
		const tested = `${hint}If you have made it yourself, give this pad a true Tested attribute.`;
		report(
			doubt === undefined
				? problemWith(pads[0].instance, "unreachable", `cannot be reached ${detail}. Close the gap. ${tested}`, "error")
				: problemWith(
						pads[0].instance,
						"not-proven",
						`is not proven to be reachable ${detail}. But ${doubt}, so try it in Studio. ${tested}`,
					),
		);
	}

	course.forEach((pads, index) => {
		if (index === 0 || pads.some(({ instance }) => readAttribute(instance, "Tested", yesOrNo, report) === true)) return;
		for (const from of course[index - 1]) checkLeg(from, pads);
	});
}
