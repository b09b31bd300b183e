import { isStage, SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { numberFrom, yesOrNo } from "shared/util/rules";
import { sentence } from "shared/words";

/** Short enough for a button: "29:59", or from an hour on "2 h". */
function clock(seconds: number): string {
	return seconds >= 3600
		? feature.text.freeSkip.hours(math.ceil(seconds / 3600))
		: "%d:%02d".format(seconds.idiv(60), seconds % 60);
}

export const feature = {
	settings: {
		freeSkip: section("Free skip", {
			enabled: setting(true, yesOrNo, "Whether players get a free skip now and then."),
			everyMinutes: setting(
				30,
				live(numberFrom(1, 100_000)),
				"The wait between two free skips. It runs on while a player is away.",
			),
		}),
	},
	text: {
		freeSkip: {
			ready: "Free",
			countdown: clock,
			hours: sentence("{hours} h"),
			notYet: sentence("Your next free skip is in {time}."),
			wait: (seconds: number): string => feature.text.freeSkip.notYet(clock(seconds)),
			notHere: "A free skip does not lead to the finish.",
			// These are for a page of your own. The game has none.
			title: "Free skip",
			about: (minutes: number) => `Skip one stage for free every ${minutes} minutes.`,
			take: "Skip this stage",
			unused: ["title", "take"],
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
