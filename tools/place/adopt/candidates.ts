import { findAttribute } from "shared/course/attributes";
import { numberInName, ORDER, orderOf, typedOrder } from "shared/course/order";
import { hasTag, Tag } from "shared/course/tags";
import { mainPart, partsOf } from "shared/util/parts";
import type { Survey } from "tools/engine/survey";

/** Something that looks like a checkpoint. */
export interface Candidate {
	readonly instance: Instance;
	readonly part: BasePart;
	/** The number that its maker gave it, if any. */
	readonly given?: number;
}

/** A Model with more parts than this is a whole stage, and not its pad. */
const MOST_PARTS_IN_A_PAD = 12;
/** Spawns that lie closer together than this are a lobby. */
const LOBBY_STUDS = 15;

const PAD_WORDS = new Set(["checkpoint", "cp", "stage", "level", "checkpointpad", "checkpointpart", "stagepad"]);
const HOLDER_WORDS = new Set([
	"checkpoints",
	"checkpoint",
	"checkpointfolder",
	"checkpointsfolder",
	"stages",
	"levels",
	"spawns",
]);

/** A name without its digits, spaces and signs. */
function wordIn(name: string): string {
	return name.lower().gsub("[^%a]", "")[0];
}

function isNumberedAsStage({ Name, Parent }: Instance): boolean {
	if (numberInName(Name) === undefined) return false;
	return (
		PAD_WORDS.has(wordIn(Name)) ||
		(wordIn(Name) === "" && Parent !== undefined && HOLDER_WORDS.has(wordIn(Parent.Name)))
	);
}

function looksLikePad(instance: Instance): boolean {
	if (!instance.IsA("BasePart") && instance.ClassName !== "Model") return false;
	const isNamedAsOne = wordIn(instance.Name).sub(1, 10) === "checkpoint" && PAD_WORDS.has(wordIn(instance.Name));
	return (isNamedAsOne || isNumberedAsStage(instance)) && partsOf(instance).size() <= MOST_PARTS_IN_A_PAD;
}

function stageAround(instance: Instance): Instance | undefined {
	const { Parent } = instance;
	return !Parent || isNumberedAsStage(Parent) ? Parent : stageAround(Parent);
}

function teamOf(spawn: SpawnLocation, place: DataModel): Team | undefined {
	const teams = place.FindFirstChildOfClass("Teams")?.GetChildren() ?? [];
	return teams.find((team): team is Team => team.IsA("Team") && team.TeamColor === spawn.TeamColor);
}

function spawnsThatArePads(spawns: SpawnLocation[], othersFound: boolean): SpawnLocation[] {
	const marked = spawns.filter(
		(spawn) =>
			spawn.AllowTeamChangeOnTouch ||
			stageAround(spawn) !== undefined ||
			findAttribute(spawn, ORDER) !== undefined ||
			(HOLDER_WORDS.has(wordIn(spawn.Parent!.Name)) && wordIn(spawn.Parent!.Name) !== "spawns"),
	);
	if (!marked.isEmpty() || othersFound || spawns.size() < 2) return marked;
	const isApart = (spawn: SpawnLocation): boolean =>
		spawns.every(
			(other) => other === spawn || other.CFrame.Position.sub(spawn.CFrame.Position).Magnitude > LOBBY_STUDS,
		);
	return spawns.every(isApart) ? spawns : [];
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

function numberOf(instance: Instance, place: DataModel, padsIn: Map<Instance, number>): number | undefined {
	const stage = stageAround(instance);
	const own = orderOf(instance);
	// "Stages/3/SpawnLocation1" is stage 3, but "Level 2/Checkpoint 7" among others is 7.
	const isStagesOnlyPad = stage !== undefined && padsIn.get(stage) === 1;
	if (own !== undefined && (typedOrder(instance) !== undefined || isNumberedAsStage(instance) || !isStagesOnlyPad))
		return own;
	if (isStagesOnlyPad) return numberInName(stage.Name);
	return instance.IsA("SpawnLocation") && instance.AllowTeamChangeOnTouch
		? numberInName(teamOf(instance, place)?.Name ?? "")
		: undefined;
}

/** The pads of someone's obby, and the spawn where its players begin, if that can be told. */
export function findCandidates(survey: Survey): { pads: Candidate[]; start?: Candidate } {
	const { everything, place } = survey;
	const marked = new Set([...survey.tagged(Tag.checkpoint), ...everything.filter(looksLikePad)]);
	const spawns = everything.filter((instance): instance is SpawnLocation => instance.ClassName === "SpawnLocation");
	for (const spawn of spawnsThatArePads(spawns, !marked.isEmpty())) marked.add(spawn);
	const instances = withoutNesting(everything.filter((instance) => marked.has(instance)));

	const padsIn = new Map<Instance, number>();
	for (const stage of instances.mapFiltered(stageAround)) padsIn.set(stage, (padsIn.get(stage) ?? 0) + 1);
	const pads = instances.map((instance): Candidate => ({
		instance,
		part: mainPart(instance)!,
		given: numberOf(instance, place, padsIn),
	}));
	if (pads.isEmpty() || pads.some(({ given }) => given !== undefined)) return { pads };

	const isPad = (spawn: SpawnLocation): boolean => pads.some(({ part }) => part === spawn);
	const usable = spawns.filter((spawn) => spawn.Enabled);
	const first =
		usable.find((spawn) => !isPad(spawn)) ??
		usable.find((spawn) => !spawn.Neutral && teamOf(spawn, place)?.AutoAssignable === true);
	const neutral = usable.filter((spawn) => spawn.Neutral);
	const spawn = first ?? (neutral.size() === 1 ? neutral[0] : undefined);
	if (spawn && !isPad(spawn)) pads.unshift({ instance: spawn, part: spawn });
	return { pads, start: pads.find(({ part }) => part === spawn) };
}
