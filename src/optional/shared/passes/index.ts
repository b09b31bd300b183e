import { GRANTS } from "optional/libraries/shared/rewards/grants";
import { inspectReward } from "optional/libraries/shared/rewards/read";
import { Tag } from "shared/course/tags";
import type { Inspection } from "shared/feature";
import { explained, section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { ID, numberFrom, optional, textUpTo } from "shared/util/rules";
import { sentence } from "shared/words";
import { checkDoor, onSale, type Pass } from "./pass";

const PASS = {
	id: explained(ID, "The pass's id. With 0 it is hidden."),
	name: explained(textUpTo(50), "What players and doors know it as. If this is empty, it is its name in the Explorer."),
	coinMultiplier: explained(
		live(optional(numberFrom(1, 1000))),
		"How many times as much a coin is worth to its owners.",
	),
	grants: live(GRANTS),
};

function inspect(inspection: Inspection): void {
	const { passes, purchases } = inspection.config as { passes: Pass[]; purchases?: { doubleCoinsPass: number } };
	for (const { name, grants } of onSale(passes)) inspectReward(inspection, grants, `The pass ${name}`);
	const twin = onSale(passes).find(({ id }) => id === purchases?.doubleCoinsPass);
	if (twin) {
		const path = `The pass ${twin.name}`;
		const message = `${path} is also purchases.doubleCoinsPass, so the shop sells it twice and both multiply coins. Empty doubleCoinsPass.`;
		inspection.report({ severity: "warning", code: "bad-config", path, message });
	}
	for (const door of inspection.tagged(Tag.passDoor)) checkDoor(door, passes, inspection.report);
}

export const feature = {
	settings: {
		passes: section(
			"Passes",
			setting<Pass[]>(
				[],
				{ each: PASS, unique: "id", noun: "Pass", example: "VIP", isStrict: true },
				"Your own passes. The shop sells them.",
			),
		),
	},
	text: {
		passes: {
			title: "Passes",
			door: sentence("This door needs the {pass} pass."),
			look: "See it",
			notSold: "That pass is not on sale now.",
		},
	},
	inspect,
};

declare module "shared/feature" {
	interface Features {
		passes: typeof feature;
	}
}
