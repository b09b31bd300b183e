import { hasTag, type Problem, problemWith } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { codeOf, isRunning, mentions } from "tools/check/foreign-scripts";
import { breath } from "tools/util/breath";
import { isCalledHazard } from "./names";
import { stemsIn } from "./old-scripts";
import { isHazardOrPortal, isMachine, touchesIn, withDots } from "./script-text";
import type { Site } from "./sites";

export interface Rival {
	readonly source: BaseScript;
	readonly reason: string;
}

/** A container with no more children than this holds just a pad and its trimmings. */
const PAD_PIECES = 4;
const SETS_RESPAWN = "%.respawnlocation%s*=[^=]";
/** Ways to ask where a player last saved. */
const READS_RECORD = [
	"%.respawnlocation",
	"checkpoint[%w_]*%.value",
	"checkpoint[%w_]*%[%a",
	"%[[^%]\n]*stage",
	"%[[^%]\n]*level",
	"child%([^\n]*stage",
	"child%([^\n]*level",
];

function makesOurStats(text: string): boolean {
	// One that adds only stats of its own can share the folder.
	const hasOurs = mentions(text, "stage", "checkpoint", "level", "coins", "wins") || !mentions(text, "value[\"']");
	return hasOurs && mentions(text, "name%s*=%s*[\"']leaderstats[\"']");
}

/** Why a script would fight ours, if it would. One that only reads the leaderstats, such as a shop, would not. */
function quarrelOf(text: string, isOnPad: boolean): string | undefined {
	const has = (...patterns: string[]): boolean => mentions(text, ...patterns);
	const movesPlayers = has("pivotto", "moveto", "setprimarypartcframe", "%.cframe%s*=", "%.position%s*=");

	if (makesOurStats(text)) return "it makes its own leaderstats";
	if (mentions(withDots(text), SETS_RESPAWN)) return "it sets RespawnLocation";
	if (isOnPad && has("touched") && has("checkpoint", "stage", "spawn", "leaderstats", "%.team", "level"))
		return "it handles touches of a checkpoint";
	const knowsPads = has("checkpoint", "stage") || !stemsIn(text).isEmpty();
	if (knowsPads && has("characteradded") && movesPlayers) return "it moves players to a checkpoint";
	if (has("checkpoint") && has("touched") && has("gettagged", "getchildren", "getdescendants") && !isMachine(text))
		return "it handles touches of the checkpoints";
}

function membersOf(sites: ReadonlyArray<Site>): Set<Instance> {
	const all = new Set<Instance>();
	for (const { members } of sites) for (const member of members) all.add(member);
	return all;
}

/** The old checkpoint and leaderstat scripts, which would fight ours. No hazard or portal is among them. */
export function findRivals(scripts: ReadonlyArray<LuaSourceContainer>, sites: ReadonlyArray<Site>): Rival[] {
	const pads = membersOf(sites);
	const containers = new Set([...pads].map(({ Parent }) => Parent!));
	const smallContainers = new Set([...containers].filter((home) => home.GetChildren().size() <= PAD_PIECES));
	const isOnPad = ({ Parent }: Instance): boolean =>
		pads.has(Parent!) || pads.has(Parent!.Parent!) || smallContainers.has(Parent!);
	return scripts.filter(isRunning).mapFiltered((source) => {
		breath.take();
		const text = codeOf(source);
		const reason = quarrelOf(text, isOnPad(source));
		if (reason === undefined || isHazardOrPortal(withDots(text))) return undefined;
		return { source: source as BaseScript, reason };
	});
}

/** Whether it only puts whoever touches it where they last saved. A portal has a goal of its own. */
function sendsBack(source: LuaSourceContainer): boolean {
	const code = withDots(codeOf(source));
	const touches = touchesIn(code);
	return touches.some(({ moves }) => moves) && !touches.some(({ saves }) => saves) && mentions(code, ...READS_RECORD);
}

/** A hazard's script may look for a record that nothing keeps any more. The tag sends players back without it. */
export function keepHazards(
	survey: Survey,
	scripts: ReadonlyArray<LuaSourceContainer>,
	sites: ReadonlyArray<Site>,
): void {
	const pads = membersOf(sites);
	for (const source of scripts.filter(isRunning)) {
		const part = source.Parent!;
		const isHazard = part.IsA("BasePart") && part.IsDescendantOf(survey.workspace) && isCalledHazard(part);
		if (isHazard && !pads.has(part) && sendsBack(source)) survey.addTag(part, "Kill");
	}
}

const LEFTOVERS = [
	[
		"processreceipt",
		"handles purchases. It still gets its receipts, but of what it grants only Stage, Coins and Wins are saved. Obby.OnProduct saves the rest.",
	],
	[
		"datastore",
		"uses a data store of its own. If it writes the old saves, disable it, or it will spoil what you import.",
	],
	[
		"leaderstats",
		"uses the leaderstats. Its changes to Stage, Coins and Wins are saved, and Stage now counts from 1. For other stats, see Obby.DefineField.",
	],
];

/** Whether it would have been disabled, but for its hazard or portal. */
function hasTwoJobs(text: string): boolean {
	const code = withDots(text);
	if (!isHazardOrPortal(code)) return false;
	const keepsProgress =
		touchesIn(code).some(({ saves }) => saves) || mentions(code, "characteradded%s*:%s*connect", SETS_RESPAWN);
	return makesOurStats(text) || (keepsProgress && quarrelOf(text, true) !== undefined);
}

function worryAbout(source: LuaSourceContainer): string | undefined {
	const text = codeOf(source);
	if (hasTwoJobs(text))
		return "was left running, as it hurts or moves players who touch something. It also does a job of the old checkpoint scripts. Take that part out, or it will fight the new ones.";
	if (hasTag(source.Parent!, "Kill") && sendsBack(source))
		return "sends players back to their checkpoint. Its part has the tag Kill, which does the same, so you can delete the script.";
	if (
		mentions(text, "checkpoint", "stage", "level", "respawnlocation") &&
		touchesIn(withDots(text)).some(({ moves }) => moves)
	)
		return "moves players who touch something, and may count on the old checkpoint scripts. Stage now counts from 1. Try it. If it is a hazard, the tag Kill can do its job.";
	return LEFTOVERS.find(([word]) => text.find(word, 1, true)[0] !== undefined)?.[1];
}

/** Scripts that keep running, but count on what was disabled. Only their maker can say what should become of them. */
export function warnOfLeftovers(scripts: ReadonlyArray<LuaSourceContainer>): Problem[] {
	return scripts.filter(isRunning).mapFiltered((source) => {
		const worry = worryAbout(source);
		return worry === undefined ? undefined : problemWith(source, "old-script", worry);
	});
}
