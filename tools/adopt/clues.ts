import { asNumber, extentAlong, findImpossible, hasTag, mainPart, numberInName, partsOf, Tag } from "shared/for-tools";
import { centresApart } from "tools/physics/distance";
import type { Survey } from "tools/bot/survey";
import { hiddenAttributes } from "tools/util/hidden-attributes";
import * as names from "./names";
import { asScriptsName, type Testimony } from "./old-scripts";

/** One reason to take something for a pad. */
export interface Clue {
	/** It ends the sentence "They were known by ...". */
	readonly text: string;
	readonly weight: number;
}

export const Clue = {
	tag: { text: "the tag Checkpoint", weight: 8 },
	name: { text: "the name Checkpoint", weight: 4 },
	ownScript: { text: "a checkpoint script in each", weight: 4 },
	walked: { text: "a script that looks for them there", weight: 4 },
	pointedAt: { text: "--pads", weight: 4 },
	team: { text: "changing a player's team", weight: 3 },
	stageName: { text: "numbered names", weight: 3 },
	inStage: { text: "lying in numbered stages", weight: 3 },
	padFolder: { text: "their folder's name", weight: 2 },
	looseName: { text: "names that say checkpoint", weight: 2 },
	stageModel: { text: "being numbered Models", weight: 2 },
	spawn: { text: "being spawns", weight: 1 },
	spawnName: { text: "names such as Spawn1", weight: 1 },
	bareNumber: { text: "names that are numbers", weight: 1 },
} satisfies Record<string, Clue>;

/** What a number may be called on a pad, as `wordOf` gives it, the most telling first. */
export const NUMBER_NAMES = ["order", "stage", "checkpoint", "level"].reduce<string[]>(
	(all, word) => [...all, word, `${word}number`, `${word}num`, `${word}id`, `${word}index`],
	[],
);

/** A Model whose parts lie further apart than this is a whole stage, and not its pad. */
export const SAME_SPOT_STUDS = 15;

/** Something with at least one clue. */
export interface Suspect {
	readonly instance: Instance;
	readonly part: BasePart;
	readonly clues: Set<Clue>;
}

export interface Evidence {
	readonly suspects: Suspect[];
	readonly testimony: Testimony;
	/** The numbers in each instance's attributes and value objects, by the word in their name. */
	readonly held: ReadonlyMap<Instance, ReadonlyMap<string, number>>;
}

const heldClues = new Map<string, Clue>();

function heldClue(name: string): Clue {
	return heldClues.get(name) ?? heldClues.set(name, { text: `a number named ${name}`, weight: 4 }).get(name)!;
}

function readHeldNumbers({ everything }: Survey): Evidence["held"] {
	const held = new Map<Instance, Map<string, number>>();
	function note(holder: Instance, name: string, value: unknown): void {
		const number = asNumber(value);
		if (number === undefined) return;
		const numbers = held.get(holder) ?? held.set(holder, new Map()).get(holder)!;
		if (!numbers.has(names.wordOf(name))) numbers.set(names.wordOf(name), number);
	}
	for (const instance of everything) {
		const mayBePad =
			instance.IsA("SpawnLocation") || names.mentionsCheckpoint(instance) || hasTag(instance, Tag.checkpoint);
		const hidden = mayBePad && instance.IsA("PVInstance") ? hiddenAttributes(instance) : undefined;
		for (const [name, value] of hidden ?? instance.GetAttributes()) note(instance, name, value);
		const { Parent } = instance;
		if (!instance.IsA("ValueBase") || !Parent) continue;
		const [isStored, value] = pcall(() => instance.Value);
		if (isStored) note(Parent.ClassName === "Configuration" ? Parent.Parent! : Parent, instance.Name, value);
	}
	return held;
}

/** The part to stand on, if the instance is small enough to be one pad. */
export function padPartOf(instance: Instance): BasePart | undefined {
	if (instance.IsA("BasePart")) return instance.ClassName === "Terrain" ? undefined : instance;
	const main = instance.ClassName === "Model" ? mainPart(instance) : undefined;
	return main && partsOf(instance).every((part) => centresApart(part, main) <= SAME_SPOT_STUDS) ? main : undefined;
}

export function isCharacterOrTool(instance: Instance): boolean {
	return instance.IsA("Tool") || (instance.IsA("Model") && instance.FindFirstChildOfClass("Humanoid") !== undefined);
}

/** Tells what is, or is part of, a character, a tool, a lobby spawn or a portal. */
export function spokenForIn(survey: Survey): (instance: Instance) => boolean {
	const owners = new Set([
		...survey.everything.filter(isCharacterOrTool),
		...survey.tagged(Tag.lobbySpawn),
		...survey.tagged(Tag.portal),
	]);
	return (instance) => names.lineOf(instance).some((link) => owners.has(link));
}

export function hasRoomToStand(part: BasePart): boolean {
	return [Vector3.xAxis, Vector3.zAxis].every((axis) => extentAlong(part, axis) >= 1);
}

function cluesInName(instance: Instance): Clue[] {
	const clues: Clue[] = [];
	if (names.mentionsCheckpoint(instance)) clues.push(names.isCalledCheckpoint(instance) ? Clue.name : Clue.looseName);
	if (names.isNumberedAsStage(instance)) clues.push(instance.IsA("BasePart") ? Clue.stageName : Clue.stageModel);
	else if (names.isJustANumber(instance) && instance.IsA("BasePart") && hasRoomToStand(instance))
		clues.push(Clue.bareNumber);
	// A lobby's spawns are numbered so too, and it says no more of them than that they are spawns.
	else if (names.isNumberedSpawn(instance) && !instance.IsA("SpawnLocation")) clues.push(Clue.spawnName);
	return clues;
}

/** Everything in Workspace that might be a pad. `pointedAt` holds what the maker named with --pads. */
export function gatherEvidence(survey: Survey, testimony: Testimony, pointedAt?: ReadonlySet<Instance>): Evidence {
	const held = readHeldNumbers(survey);
	const tagged = new Set(survey.tagged(Tag.checkpoint));
	const isSpokenFor = spokenForIn(survey);
	const sought = new Set<Instance>();
	for (const tag of testimony.tags) for (const instance of survey.tagged(tag)) sought.add(instance);

	const numberNameOn = (holder: Instance): string | undefined =>
		held.has(holder) ? NUMBER_NAMES.find((name) => held.get(holder)!.has(name)) : undefined;
	const isStage = (holder: Instance): boolean => names.isNumberedAsStage(holder) || numberNameOn(holder) !== undefined;
	const isLookedUp = ({ Name }: Instance): boolean =>
		numberInName(Name) !== undefined && testimony.stems.has(names.wordOf(Name));

	// A path may fit the pads themselves, if they share a name.
	const namesPads = [...(pointedAt ?? new Set<Instance>())].every(
		(named) => named.IsA("BasePart") || (pointedAt!.size() > 1 && padPartOf(named) !== undefined),
	);
	const lent = new Map<Instance, Clue[]>();
	/** The clues that a container lends to what it holds. */
	function lentBy(container: Instance): Clue[] {
		if (lent.has(container)) return lent.get(container)!;
		const clues: Clue[] = [];
		if (pointedAt?.has(container) && !namesPads) clues.push(Clue.pointedAt);
		if (testimony.parents.has(container) || testimony.containers.has(asScriptsName(container))) clues.push(Clue.walked);
		if (names.isCalledPadFolder(container)) clues.push(Clue.padFolder);
		// The parts of one pad are not a course, and neither is all of Workspace.
		const holdsCourse =
			!clues.isEmpty() && container !== survey.workspace && (clues[0] === Clue.pointedAt || !padPartOf(container));
		return lent.set(container, holdsCourse ? clues : []).get(container)!;
	}

	function cluesOf(instance: Instance): Clue[] {
		const clues = cluesInName(instance);
		const numberName = numberNameOn(instance);
		if (numberName !== undefined) clues.push(heldClue(numberName));
		if (tagged.has(instance)) clues.push(Clue.tag);
		else if (sought.has(instance) || isLookedUp(instance)) clues.push(Clue.walked);
		if (testimony.pads.has(instance)) clues.push(Clue.ownScript);
		if (pointedAt?.has(instance) && namesPads) clues.push(Clue.pointedAt);
		if (instance.IsA("SpawnLocation")) {
			clues.push(Clue.spawn);
			if (instance.AllowTeamChangeOnTouch) clues.push(Clue.team);
		}
		const isPadLike = !clues.isEmpty() || (instance.IsA("BasePart") && names.isCalledSpawn(instance));
		// A container holds pads, or else stages with a pad somewhere in each.
		const holders = isPadLike ? names.lineOf(instance.Parent!) : [instance.Parent!];
		if (isPadLike && holders.some(isStage)) clues.push(Clue.inStage);
		if (isPadLike && holders.some(isLookedUp)) clues.push(Clue.walked);
		for (const holder of holders) for (const clue of lentBy(holder)) clues.push(clue);
		return clues;
	}

	const suspects = survey.everything.mapFiltered((instance): Suspect | undefined => {
		const isTagged = tagged.has(instance);
		if (!isTagged && !instance.IsA("PVInstance")) return undefined;
		const clues = cluesOf(instance);
		if (clues.isEmpty() || (!isTagged && isSpokenFor(instance))) return undefined;
		const part = isTagged ? mainPart(instance) : padPartOf(instance);
		if (!part || findImpossible(instance)) return undefined;
		return { instance, part, clues: new Set(clues) };
	});
	return { suspects, testimony, held };
}
