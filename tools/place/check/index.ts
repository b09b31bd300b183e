import { isImpossible, mainPart, type Pad, type Problem, stageAt, whereIs } from "shared/for-tools";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";
import { Survey } from "tools/bot/survey";
import { foreignScripts } from "tools/check/foreign-scripts";
import { status } from "../protocol";
import { legJudge } from "tools/check/legs";
import { checkRules } from "tools/check/rules";
import { checkScripts } from "./scripts";

export interface Checkpoint {
	readonly stage: number;
	readonly order: number;
	readonly path: string;
	readonly position: number[];
}

/** What `npm run check -- --json` prints. */
export interface Findings {
	readonly checkpoints: Checkpoint[];
	readonly problems: Finding[];
}

export interface Finding extends Problem {
	/** If it is about a pad. */
	readonly stage?: number;
	/** If it is about a pad, or about a part whose path is not its own. */
	readonly position?: number[];
}

export function rounded({ X, Y, Z }: Vector3): number[] {
	return [X, Y, Z].map((studs) => math.round(studs * 1000) / 1000 + 0);
}

/** Paths repeat, so a pad is told by its stage and place too, and any other copy by its place. */
export function locateAll(survey: Survey, problems: ReadonlyArray<Problem>): Finding[] {
	const pads = new Map<Instance | undefined, Pad>();
	for (const stage of survey.course) for (const pad of stage) pads.set(pad.instance, pad);
	return problems.map((problem): Finding => {
		const { instance, path, message } = problem;
		const pad = pads.get(instance);
		const part = pad?.part ?? (instance && survey.sharesPath(instance) ? mainPart(instance) : undefined);
		if (!part || isImpossible(part)) return problem;
		const rest = message.sub(path.size() + 1).gsub("^ at %b()", "")[0];
		return {
			...problem,
			message: pad ? `${survey.describePad(pad)},${rest}` : `${path} ${whereIs(part)}${rest}`,
			stage: pad && stageAt(survey.course, pad.order),
			position: rounded(part.CFrame.Position),
		};
	});
}

/** Finds every fault of a course. `scripts` are the maker's own. */
export function checkCourse(router: Router, scripts: ReadonlyArray<LuaSourceContainer>): Findings {
	const { terrain } = router;
	const { survey } = terrain;
	checkRules(terrain);
	const judge = legJudge(router, scripts);
	survey.course.forEach((pads, index) => {
		status(`Checking the way to stage ${index + 1} of ${survey.course.size()}`);
		for (const problem of (survey.course[index - 1] ?? []).mapFiltered((from) => judge(from, pads).problem))
			survey.report(problem);
	});
	checkScripts(scripts, survey.report);

	const checkpoints: Checkpoint[] = [];
	survey.course.forEach((pads, index) => {
		for (const { order, instance, part } of pads) {
			checkpoints.push({
				stage: index + 1,
				order,
				path: instance.GetFullName(),
				position: rounded(part.CFrame.Position),
			});
		}
	});
	const ofSeverity = (wanted: string): Problem[] => survey.problems.filter(({ severity }) => severity === wanted);
	return { checkpoints, problems: locateAll(survey, [...ofSeverity("error"), ...ofSeverity("warning")]) };
}

/** `codeRoots` hold our own scripts. */
export function checkPlace(place: DataModel, codeRoots: ReadonlyArray<Instance>): Findings & { router: Router } {
	const router = new Router(new Terrain(new Survey(place)));
	return { ...checkCourse(router, foreignScripts(place, codeRoots)), router };
}
