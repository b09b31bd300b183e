import { playtest } from "tools/playtest/playtest";
import { Place } from "tools/engine/place";
import { checkPlace } from "../check";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { revealAttributes } from "../hidden-attributes";
import { command, progress, status } from "../protocol";
import { describeScene } from "../scene";

export const main = command((request: { place: PlaceInput; code: CodeInput }) => {
	const file = revealAttributes(openPlace(request.place));
	const { roots } = graft(file, readCode(request.code));
	const findings = checkPlace(file, roots);
	const { report, trail, firstFrame } = playtest(new Place(file, roots), { progress, status, router: findings.router });
	const { finished, walked, carried, deaths, errors } = report;
	return {
		...describeScene(findings.router.terrain, findings, trail, firstFrame),
		summary: { finished, walked, carried, deaths, errors },
	};
});
