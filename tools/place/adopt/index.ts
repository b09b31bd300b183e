import { type Problem, problemWith } from "shared/for-tools";
import { chooseCourses, type Flags } from "tools/adopt/choice";
import type { Basis } from "tools/adopt/ordering";
import { warnOfLeftovers } from "tools/adopt/rivals";
import type { Site } from "tools/adopt/sites";
import { mark, orderRoutes, replaceOldScripts } from "tools/adopt/take-over";
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { foreignScripts } from "tools/check/foreign-scripts";
import { faultsOfImpossible } from "tools/check/impossible";
import { addSettings } from "tools/settings/blanks";
import { checkCourse, type Findings, locateAll, rounded } from "../check";
import type { Code } from "../code";
import { graft, rootsIn } from "../graft";
import { warnOfHiddenAttributes } from "../hidden-attributes";
import { status } from "../protocol";

interface Located {
	readonly path: string;
	readonly position: number[];
}

/** What `npm run adopt -- --json` prints. */
export interface Adoption extends Findings {
	/** In words: where the pads were found, and by what. */
	readonly found?: string;
	readonly leftOut: Located[];
	/** What was tagged LobbySpawn. */
	readonly lobby: Located[];
	readonly disabledScripts: Array<{ readonly path: string; readonly reason: string }>;
}

interface Judging {
	/** A folder to remember legs in. */
	readonly verdicts: string;
	/** Called once the place has had its last change. */
	readonly onAdopted: () => void;
}

const GUESSES: Record<Basis, string | undefined> = {
	given: undefined,
	start: "it seems to be where players begin",
	finish: "its name says that it is the finish",
	walked: "a walk from the pad before meets it first",
	distance: "it goes by distance alone",
};

function nothingFound(survey: Survey, { pads }: Flags, doubts: Problem[], leftOut: Site[]): Adoption {
	const message = `Nothing in ${pads ?? "Workspace"} looks like a checkpoint. Adopt again with --pads and the path of the Folder or Model that holds the pads. Or, in Studio, select each pad, add the tag Checkpoint under Properties > Tags, and save.`;
	const problem: Problem = { severity: "error", code: "no-checkpoints", path: "Workspace", message };
	return {
		checkpoints: [],
		problems: [problem, ...doubts, ...faultsOfImpossible(survey.impossible)],
		leftOut: leftOut.map(locate),
		lobby: [],
		disabledScripts: [],
	};
}

function locate({ instance, part }: Site): Located {
	return { path: instance.GetFullName(), position: rounded(part.CFrame.Position) };
}

/** Turns someone's obby into one that runs on this code. With no checkpoints, the place is left as it is. */
export function adopt(place: DataModel, code: Code, flags: Flags = {}, judging?: Judging): Adoption {
	status("Looking for the pads");
	const survey = new Survey(place);
	const ours = rootsIn(place, code);
	const scripts = foreignScripts(place, ours);
	const choice = chooseCourses(survey, scripts, flags, !ours.isEmpty());
	if (choice.routes.isEmpty()) return nothingFound(survey, flags, choice.doubts, choice.leftOut);

	graft(place, code);
	addSettings(place);
	const disabled = replaceOldScripts(survey, scripts, choice);
	const router = new Router(new Terrain(survey));
	const { ordered, doubts } = orderRoutes(router, choice, status);
	const unmarked = mark(survey, choice, ordered);
	judging?.onAdopted();

	const guesses = ordered.mapFiltered(({ site: { instance }, order, basis }) => {
		const why = basis === "start" && flags.start !== undefined ? undefined : GUESSES[basis];
		const rest = `got Order ${order} as a guess: ${why}. Change it if that is wrong.`;
		return why === undefined ? undefined : { ...problemWith(instance, "guessed-order", rest), reason: why };
	});
	const { checkpoints, problems } = checkCourse(router, scripts, judging?.verdicts);
	// The obby was played before, so a leg without a route more likely means a wrong guess than a broken course.
	const softened = problems.map((problem): Problem =>
		problem.code === "unreachable" ? { ...problem, severity: "warning" } : problem,
	);
	return {
		checkpoints,
		problems: [
			...choice.doubts,
			...doubts,
			...softened,
			...locateAll(survey, [...guesses, ...unmarked, ...warnOfHiddenAttributes(place)]),
			...warnOfLeftovers(scripts),
		],
		found: choice.found,
		leftOut: choice.leftOut.map(locate),
		lobby: choice.lobby.map(locate),
		disabledScripts: disabled.map(({ source, reason }) => ({ path: source.GetFullName(), reason })),
	};
}
