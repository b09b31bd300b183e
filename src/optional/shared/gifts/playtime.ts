import type { SaveData } from "shared/save-fields";

const DAY_SECONDS = 24 * 60 * 60;

/** @internal On a player: the time at which they would have begun, had all of today's play been one visit. */
export const PLAYING_SINCE = "ObbyPlayingSince";

/** @internal Days since 1970. A day begins at midnight UTC. */
export function dayOf(time: number): number {
	return time.idiv(DAY_SECONDS);
}

/** @internal */
export function midnightBefore(time: number): number {
	return dayOf(time) * DAY_SECONDS;
}

/** @internal */
export function secondsPlayedToday(playingSince: number, time: number): number {
	return math.max(0, time - math.max(playingSince, midnightBefore(time)));
}

/** @internal A server whose clock is behind finds a later day in the save, and then pays nothing. */
export function isClaimed(name: string, day: number, data: Pick<SaveData, "ObbyGiftDay" | "ObbyGifts">): boolean {
	return data.ObbyGiftDay > day || (data.ObbyGiftDay === day && data.ObbyGifts.has(name));
}
