import { isStage, SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { numberFrom, yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		freeSkip: section("Free skip", {
			enabled: setting(true, yesOrNo, "Whether players get a free skip now and then."),
			everyMinutes: setting(
				30,
				numberFrom(1, 100_000),
				"The wait between two free skips. It runs on while a player is away.",
			),
		}),
	},
	text: {
		freeSkip: {
			title: "Free skip",
			about: (minutes: number) => `Skip one stage for free every ${minutes} minutes.`,
			take: "Skip this stage",
			wait: (seconds: number) => "Again in %d:%02d".format(seconds.idiv(60), seconds % 60),
			notHere: "Not on this stage",
		},
	},
	remotes: () => ({
		freeSkip: new ToServer("FreeSkip", isStage, SPENDING),
	}),
};

declare module "shared/feature" {
	interface Features {
		freeSkip: typeof feature;
	}
}
