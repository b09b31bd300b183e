import { t } from "@rbxts/t";
import { coinsMoved } from "server/coins/economy";
import { spendFor } from "server/players/spend-for";
import { add, raise, set } from "server/saves";
import { config } from "shared/config";
import { dailyReward } from "optional/shared/daily/reward";
import { remotes } from "shared/remotes";
import { text } from "shared/text";

// A spend and not a change: it is decided on the stored save, so two servers cannot both pay it.
function claim(player: Player, shownCoins = 0): void {
	// A write may be tried again later. It keeps the time and the rewards of this moment.
	const time = os.time();
	const { coins } = config.daily;
	let due = shownCoins;
	const isPaid = spendFor(player, ({ DailyDay, DailyStreak }) => {
		const reward = dailyReward(DailyDay, DailyStreak, time, coins);
		due = reward?.coins ?? due;
		if (!reward || due < shownCoins) return undefined;
		return [raise("DailyDay", reward.day), set("DailyStreak", reward.streak), add("Coins", reward.coins)];
	});
	if (isPaid) coinsMoved.fire(player, due, Enum.AnalyticsEconomyTransactionType.TimedReward, "daily");
	else if (due < shownCoins) remotes.notice.send(player, text.daily.rewardChanged(due));
}

export function startDaily(): void {
	if (config.daily.enabled)
		remotes.claimDaily.listenWithShown(t.number, (player, _, shownCoins) => claim(player, shownCoins));
}
