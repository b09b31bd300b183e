import { Workspace } from "@rbxts/services";
import { midnightBefore, PLAYING_SINCE, secondsPlayedToday } from "optional/shared/gifts/playtime";
import { raise, saves } from "server/saves";
import { config } from "shared/config";
import { isPresent, onPlayer } from "shared/util/lifecycle";

/** The most playtime that a crash can lose, beyond the autosave's share. */
const SAVE_SECONDS = 60;

/** @internal */
export function now(): number {
	return math.floor(Workspace.GetServerTimeNow());
}

/** @internal */
export function secondsPlayed(player: Player, time: number): number {
	return secondsPlayedToday((player.GetAttribute(PLAYING_SINCE) as number | undefined) ?? time, time);
}

function secondsSaved(player: Player, time: number): number {
	return math.max(0, saves.read(player).ObbyPlaytime - midnightBefore(time));
}

/** It only raises the number, so that being on two servers at once counts once. */
function savePlaytime(player: Player): void {
	const time = now();
	const [saved, played] = [secondsSaved(player, time), secondsPlayed(player, time)];
	const isNeeded = played > saved && config.gifts.some(({ minutes }) => minutes * 60 > saved);
	if (isNeeded) saves.change(player, raise("ObbyPlaytime", midnightBefore(time) + played));
}

/** @internal Counts from when the save has loaded, and carries on from the day's earlier visits. */
export function startClock(): void {
	saves.closing.connect(savePlaytime);
	onPlayer((player) => {
		if (!saves.get(player)) return;
		player.SetAttribute(PLAYING_SINCE, now() - secondsSaved(player, now()));
		while (task.wait(SAVE_SECONDS) > 0 && isPresent(player)) savePlaytime(player);
	});
}
