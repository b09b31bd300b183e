// Stages that are added to the end of a course are read by themselves, so that it costs no more on a long one.
import { Workspace } from "@rbxts/services";
import {
	courseNameOf,
	findCourse,
	hasTag,
	kinds,
	type NamedCourse,
	ORDER,
	readCourse,
	readTiers,
	Tag,
} from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import type { Terrain } from "tools/bot/terrain";
import { checkCoins } from "tools/check/coins";
import { checkSpawns } from "tools/check/pads";
import { checkTags } from "tools/check/tags";
import type { Bounds } from "tools/physics/grid";
import { isInTagged } from "tools/util/tagged";
import { REMOVED } from "./changes";
import { recheckAround } from "./reread";

const PLAIN_TAGS = new Set([Tag.checkpoint, Tag.coin, ...kinds.map(({ tag }) => tag)].map((tag) => tag.lower()));
const COURSE_OPTIONS = new Set(["course", "requires", "reward", "tower"]);
/** The faults that a new stage, or a new order, may mend. */
const MENDABLE = new Set([
	"one-pad-course",
	"missing-destination",
	"duplicate-order",
	"unknown-course",
	"name-mismatch",
	"bad-attribute",
]);

/** The edits since the place was last read, as long as they may be no more than that. */
export class Growth {
	readonly added = new Set<Instance>();
	readonly renumbered = new Set<Instance>();

	isEmpty(): boolean {
		return this.added.isEmpty() && this.renumbered.isEmpty();
	}

	/** Says whether the change is of that kind. */
	take(instance: Instance, what: string | undefined): boolean {
		if (this.added.has(instance)) return what !== REMOVED;
		if ((what !== ORDER && what !== "Tier") || !hasTag(instance, Tag.checkpoint)) return false;
		this.renumbered.add(instance);
		return true;
	}

	/** Gives the places that have changed. Missing if the whole place must be read after all. */
	readInto(terrain: Terrain): Bounds[] | undefined {
		const { survey } = terrain;
		if (survey.problems.some(({ severity, code }) => severity === "error" || MENDABLE.has(code))) return undefined;
		const roots = [...this.added].filter(({ Parent }) => !this.added.has(Parent!));
		const surveys = roots.mapFiltered(surveyIfPlain);
		if (surveys.size() < roots.size()) return undefined;
		const pads = new Set([...this.renumbered]);
		for (const one of surveys) for (const pad of one.tagged(Tag.checkpoint)) pads.add(pad);
		const course = grown(survey.courses, pads);
		if (!course) return undefined;

		survey.courses = survey.courses.map((other) => (other.name === course.name ? course : other));
		survey.course = survey.courses[0].stages;
		const places: Bounds[] = [];
		for (const one of surveys) {
			survey.add(one);
			for (const { bounds } of terrain.add(one)) places.push(bounds);
			checkCoins(survey, one.tagged(Tag.coin));
		}
		recheckAround(terrain, places, new Set([...this.added, ...this.renumbered]));
		return places;
	}
}

/** Missing unless it is a Model of anchored parts with our own tags, which no rule of the whole place could fault. */
function surveyIfPlain(root: Instance): Survey | undefined {
	const isBare = root.IsA("Model") && root.GetTags().isEmpty() && root.GetAttributes().isEmpty();
	if (!isBare || !root.IsDescendantOf(Workspace) || isInTagged(root.Parent)) return undefined;
	const survey = new Survey(game, root);
	checkTags(survey);
	checkSpawns(survey);
	const isPlain = (member: Instance): boolean =>
		!member.IsA("LuaSourceContainer") &&
		(!member.IsA("BasePart") || member.Anchored) &&
		[...member.GetAttributes()].every(([name]) => !COURSE_OPTIONS.has(name.lower()));
	const hasNoFault = survey.impossible.isEmpty() && survey.problems.every(({ code }) => code === "no-checkpoints");
	return hasNoFault && survey.tagNames().every((tag) => PLAIN_TAGS.has(tag)) && survey.everything.every(isPlain)
		? survey
		: undefined;
}

/** The course whose last stages these pads are. Missing if they are anything else. */
function grown(courses: ReadonlyArray<NamedCourse>, pads: ReadonlySet<Instance>): NamedCourse | undefined {
	const names = new Set([...pads].map(courseNameOf));
	const course = names.size() === 1 ? findCourse(courses, [...names][0]) : undefined;
	if (!course) return undefined;
	let hasFault = false;
	const noteFault = (): unknown => (hasFault = true);
	const fresh = readCourse([...pads], noteFault);
	const stages = course.stages.filter((stage) => !stage.some(({ instance }) => pads.has(instance)));
	const kept = stages.size();
	const last = stages[kept - 1] as (typeof stages)[number] | undefined;
	const hasAlternatives = course.stages.some((stage, index) => index >= kept && stage.size() > 1);
	if (hasFault || hasAlternatives || !last || last !== course.stages[kept - 1] || last[0].order >= fresh[0][0].order)
		return undefined;

	const tiers = course.tiers.filter((_, index) => index < kept);
	for (const stage of fresh) {
		const [[own], before] = [readTiers([stage], noteFault), tiers[tiers.size() - 1]];
		stages.push(stage);
		tiers.push(own.name === "" || own.name === before.name ? before : own);
	}
	return hasFault ? undefined : { ...course, stages, tiers };
}
