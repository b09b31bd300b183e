import { Players } from "@rbxts/services";
import { allKeys, type Key } from "optional/shared/live/keys";
import { saves } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { configChanged, isLive, setLiveValue } from "shared/settings/live";
import { onPlayer } from "shared/util/lifecycle";
import { deepEqual } from "shared/util/tables";
import { warnOnce } from "shared/util/warn-once";
import { readConfig } from "./read-config";
import { followConfigs } from "./snapshot";
import { warnOfWrongKeys } from "./wrong-keys";

/** What each config held when it was last good. */
const lastGood = new Map<string, unknown>();
/** The values in force that clients may know. */
const forClients = new Map<string, unknown>();

/** Says whether it has changed the setting. */
function take(setting: Key, typed: unknown): boolean {
	const { key, holder, name, isSecret } = setting;
	if (deepEqual(typed, lastGood.get(key))) return false;
	const reading = typed === undefined ? undefined : readConfig(setting, typed);
	if (reading && !reading.faults.isEmpty()) {
		for (const fault of reading.faults) warnOnce(fault);
		return false;
	}
	lastGood.set(key, typed);
	setLiveValue(holder, name, reading?.value);
	if (!isSecret) forClients.set(key, reading?.value);
	return true;
}

function tell(player: Player): void {
	remotes.liveValues.send(player, forClients as Map<string, defined>);
}

function takeAll(snapshot: ConfigSnapshot): void {
	let hasChanged = false;
	for (const setting of allKeys()) {
		if (isLive(setting.rules) && take(setting, snapshot.GetValue(setting.key))) hasChanged = true;
	}
	if (!hasChanged) return;
	configChanged.fire();
	Players.GetPlayers().forEach(tell);
}

function follow(): void {
	const snapshot = followConfigs((latest) => {
		takeAll(latest);
		warnOfWrongKeys(latest);
	});
	// A reward may have been refused for naming this field.
	saves.defined.connect(() => takeAll(snapshot));
}

/** Lays Roblox's Configs over the settings that are marked `live`. A place that is not published has none. */
export function startLive(): void {
	if (!config.live.enabled || game.GameId === 0) return;
	onPlayer((player) => forClients.isEmpty() || tell(player));
	task.spawn(follow);
}
