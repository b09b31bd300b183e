import { config } from "shared/config";

const DAY_SECONDS = 24 * 60 * 60;

export interface DailyReward {
	readonly day: number;
	readonly streak: number;
	readonly coins: number;
}

/** What can be claimed at a Unix time, if anything. A day begins at midnight UTC, and a missed one ends the streak. */
export function dailyReward(
	lastDay: number,
	lastStreak: number,
	time: number,
	coins = config.daily.coins,
): DailyReward | undefined {
	const day = time.idiv(DAY_SECONDS);
	if (day <= lastDay) return undefined;
	const streak = day === lastDay + 1 ? lastStreak + 1 : 1;
	return { day, streak, coins: coins[math.min(streak, coins.size()) - 1] };
}
