import { isRunning, sourceOf } from "../foreign-scripts";

export interface Rival {
	readonly path: string;
	readonly reason: string;
}

function withoutComments(source: string): string {
	return source.gsub("%-%-%[(=*)%[.-%]%1%]", "")[0].gsub("%-%-[^\n]*", "")[0];
}

/** Why a script would fight ours, if it would. One that only reads the leaderstats, such as a shop, would not. */
function quarrelOf(source: LuaSourceContainer, pads: ReadonlySet<Instance>): string | undefined {
	const text = withoutComments(sourceOf(source)).lower();
	const has = (...patterns: string[]): boolean => patterns.some((pattern) => text.match(pattern)[0] !== undefined);
	const isOnPad =
		pads.has(source.Parent!) ||
		pads.has(source.Parent!.Parent!) ||
		(source.Parent!.GetChildren().size() <= 4 && source.Parent!.GetChildren().some((child) => pads.has(child)));
	const movesPlayers = has("pivotto", "moveto", "setprimarypartcframe", "%.cframe%s*=", "%.position%s*=");

	if (has("name%s*=%s*[\"']leaderstats[\"']")) return "it makes its own leaderstats";
	if (has("respawnlocation%s*=")) return "it sets RespawnLocation";
	if (isOnPad && has("touched") && has("checkpoint", "stage", "spawn", "leaderstats", "%.team", "level"))
		return "it handles touches of a checkpoint";
	if (has("checkpoint", "stage") && has("characteradded") && movesPlayers) return "it moves players to a checkpoint";
	if (has("checkpoint") && has("touched") && has("gettagged", "getchildren", "getdescendants"))
		return "it handles touches of the checkpoints";
}

/** Switches off the old checkpoint and leaderstat scripts. Nothing is deleted. */
export function disableRivals(scripts: ReadonlyArray<LuaSourceContainer>, pads: ReadonlySet<Instance>): Rival[] {
	return scripts.mapFiltered((source) => {
		const reason = isRunning(source) ? quarrelOf(source, pads) : undefined;
		if (reason === undefined) return undefined;
		(source as BaseScript).Disabled = true;
		return { path: source.GetFullName(), reason };
	});
}
