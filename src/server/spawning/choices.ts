// Where a maker has chosen how players spawn, that stands. Where it cannot be known, they are told which setting says so.
import { Players } from "@rbxts/services";
import { config } from "shared/config";
import { onPlayer } from "shared/util/lifecycle";
import { warnOnce } from "shared/util/warn-once";

const ROBLOX_RESPAWN_SECONDS = 5;
const OUR_RESPAWN_SECONDS = 1;
/** A maker's scripts have begun by then. */
const START_SECONDS = 0.1;

const AUTO_LOADS_OFF =
	"Players.CharacterAutoLoads is off, but the game still gives players their bodies. " +
	"If your own script does that, as for a Play menu, turn off spawnOnJoin or respawnOnDeath under ObbySettings.spawning.";

const RESPAWNED_TWICE =
	"A script gave a player a new body just after the game had respawned them. " +
	"If it is there to respawn players, turn off respawnOnDeath under ObbySettings.spawning. For a longer wait, set respawnSeconds there.";

/** From now on the wait is Players.RespawnTime, so a script may change it at any moment. */
export function chooseRespawnTime(): void {
	const { respawnSeconds } = config.spawning;
	const isTheirs = Players.RespawnTime !== ROBLOX_RESPAWN_SECONDS;
	if (isTheirs && respawnSeconds === OUR_RESPAWN_SECONDS) return;
	if (isTheirs && math.abs(Players.RespawnTime - respawnSeconds) > 0.01) {
		warn(
			`Players.RespawnTime is ${Players.RespawnTime}, but the setting spawning.respawnSeconds is ${respawnSeconds}, and that counts. To use RespawnTime, put the setting back to ${OUR_RESPAWN_SECONDS}.`,
		);
	}
	Players.RespawnTime = respawnSeconds;
}

/** Roblox would spawn a player before their save has said where. */
export function stopAutoLoads(): void {
	const { spawnOnJoin, respawnOnDeath } = config.spawning;
	if (!spawnOnJoin && !respawnOnDeath) return;
	let isStopped = false;
	function stop(): void {
		if (isStopped) return;
		isStopped = true;
		if (!Players.CharacterAutoLoads && spawnOnJoin && respawnOnDeath) warn(AUTO_LOADS_OFF);
		Players.CharacterAutoLoads = false;
	}
	// As late as it can be, to see whether a script of the maker's turns it off.
	onPlayer(stop);
	task.delay(START_SECONDS, stop);
}

export function warnOfSecondRespawn(): void {
	warnOnce(RESPAWNED_TWICE);
}
