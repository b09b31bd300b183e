import { GRANTS, type Grants } from "optional/libraries/shared/rewards/grants";
import { inspectReward } from "optional/libraries/shared/rewards/read";
import type { Inspection } from "shared/feature";
import { CLICKING, isName } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { explained, section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { textUpTo, wholeNumberFrom } from "shared/util/rules";
import { sentence } from "shared/words";

/** @internal */
export interface Gift {
	/** Saves remember it by this. */
	readonly name: string;
	readonly minutes: number;
	readonly grants: Grants;
}

const GIFT = {
	name: textUpTo(50),
	minutes: explained(wholeNumberFrom(1, 600), "How many minutes of play in one day it takes."),
	grants: { ...GRANTS, atLeast: 1 },
};

function inspect(inspection: Inspection): void {
	const { gifts } = inspection.config as { gifts: Gift[] };
	for (const { name, grants } of gifts) inspectReward(inspection, grants, `The gift ${name}`);
}

export const feature = {
	settings: {
		gifts: section(
			"Playtime gifts",
			setting<Gift[]>(
				[],
				live({ each: GIFT, unique: "name", noun: "Gift", example: "Gift 1", isStrict: true }),
				"A player can claim each gift once a day, when they have played for its minutes on that day.",
			),
		),
	},
	text: {
		gifts: {
			title: "Gifts",
			about: "These open as you play. There are new ones each day.",
			waiting: sentence("In {minutes} min"),
			claim: "Claim",
			claimed: "Claimed",
			changed: "The reward has changed. Look at it, and claim it again.",
			unavailable: "That did not work. Try again later.",
		},
	},
	remotes: () => ({
		claimGift: new ToServer("ClaimGift", isName, CLICKING),
	}),
	inspect,
};

declare module "shared/feature" {
	interface Features {
		gifts: typeof feature;
	}
}
