import { t } from "@rbxts/t";
import { SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { AMOUNT, yesOrNo } from "shared/util/rules";
import { sentence } from "shared/words";

export const feature = {
	settings: {
		daily: section("Daily reward", {
			enabled: setting(true, yesOrNo, "Whether there is a daily reward."),
			coins: setting(
				[5, 10, 15, 20, 30],
				live({ each: AMOUNT, atLeast: 1 }),
				"The coins for each day of a streak, such as 5, 10, 20. The last goes on for ever.",
			),
		}),
	},
	text: {
		daily: {
			title: "Daily reward",
			day: sentence("Day {day}"),
			streak: sentence("Days in a row: {days}"),
			take: sentence("Claim {coins} coins"),
			taken: "Come back tomorrow",
			claim: (coins: number | undefined): string =>
				coins === undefined ? feature.text.daily.taken : feature.text.daily.take(coins),
			rewardChanged: sentence("The reward is now {coins} coins. Press again to claim it."),
		},
	},
	remotes: () => ({
		claimDaily: new ToServer("ClaimDaily", t.none, SPENDING),
	}),
};

declare module "shared/feature" {
	interface Features {
		daily: typeof feature;
	}
}
