import { t } from "@rbxts/t";
import { SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { numberFrom, yesOrNo } from "shared/util/rules";
import { sentence } from "shared/words";

export const feature = {
	settings: {
		rebirth: section("Rebirth", {
			enabled: setting(true, yesOrNo, "Whether a finish is a win, and players can start again for more coins."),
			multiplierStep: setting(
				1,
				live(numberFrom(0, 1000)),
				"Each rebirth adds this to the coin multiplier, which starts at 1.",
			),
		}),
	},
	text: {
		rebirth: {
			title: "Rebirth",
			standing: sentence("Wins: {wins}. Coins: x{multiplier}."),
			oneCourse: "A rebirth starts the course again, with its coins back. You keep all that you own.",
			mainCourse:
				"A rebirth starts the main course again, with its coins back. You keep your other courses, and all that you own.",
			everyCourse: "A rebirth starts every course again, with its coins back. You keep all that you own.",
			about: (wins: number, multiplier: number): string =>
				`${feature.text.rebirth.standing(wins, multiplier)}\n${feature.text.rebirth.oneCourse}`,
			notHere: "A tower has no rebirth",
			confirm: sentence("Start again for x{multiplier} coins"),
			locked: "Finish the course first",
			/** For a notice of your own. */
			offer: "Go again for more coins?",
			unused: ["offer"],
		},
	},
	remotes: () => ({
		rebirth: new ToServer("Rebirth", t.none, SPENDING),
	}),
};

declare module "shared/feature" {
	interface Features {
		rebirth: typeof feature;
	}
}
