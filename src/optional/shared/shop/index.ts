import { CLICKING, isName, SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { explained, section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { AMOUNT, hexColor, textUpTo, wholeNumberFrom, yesOrNo } from "shared/util/rules";
import { sentence } from "shared/words";

interface Trail {
	id: string;
	name: string;
	price: number;
	colors: string[];
}

const TRAIL = {
	id: textUpTo(50),
	name: explained(textUpTo(50), "What players see it as."),
	price: explained(live(AMOUNT), "Its price, in coins."),
	// Roblox allows a ColorSequence 20 colours.
	colors: explained(
		{ each: hexColor, atMost: 20 },
		"Its colours, such as ff0000, ffff00. With none, the player picks one.",
	),
};

export const feature = {
	settings: {
		shop: section("Trail shop", {
			enabled: setting(true, yesOrNo, "Whether there is a trail shop."),
			trails: setting<Trail[]>(
				[
					{ id: "mint", name: "Mint", price: 10, colors: ["69db7c"] },
					{ id: "flame", name: "Flame", price: 40, colors: ["ffd23f", "ff4d2e"] },
					{ id: "rainbow", name: "Rainbow", price: 120, colors: ["ff6b6b", "ffd23f", "69db7c", "4dabf7", "da77f2"] },
					{ id: "custom", name: "Your colour", price: 250, colors: [] },
				],
				{ each: TRAIL, unique: "id", noun: "Trail" },
				"The trails that are sold. Saves remember each by its id, which in Studio is its name.",
			),
			colors: setting(
				["ffffff", "ff6b6b", "ffa94d", "ffd23f", "69db7c", "3bc9db", "4dabf7", "9775fa", "f783ac", "adb5bd"],
				{ each: hexColor },
				"What there is to pick from for one's own trail, such as ff0000, 00ff00.",
			),
		}),
	},
	text: {
		shop: {
			title: "Trails",
			price: sentence("{price} coins"),
			putOn: "Put on",
			takeOff: "Take off",
			forSale: (name: string, price: number): string => `${name}\n${feature.text.shop.price(price)}`,
			owned: (name: string, isWorn: boolean): string =>
				`${name}\n${isWorn ? feature.text.shop.takeOff : feature.text.shop.putOn}`,
			chosen: "On",
			priceChanged: sentence("The price is now {coins} coins. You paid nothing."),
		},
	},
	remotes: () => ({
		buyTrail: new ToServer("BuyTrail", isName, SPENDING),
		equipTrail: new ToServer("EquipTrail", isName, CLICKING),
		setTrailColor: new ToServer("SetTrailColor", wholeNumberFrom(0, 1000).check, CLICKING),
	}),
};

declare module "shared/feature" {
	interface Features {
		shop: typeof feature;
	}
}
