import { playtest } from "tools/playtest/playtest";
import { Place } from "tools/engine/place";
import { checkPlace } from "../check";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { revealAttributes } from "../hidden-attributes";
import { command, progress, status } from "../protocol";
import { describeScene } from "../scene";

export const main = command((request: { place: PlaceInput; code: CodeInput; verdicts: string }) => {
	const file = revealAttributes(openPlace(request.place));
	const { roots } = graft(file, readCode(request.code));
	const findings = checkPlace(file, roots, request.verdicts);
	const { report, bot } = playtest(new Place(file, roots), { progress, status, router: findings.router });
	const { terrain } = findings.router;
	const { finished, deaths, errors } = report;
	const walked = report.courses.reduce((sum, course) => sum + course.walked, 0);
	return {
		...describeScene(terrain, findings, bot.trail, bot.firstFrame ?? 0),
		courses: terrain.survey.courses.map((course, index) => ({
			...report.courses[index],
			isTower: course.isTower,
			requires: course.requires,
			firstStep: bot.runs.get(course)?.firstStep,
		})),
		summary: { finished, walked, carried: bot.carried.size(), deaths, errors },
	};
});
