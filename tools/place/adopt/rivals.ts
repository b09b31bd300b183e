import { type Problem, problemWith } from "shared/for-tools";
import { codeOf, isRunning, mentions } from "tools/check/foreign-scripts";
import type { Site } from "./sites";

export interface Rival {
	readonly path: string;
	readonly reason: string;
}

/** Why a script would fight ours, if it would. One that only reads the leaderstats, such as a shop, would not. */
function quarrelOf(source: LuaSourceContainer, pads: ReadonlySet<Instance>): string | undefined {
	const text = codeOf(source);
	const has = (...patterns: string[]): boolean => mentions(text, ...patterns);
	const isOnPad =
		pads.has(source.Parent!) ||
		pads.has(source.Parent!.Parent!) ||
		(source.Parent!.GetChildren().size() <= 4 && source.Parent!.GetChildren().some((child) => pads.has(child)));
	const movesPlayers = has("pivotto", "moveto", "setprimarypartcframe", "%.cframe%s*=", "%.position%s*=");

	// One that adds only stats of its own can share the folder.
	if (
		has("name%s*=%s*[\"']leaderstats[\"']") &&
		(has("stage", "checkpoint", "level", "coins", "wins") || !has("value[\"']"))
	)
		return "it makes its own leaderstats";
	if (has("respawnlocation%s*=")) return "it sets RespawnLocation";
	if (isOnPad && has("touched") && has("checkpoint", "stage", "spawn", "leaderstats", "%.team", "level"))
		return "it handles touches of a checkpoint";
	if (has("checkpoint", "stage") && has("characteradded") && movesPlayers) return "it moves players to a checkpoint";
	if (has("checkpoint") && has("touched") && has("gettagged", "getchildren", "getdescendants"))
		return "it handles touches of the checkpoints";
}

/** Switches off the old checkpoint and leaderstat scripts. Nothing is deleted. */
export function disableRivals(scripts: ReadonlyArray<LuaSourceContainer>, sites: ReadonlyArray<Site>): Rival[] {
	const pads = new Set<Instance>();
	for (const { members } of sites) for (const member of members) pads.add(member);
	return scripts.mapFiltered((source) => {
		const reason = isRunning(source) ? quarrelOf(source, pads) : undefined;
		if (reason === undefined) return undefined;
		(source as BaseScript).Disabled = true;
		return { path: source.GetFullName(), reason };
	});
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

/** Scripts that keep running, but count on what was disabled. Only their maker can say what should become of them. */
export function warnOfLeftovers(scripts: ReadonlyArray<LuaSourceContainer>): Problem[] {
	return scripts.filter(isRunning).mapFiltered((source) => {
		const text = codeOf(source);
		const found = LEFTOVERS.find(([word]) => text.find(word, 1, true)[0] !== undefined);
		return found && problemWith(source, "old-script", found[1]);
	});
}
