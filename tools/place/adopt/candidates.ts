import { findAttribute } from "shared/course/attributes";
import { ORDER } from "shared/course/order";
import { hasTag, Tag } from "shared/course/tags";
import { mainPart, partsOf } from "shared/util/parts";
import { centresApart } from "tools/engine/physics/distance";
import type { Survey } from "tools/engine/survey";
import {
	endOfCourse,
	isCalledCheckpoint,
	isCalledSpawn,
	isInPadFolder,
	isJustANumber,
	isNumberedAsStage,
	stageAround,
} from "./names";
import { givenNumbers, teamOf } from "./numbers";

/** Something that looks like a checkpoint. */
export interface Candidate {
	readonly instance: Instance;
	readonly part: BasePart;
	/** The number that its maker gave it, if any. */
	readonly given?: number;
}

/** A Model whose parts lie further apart than this is a whole stage, and not its pad. Spawns this close are a lobby. */
const SAME_SPOT_STUDS = 15;

function apart(a: BasePart, b: BasePart): boolean {
	return centresApart(a, b) > SAME_SPOT_STUDS;
}

function couldBePad(instance: Instance): boolean {
	const main = instance.IsA("BasePart") || instance.ClassName === "Model" ? mainPart(instance) : undefined;
	return main !== undefined && !partsOf(instance).some((part) => apart(part, main));
}

function isPlainlyPad(instance: Instance): boolean {
	if (isCalledCheckpoint(instance)) return true;
	if (isInPadFolder(instance) && (isNumberedAsStage(instance) || endOfCourse(instance) !== undefined)) return true;
	if (!instance.IsA("BasePart")) return false;
	if (
		instance.IsA("SpawnLocation") &&
		(instance.AllowTeamChangeOnTouch || isInPadFolder(instance) || findAttribute(instance, ORDER) !== undefined)
	)
		return true;
	return (
		isNumberedAsStage(instance) ||
		((instance.IsA("SpawnLocation") || isCalledSpawn(instance)) && stageAround(instance) !== undefined)
	);
}

/** Weaker signs, each believed only where there is no stronger one. */
function findMarked(
	{ everything }: Survey,
	tagged: ReadonlyArray<Instance>,
	spawns: SpawnLocation[],
): ReadonlyArray<Instance> {
	const named = (holds: (instance: Instance) => boolean): Instance[] =>
		everything.filter((instance) => holds(instance) && couldBePad(instance));
	const plain = [...tagged, ...named(isPlainlyPad)];
	if (!plain.isEmpty()) return plain;
	const stageModels = named(isNumberedAsStage);
	if (!stageModels.isEmpty()) return stageModels;
	if (spawns.size() > 1 && spawns.every((spawn) => spawns.every((other) => other === spawn || apart(spawn, other))))
		return spawns;
	const numbers = named((instance) => instance.IsA("BasePart") && isJustANumber(instance));
	return numbers.size() >= 3 && new Set(numbers.map(({ Name }) => Name)).size() === numbers.size() ? numbers : [];
}

/** Where one lies inside another, a tag decides, and otherwise the inner one is the pad. */
function withoutNesting(found: Instance[]): Instance[] {
	const all = new Set(found);
	const dropped = new Set<Instance>();
	for (const inner of found) {
		for (let outer = inner.Parent; outer; outer = outer.Parent) {
			if (all.has(outer)) dropped.add(hasTag(outer, Tag.checkpoint) && !hasTag(inner, Tag.checkpoint) ? inner : outer);
		}
	}
	return found.filter((instance) => !dropped.has(instance) && mainPart(instance) !== undefined);
}

/** The spawn where players begin. Beside numbered pads, only a lone spawn away from them is one, and no lobby. */
function findStart(pads: Candidate[], spawns: SpawnLocation[], place: DataModel): SpawnLocation | undefined {
	const usable = spawns.filter((spawn) => spawn.Enabled);
	const others = usable.filter((spawn) => pads.every(({ part }) => part !== spawn));
	if (pads.some(({ given }) => given !== undefined)) {
		return usable.size() === 1 && others.size() === 1 && pads.every(({ part }) => apart(part, others[0]))
			? others[0]
			: undefined;
	}
	const neutral = usable.filter((spawn) => spawn.Neutral);
	return (
		others[0] ??
		usable.find((spawn) => !spawn.Neutral && teamOf(spawn, place)?.AutoAssignable === true) ??
		(neutral.size() === 1 ? neutral[0] : undefined)
	);
}

/** The pads of someone's obby, and the one where its players begin, if that can be told. */
export function findCandidates(survey: Survey): { pads: Candidate[]; start?: Candidate } {
	const { everything, place } = survey;
	const spawns = everything.filter((instance): instance is SpawnLocation => instance.ClassName === "SpawnLocation");
	const marked = new Set(findMarked(survey, survey.tagged(Tag.checkpoint), spawns));
	const instances = withoutNesting(everything.filter((instance) => marked.has(instance)));
	const numbers = givenNumbers(instances, place);
	const pads = instances.map((instance): Candidate => ({
		instance,
		part: mainPart(instance)!,
		given: numbers.get(instance),
	}));

	const named = pads.find(({ instance }) => endOfCourse(instance) === "start");
	const spawn = pads.isEmpty() || named ? undefined : findStart(pads, spawns, place);
	if (spawn && pads.every(({ part }) => part !== spawn)) pads.unshift({ instance: spawn, part: spawn });
	return { pads, start: named ?? pads.find(({ part }) => part === spawn) };
}
