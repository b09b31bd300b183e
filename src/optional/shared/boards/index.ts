import { section, setting } from "shared/settings/declare";
import { amount } from "shared/util/format";
import { numberFrom, wholeNumberFrom, yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		boards: section("Leaderboards", {
			enabled: setting(true, yesOrNo, "Whether parts that are tagged Leaderboard show scores."),
			rows: setting(10, wholeNumberFrom(1, 100), "How many players a board lists."),
			// Two boards, and a server may list five times a minute.
			refreshSeconds: setting(60, numberFrom(30), "How often a board is read again."),
		}),
	},
	text: {
		boards: {
			wins: "Most wins",
			bestTime: "Best times",
			empty: "Be the first!",
			unknownPlayer: "A player",
			finishes: (count: number) => `${amount(count)} finishes in all`,
		},
	},
};

declare module "shared/feature" {
	interface Features {
		boards: typeof feature;
	}
}
