import { ORDER, orderOf, typedOrder } from "shared/course/order";
import { type Problem, problemWith, whereIs } from "shared/course/problem";
import { hasTag, Tag } from "shared/course/tags";
import { Router } from "tools/engine/bot/router";
import { Terrain } from "tools/engine/bot/terrain";
import { Survey } from "tools/engine/survey";
import { checkPlace, type Findings } from "../check";
import type { Code } from "../code";
import { foreignScripts } from "../foreign-scripts";
import { graft } from "../graft";
import { findCandidates } from "./candidates";
import { type Basis, type Ordered, putInOrder } from "./ordering";
import { disableRivals, type Rival, warnOfLeftovers } from "./rivals";
import { takeOverTemplateTags } from "./template-tags";

/** What `npm run adopt -- --json` prints. */
export interface Adoption extends Findings {
	readonly disabledScripts: Rival[];
}

const NOTHING_FOUND: Problem = {
	severity: "error",
	code: "no-checkpoints",
	path: "Workspace",
	message:
		"Nothing in Workspace looks like a checkpoint. In Studio, select each pad, add the tag Checkpoint under Properties > Tags, save, and adopt again.",
};

const GUESSES: Record<Basis, string | undefined> = {
	given: undefined,
	start: "it seems to be where players begin",
	finish: "its name says that it is the finish",
	walked: "a walk from the pad before meets it first",
	distance: "it goes by distance alone",
};

function mark({ instance, order }: Ordered): void {
	if (!hasTag(instance, Tag.checkpoint)) instance.AddTag(Tag.checkpoint);
	if (typedOrder(instance) === undefined || orderOf(instance) !== order) instance.SetAttribute(ORDER, order);
}

/** Turns someone's obby into one that runs on this code. With no checkpoints, the place is left as it is. */
export function adopt(place: DataModel, code: Code): Adoption {
	const survey = new Survey(place);
	const { pads, start } = findCandidates(survey);
	if (pads.isEmpty()) return { checkpoints: [], problems: [NOTHING_FOUND], disabledScripts: [] };

	const { roots } = graft(place, code);
	const scripts = foreignScripts(place, roots);
	const disabledScripts = disableRivals(scripts, new Set(pads.map(({ instance }) => instance)));
	takeOverTemplateTags(survey, scripts);
	const ordered = putInOrder(new Router(new Terrain(new Survey(place))), pads, start);
	ordered.forEach(mark);

	const guesses = ordered.mapFiltered(({ instance, part, order, basis }) => {
		const why = GUESSES[basis];
		return why === undefined
			? undefined
			: problemWith(
					instance,
					"guessed-order",
					`${whereIs(part)} got Order ${order} as a guess: ${why}. Change it if that is wrong.`,
				);
	});
	const { checkpoints, problems } = checkPlace(place, roots);
	// The obby was played before, so a leg without a route more likely means a wrong guess than a broken course.
	const softened = problems.map((problem): Problem =>
		problem.code === "unreachable" ? { ...problem, severity: "warning" } : problem,
	);
	return { checkpoints, problems: [...softened, ...guesses, ...warnOfLeftovers(scripts)], disabledScripts };
}
