import { Workspace } from "@rbxts/services";
import { config } from "./config";

/** Attributes of a player. The first is there while the clock runs: the server time at which it would have read 0. */
export const RUN_ZERO_AT = "RunZeroAt";
export const RUN_STOPPED_AT = "RunStoppedAt";

/** What a player's run clock reads now. */
export function runSecondsOf(player: Player): number {
	const zeroAt = player.GetAttribute(RUN_ZERO_AT) as number | undefined;
	return zeroAt === undefined
		? ((player.GetAttribute(RUN_STOPPED_AT) as number | undefined) ?? 0)
		: math.max(0, Workspace.GetServerTimeNow() - zeroAt);
}

export function isRunClockRunning(player: Player): boolean {
	return player.GetAttribute(RUN_ZERO_AT) !== undefined;
}

/** On a player: their best time on this course. */
export const BEST_SECONDS = "BestSeconds";

/** Calls back when a player's best time changes: for a record, and also when their save loads or is restored. */
export function onBestTimeChanged(
	player: Player,
	onChange: (seconds: number | undefined) => void,
): RBXScriptConnection {
	const changed = player.GetAttributeChangedSignal(BEST_SECONDS);
	return changed.Connect(() => onChange(player.GetAttribute(BEST_SECONDS) as number | undefined));
}

/** The timer is an optional feature, so its settings may be gone. */
export function isTimerOn(): boolean {
	return (config as { timer?: { enabled: boolean } }).timer?.enabled === true;
}
