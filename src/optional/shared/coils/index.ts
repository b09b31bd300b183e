import { t } from "@rbxts/t";
import { SPENDING } from "shared/net/guards";
import { ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { AMOUNT, ID, numberFrom, yesOrNo } from "shared/util/rules";
import { sentence } from "shared/words";

export const feature = {
	settings: {
		coils: section("Coils", {
			enabled: setting(true, yesOrNo, "Whether coils are sold. A run with one sets no best time."),
			speed: {
				price: setting(150, live(AMOUNT), "The speed coil's price, in coins. With 0, only its pass gives it."),
				pass: setting(0, ID, "The id of a pass that gives the speed coil."),
				walkSpeed: setting(28, numberFrom(1, 200), "How fast the speed coil makes a player."),
			},
			gravity: {
				price: setting(200, live(AMOUNT), "The gravity coil's price, in coins. With 0, only its pass gives it."),
				pass: setting(0, ID, "The id of a pass that gives the gravity coil."),
				gravityShare: setting(0.4, numberFrom(0.1, 1), "How much of gravity pulls on whoever holds the gravity coil."),
			},
		}),
	},
	text: {
		coils: {
			title: "Coils",
			about: "Hold one to run faster or float. A run in which you hold one sets no best time.",
			names: { speed: "Speed coil", gravity: "Gravity coil" },
			price: sentence("{price} coins"),
			yours: "Yours",
			forSale: (name: string, price: number): string => `${name}\n${feature.text.coils.price(price)}`,
			owned: (name: string): string => `${name}\n${feature.text.coils.yours}`,
			/** For a card of your own. */
			forRobux: (name: string) => `${name}\nfor Robux`,
			withdrawn: "That is no longer sold for coins. You paid nothing.",
			priceChanged: sentence("The price is now {coins} coins. You paid nothing."),
		},
	},
	remotes: () => ({
		buyCoil: new ToServer("BuyCoil", t.literal("speed", "gravity"), SPENDING),
	}),
};

declare module "shared/feature" {
	interface Features {
		coils: typeof feature;
	}
}
