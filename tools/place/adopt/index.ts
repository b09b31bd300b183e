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
import { type Choice, chooseCourses, type Flags } from "./choice";
import { markCourses } from "./courses";
import { doubtStart } from "./doubts";
import { type Basis, type Ordered, putInOrder } from "./ordering";
import { disableRivals, keepHazards, type Rival, warnOfLeftovers } from "./rivals";
import { padsOf, type Site } from "./sites";
import type { Start } from "./start";
import { takeOverTemplateTags } from "./template-tags";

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
	readonly disabledScripts: Rival[];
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

function setOrder(pad: Instance, order: number): void {
	if (!hiddenAttributes(pad)) return pad.SetAttribute(ORDER, order);
	// Setting one attribute would drop all that Lune cannot read.
	const value = (orderObject(pad) as NumberValue | undefined) ?? new Instance("NumberValue");
	[value.Name, value.Value, value.Parent] = [ORDER, order, pad];
}

/** Tags and numbers the pads. Whatever else the game would take for one loses the tag, and is reported. */
function mark(survey: Survey, { routes, lobby }: Choice, ordered: ReadonlyArray<Ordered>): Problem[] {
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
	for (const { instance } of lobby) {
		survey.removeTag(instance, Tag.checkpoint);
		survey.addTag(instance, Tag.lobbySpawn);
	}
	const unmarked = markCourses(routes);
	survey.rereadCourse();
	const rest = "is no stage of its own, so it lost the tag Checkpoint. If it is one, tag it again.";
	return [...unmarked, ...strays.map((stray) => problemWith(stray, "tag-removed", rest))];
}

function locate({ instance, part }: Site): Located {
	return { path: instance.GetFullName(), position: rounded(part.CFrame.Position) };
}

function doubtsOfStart({ site, rival, among }: Start, ordered: ReadonlyArray<Ordered>): Problem[] {
	const [first, last] = [ordered[0], ordered[ordered.size() - 1]];
	if (rival) return [doubtStart(first.site, rival, `Roblox ${site ? "may also put" : "puts"} newcomers on`)];
	const isOpen = among !== undefined && first.basis === "start" && last.basis !== "finish" && first !== last;
	return isOpen ? [doubtStart(first.site, last.site, "no one spawn says so, and the other end of the way is")] : [];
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
	const disabledScripts = disableRivals(scripts, padsOf(choice.routes));
	keepHazards(survey, scripts, padsOf(choice.routes));
	takeOverTemplateTags(survey, scripts);
	const router = new Router(new Terrain(survey));
	const ordered: Ordered[] = [];
	const doubts = [...choice.doubts];
	for (const { pads, start } of choice.routes) {
		const ofRoute = putInOrder(router, pads, start);
		for (const pad of ofRoute) ordered.push(pad);
		for (const doubt of doubtsOfStart(start, ofRoute)) doubts.push(doubt);
	}
	const untagged = mark(survey, choice, ordered);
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
			...doubts,
			...softened,
			...locateAll(survey, [...guesses, ...untagged, ...warnOfHiddenAttributes(place)]),
			...warnOfLeftovers(scripts),
		],
		found: choice.found,
		leftOut: choice.leftOut.map(locate),
		lobby: choice.lobby.map(locate),
		disabledScripts,
	};
}
