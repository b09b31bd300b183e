import { applySettings, config, deepCopy, problemWith, type Report } from "shared/for-tools";
import { codeOf, isLive, mentions } from "tools/check/foreign-scripts";
import { settingsOf } from "tools/settings/blanks";

const LOADS = "[:.]loadcharacter";
const HAND_OVER =
	"To spawn them yourself, turn off the setting spawning.spawnOnJoin for the first body, or spawning.respawnOnDeath for those after a death, or both.";

/** The names of the functions in which a body is loaded. */
function loadersIn(code: string): string[] {
	const names: string[] = [];
	for (const [before] of code.gmatch(`(.-)${LOADS}`)) {
		const [name] = (before as string).match(".*function%s+[%w_.:]-([%w_]+)%s*%(");
		if (name !== undefined) names.push(`%f[%w_]${name}%f[^%w_]`);
	}
	return names;
}

function respawnsOnDeath(code: string): boolean {
	if (!mentions(code, LOADS)) return false;
	if (mentions(code, `%.died:wait%(%).-${LOADS}`)) return true;
	const loaders = loadersIn(code);
	for (const [handler] of code.gmatch("%.died%s*:%s*%a+%s*(%b())")) {
		if (mentions(handler as string, LOADS, ...loaders)) return true;
	}
	return false;
}

/** Names a maker's own spawning that the game would work against. */
export function checkSpawning(place: DataModel, scripts: ReadonlyArray<LuaSourceContainer>, report: Report): void {
	const settings = deepCopy(config);
	applySettings(settingsOf(place), settings);
	const { spawnOnJoin, respawnOnDeath } = settings.spawning;
	if (!respawnOnDeath) return;

	const players = place.GetService("Players");
	const rest = `CharacterAutoLoads off, but the game spawns players all the same. ${HAND_OVER}`;
	if (spawnOnJoin && !players.CharacterAutoLoads) report(problemWith(players, "own-spawning", `has ${rest}`));
	for (const source of scripts.filter(isLive)) {
		const code = codeOf(source);
		if (spawnOnJoin && mentions(code, "%.characterautoloads%s*=%s*false"))
			report(problemWith(source, "own-spawning", `turns ${rest}`));
		else if (respawnsOnDeath(code)) {
			const twice =
				"loads a new body when a player dies, and so does the game. Turn off the setting spawning.respawnOnDeath, or delete that part of the script.";
			report(problemWith(source, "own-spawning", twice));
		}
	}
}
