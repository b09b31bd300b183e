import { GRANTS, type Grants } from "optional/libraries/shared/rewards/grants";
import { inspectReward } from "optional/libraries/shared/rewards/read";
import type { Inspection } from "shared/feature";
import { isStage, SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { explained, section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { amount } from "shared/util/format";
import { ID, textUpTo, wholeNumberFrom } from "shared/util/rules";

interface Product {
	readonly id: number;
	readonly name: string;
	readonly grants: Grants;
}

const PRODUCT = {
	id: explained(ID, "The developer product's id. With 0 it is hidden."),
	name: explained(textUpTo(50), "What its button says."),
	grants: { ...GRANTS, atLeast: 1 },
};

function inspect(inspection: Inspection): void {
	const { products } = (inspection.config as { purchases: { products: Product[] } }).purchases;
	for (const { id, grants } of products) if (id !== 0) inspectReward(inspection, grants, `The product ${id}`);
}

export const feature = {
	settings: {
		purchases: section("Robux", {
			products: setting<Product[]>(
				[
					{ id: 0, name: "Buy 1 skip", grants: { Skips: 1 } },
					{ id: 0, name: "Buy 10 skips", grants: { Skips: 10 } },
				],
				{ each: PRODUCT, unique: "id", noun: "Product" },
				"The developer products. Never remove one that has been sold.",
			),
			doubleCoinsPass: setting(0, ID, "The id of the pass that doubles coins."),
			offerSkipAfterDeaths: setting(
				5,
				live(wholeNumberFrom(0)),
				"After so many deaths on a stage, a skip is offered. 0 never offers one.",
			),
		}),
	},
	text: {
		purchases: {
			title: "Skips and passes",
			offer: "Stuck? You can skip this stage.",
			skip: "Skip",
			credits: (skips: number) => (skips < 100 ? `x${skips}` : "x99+"),
			pass: "Double coins",
			// These are for a page of your own.
			useSkip: (skips: number) => `Skip this stage (you have ${amount(skips)})`,
			doubleCoins: (isOwned: boolean) => (isOwned ? "Double coins: yours" : "Buy double coins"),
		},
	},
	remotes: () => ({
		skip: new ToServer("Skip", isStage, SPENDING),
	}),
	inspect,
};

declare module "shared/feature" {
	interface Features {
		purchases: typeof feature;
	}
}
