import {
	isImpossible,
	MAIN,
	mainPart,
	type NamedCourse,
	type Pad,
	type Problem,
	stageAt,
	whereIs,
} from "shared/for-tools";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";
import { Survey } from "tools/bot/survey";
import { foreignScripts } from "tools/check/foreign-scripts";
import { status } from "../protocol";
import { type JudgeLeg, legJudge, type Verdict } from "tools/check/legs";
import { isSpike } from "tools/check/spikes";
import { checkRules } from "tools/check/rules";
import { checkWaysIn } from "tools/check/ways-in";
import { checkFeatures } from "tools/settings/inspect";
import type { LegFinding } from "tools/map/scene";
import { remembering } from "./remembered";
import { checkScripts } from "./scripts";
import { checkSpawning } from "./spawning";

export interface Checkpoint {
	readonly course: string;
	readonly stage: number;
	readonly order: number;
	readonly path: string;
	readonly position: number[];
}

export interface Findings {
	readonly checkpoints: Checkpoint[];
	readonly problems: Finding[];
}

/** What `npm run check -- --json` prints. */
export interface CheckFindings extends Findings {
	readonly legs: LegFinding[];
}

export interface Finding extends Problem {
	/** These two, if it is about a pad. */
	readonly course?: string;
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
	for (const { stages } of survey.courses)
		for (const stage of stages) for (const pad of stage) pads.set(pad.instance, pad);
	return problems.map((problem): Finding => {
		const { instance, path, message } = problem;
		const pad = pads.get(instance);
		const part = pad?.part ?? (instance && survey.sharesPath(instance) ? mainPart(instance) : undefined);
		if (!part || isImpossible(part)) return problem;
		const rest = message.sub(path.size() + 1).gsub("^ at %b()", "")[0];
		return {
			...problem,
			message: pad ? `${survey.describePad(pad)},${rest}` : `${path} ${whereIs(part)}${rest}`,
			course: pad && survey.courseOf(pad).name,
			stage: pad && stageAt(survey.courseOf(pad).stages, pad.order),
			position: rounded(part.CFrame.Position),
		};
	});
}

/** Where a stage can be left from several pads, the worst of the ways counts. */
function nameOfWorst(verdicts: ReadonlyArray<Verdict>): string {
	const problems = verdicts.mapFiltered(({ problem }) => problem);
	const worst: Problem | undefined = problems.find(({ severity }) => severity === "error") ?? problems[0];
	if (worst !== undefined) return worst.code;
	return verdicts[0].difficulty ? "fine" : "tested";
}

function ratingOf(verdicts: ReadonlyArray<Verdict>): Partial<LegFinding> {
	const all = verdicts.mapFiltered(({ difficulty }) => difficulty).sort((a, b) => a.overall > b.overall);
	if (all.size() < verdicts.size()) return {};
	const [{ overall, keyboard, thumb, hardestJump }] = all;
	return { difficulty: overall, keyboard, thumb, hardestJump };
}

function checkLegs(survey: Survey, { name, stages }: NamedCourse, judge: JudgeLeg): LegFinding[] {
	const legs: LegFinding[] = [];
	for (const stage of $range(2, stages.size())) {
		status(`Checking the way to stage ${stage} of ${stages.size()}${name === MAIN ? "" : ` in ${name}`}`);
		const verdicts = stages[stage - 2].map((from) => judge(from, stages[stage - 1]));
		for (const { problem } of verdicts) if (problem) survey.report(problem);
		legs.push({ course: name, stage, verdict: nameOfWorst(verdicts), ...ratingOf(verdicts) });
	}
	return legs.map((leg) => ({ ...leg, isSpike: isSpike((stage) => legs[stage - 2]?.difficulty, leg.stage) }));
}

function checkpointsOf({ courses }: Survey): Checkpoint[] {
	const checkpoints: Checkpoint[] = [];
	for (const { name, stages } of courses) {
		stages.forEach((pads, index) => {
			for (const { order, instance, part } of pads) {
				const position = rounded(part.CFrame.Position);
				checkpoints.push({ course: name, stage: index + 1, order, path: instance.GetFullName(), position });
			}
		});
	}
	return checkpoints;
}

/** Finds every fault of a place's courses. `scripts` are the maker's own, and `verdicts` is a folder to remember legs in. */
export function checkCourse(
	router: Router,
	scripts: ReadonlyArray<LuaSourceContainer>,
	verdicts?: string,
): CheckFindings {
	const { terrain } = router;
	const { survey } = terrain;
	checkRules(terrain, scripts);
	for (const problem of checkFeatures(survey, scripts)) survey.report(problem);
	checkWaysIn(router, scripts);
	const legs: LegFinding[] = [];
	const search = legJudge(router, scripts);
	const judge = verdicts === undefined ? search : remembering(search, terrain, scripts, verdicts);
	for (const course of survey.courses) {
		for (const leg of checkLegs(survey, course, judge)) legs.push(leg);
	}
	checkScripts(scripts, survey.report);
	checkSpawning(survey.place, scripts, survey.report);

	const ofSeverity = (wanted: string): Problem[] => survey.problems.filter(({ severity }) => severity === wanted);
	const problems = locateAll(survey, [...ofSeverity("error"), ...ofSeverity("warning")]);
	return { checkpoints: checkpointsOf(survey), legs, problems };
}

/** `codeRoots` hold our own scripts. */
export function checkPlace(
	place: DataModel,
	codeRoots: ReadonlyArray<Instance>,
	verdicts?: string,
): CheckFindings & { router: Router } {
	const router = new Router(new Terrain(new Survey(place)));
	return { ...checkCourse(router, foreignScripts(place, codeRoots), verdicts), router };
}
