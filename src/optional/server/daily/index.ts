import { coinsMoved } from "server/coins/economy";
import { spendFor } from "server/players/spend-for";
import { add, raise, set } from "server/saves";
import { config } from "shared/config";
import { type DailyReward, dailyReward } from "optional/shared/daily/reward";
import { remotes } from "shared/remotes";

// A spend and not a change: it is decided on the stored save, so two servers cannot both pay it.
function claim(player: Player): void {
	const time = os.time();
	let paid = 0;
	const isPaid = spendFor(player, ({ DailyDay, DailyStreak }) => {
		const reward: DailyReward | undefined = dailyReward(DailyDay, DailyStreak, time);
		paid = reward?.coins ?? paid;
		return reward && [raise("DailyDay", reward.day), set("DailyStreak", reward.streak), add("Coins", reward.coins)];
	});
	if (isPaid) coinsMoved.fire(player, paid, Enum.AnalyticsEconomyTransactionType.TimedReward, "daily");
}

export function startDaily(): void {
	if (config.daily.enabled) remotes.claimDaily.listen(claim);
}
