import {
	findImpossible,
	ORDER,
	orderObject,
	orderOf,
	type Problem,
	problemWith,
	Tag,
	typedOrder,
} from "shared/for-tools";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";
import { Survey } from "tools/bot/survey";
import { checkCourse, type Findings, locateAll, rounded } from "../check";
import type { Code } from "../code";
import { foreignScripts } from "tools/check/foreign-scripts";
import { faultsOfImpossible } from "tools/check/impossible";
import { graft, rootsIn } from "../graft";
import { hiddenAttributes, warnOfHiddenAttributes } from "../hidden-attributes";
import { status } from "../protocol";
import { addSettings } from "tools/settings/blanks";
import { type Choice, chooseCourse, type Flags } from "./choice";
import { doubtStart } from "./doubts";
import { type Basis, type Ordered, putInOrder } from "./ordering";
import { disableRivals, type Rival, warnOfLeftovers } from "./rivals";
import { takeOverTemplateTags } from "./template-tags";

/** What `npm run adopt -- --json` prints. */
export interface Adoption extends Findings {
	/** In words: where the pads were found, and by what. */
	readonly found?: string;
	readonly leftOut: Array<{ readonly path: string; readonly position: number[] }>;
	readonly disabledScripts: Rival[];
}

const GUESSES: Record<Basis, string | undefined> = {
	given: undefined,
	start: "it seems to be where players begin",
	finish: "its name says that it is the finish",
	walked: "a walk from the pad before meets it first",
	distance: "it goes by distance alone",
};

function nothingFound(survey: Survey, { pads }: Flags): Adoption {
	const message = `Nothing in ${pads ?? "Workspace"} looks like a checkpoint. Adopt again with --pads and the path of the Folder or Model that holds the pads. Or, in Studio, select each pad, add the tag Checkpoint under Properties > Tags, and save.`;
	const problem: Problem = { severity: "error", code: "no-checkpoints", path: "Workspace", message };
	return {
		checkpoints: [],
		problems: [problem, ...faultsOfImpossible(survey.impossible)],
		leftOut: [],
		disabledScripts: [],
	};
}

function setOrder(pad: Instance, order: number): void {
	if (!hiddenAttributes(pad)) return pad.SetAttribute(ORDER, order);
	// Setting one attribute would drop all that Lune cannot read.
	const value = (orderObject(pad) as NumberValue | undefined) ?? new Instance("NumberValue");
	[value.Name, value.Value, value.Parent] = [ORDER, order, pad];
}

/** Tags and numbers the pads. Whatever else the game would take for one loses the tag, and is reported. */
function mark(survey: Survey, ordered: ReadonlyArray<Ordered>): Problem[] {
	const pads = new Set(ordered.map(({ site }) => site.instance));
	const strays = survey
		.tagged(Tag.checkpoint)
		.filter((other) => !pads.has(other) && orderOf(other) !== undefined && !findImpossible(other));
	for (const stray of strays) survey.removeTag(stray, Tag.checkpoint);
	for (const { site, order } of ordered) {
		const { instance } = site;
		survey.addTag(instance, Tag.checkpoint);
		if (typedOrder(instance) === undefined || orderOf(instance) !== order) setOrder(instance, order);
	}
	survey.rereadCourse();
	const rest = "is no stage of its own, so it lost the tag Checkpoint. If it is one, tag it again.";
	return strays.map((stray) => problemWith(stray, "tag-removed", rest));
}

function doubtsOfStart({ start: { site, rival, among } }: Choice, ordered: ReadonlyArray<Ordered>): Problem[] {
	const [first, last] = [ordered[0], ordered[ordered.size() - 1]];
	if (rival) return [doubtStart(first.site, rival, `Roblox ${site ? "may also put" : "puts"} newcomers on`)];
	const isOpen = among !== undefined && first.basis === "start" && last.basis !== "finish" && first !== last;
	return isOpen ? [doubtStart(first.site, last.site, "no one spawn says so, and the other end of the way is")] : [];
}

/** Turns someone's obby into one that runs on this code. With no checkpoints, the place is left as it is. */
export function adopt(place: DataModel, code: Code, flags: Flags = {}): Adoption {
	status("Looking for the pads");
	const survey = new Survey(place);
	const ours = rootsIn(place, code);
	const scripts = foreignScripts(place, ours);
	const choice = chooseCourse(survey, scripts, flags, !ours.isEmpty());
	if (!choice) return nothingFound(survey, flags);

	graft(place, code);
	addSettings(place);
	const disabledScripts = disableRivals(scripts, choice.pads);
	takeOverTemplateTags(survey, scripts);
	const router = new Router(new Terrain(survey));
	const ordered = putInOrder(router, choice.pads, choice.start);
	const untagged = mark(survey, ordered);
	router.restart();

	const guesses = ordered.mapFiltered(({ site: { instance }, order, basis }) => {
		const why = basis === "start" && flags.start !== undefined ? undefined : GUESSES[basis];
		const rest = `got Order ${order} as a guess: ${why}. Change it if that is wrong.`;
		return why === undefined ? undefined : { ...problemWith(instance, "guessed-order", rest), reason: why };
	});
	const { checkpoints, problems } = checkCourse(router, scripts);
	// The obby was played before, so a leg without a route more likely means a wrong guess than a broken course.
	const softened = problems.map((problem): Problem =>
		problem.code === "unreachable" ? { ...problem, severity: "warning" } : problem,
	);
	const doubts = [...choice.doubts, ...doubtsOfStart(choice, ordered)];
	return {
		checkpoints,
		problems: [
			...doubts,
			...softened,
			...locateAll(survey, [...guesses, ...untagged, ...warnOfHiddenAttributes(place)]),
			...warnOfLeftovers(scripts),
		],
		found: choice.found,
		leftOut: choice.leftOut.map(({ instance, part }) => ({
			path: instance.GetFullName(),
			position: rounded(part.CFrame.Position),
		})),
		disabledScripts,
	};
}
