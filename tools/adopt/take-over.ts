// All that adopting changes in a maker's own things. The command and the plugin each put in the game's code.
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
import type { Router } from "tools/bot/router";
import type { Survey } from "tools/bot/survey";
import { hiddenAttributes } from "tools/util/hidden-attributes";
import type { Choice } from "./choice";
import { markCourses } from "./courses";
import { doubtStart } from "./doubts";
import { type Ordered, putInOrder } from "./ordering";
import { findRivals, keepHazards, type Rival } from "./rivals";
import { padsOf } from "./sites";
import type { Start } from "./start";
import { takeOverTemplateTags } from "./template-tags";

function setOrder(pad: Instance, order: number): void {
	if (!hiddenAttributes(pad)) return pad.SetAttribute(ORDER, order);
	// Setting one attribute would drop all that Lune cannot read.
	const value = (orderObject(pad) as NumberValue | undefined) ?? new Instance("NumberValue");
	[value.Name, value.Value, value.Parent] = [ORDER, order, pad];
}

/** Tags and numbers the pads. Whatever else the game would take for one loses the tag, and is reported. */
export function mark(survey: Survey, { routes, lobby }: Choice, ordered: ReadonlyArray<Ordered>): Problem[] {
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

function doubtsOfStart({ site, rival, among }: Start, ordered: ReadonlyArray<Ordered>): Problem[] {
	const [first, last] = [ordered[0], ordered[ordered.size() - 1]];
	if (rival) return [doubtStart(first.site, rival, `Roblox ${site ? "may also put" : "puts"} newcomers on`)];
	const isOpen = among !== undefined && first.basis === "start" && last.basis !== "finish" && first !== last;
	return isOpen ? [doubtStart(first.site, last.site, "no one spawn says so, and the other end of the way is")] : [];
}

/** Disables the old checkpoint scripts, and gives our tags the jobs that would go with them. Nothing is deleted. */
export function replaceOldScripts(
	survey: Survey,
	scripts: ReadonlyArray<LuaSourceContainer>,
	{ routes }: Choice,
): Rival[] {
	const rivals = findRivals(scripts, padsOf(routes));
	for (const { source } of rivals) source.Disabled = true;
	keepHazards(survey, scripts, padsOf(routes));
	takeOverTemplateTags(survey, scripts);
	return rivals;
}

/** It changes nothing. The doubts are about where a course starts. */
export function orderRoutes(
	router: Router,
	{ routes }: Choice,
	onProgress: (text: string) => void,
): { ordered: Ordered[]; doubts: Problem[] } {
	const ordered: Ordered[] = [];
	const doubts: Problem[] = [];
	for (const { pads, start } of routes) {
		const ofRoute = putInOrder(router, pads, start, onProgress);
		for (const pad of ofRoute) ordered.push(pad);
		for (const doubt of doubtsOfStart(start, ofRoute)) doubts.push(doubt);
	}
	return { ordered, doubts };
}
