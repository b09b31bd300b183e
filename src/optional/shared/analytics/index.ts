import { section, setting } from "shared/settings/declare";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		analytics: section("Analytics", {
			enabled: setting(true, yesOrNo, "Whether Roblox's dashboard gets the funnel of stages and the flow of coins."),
		}),
	},
};

declare module "shared/feature" {
	interface Features {
		analytics: typeof feature;
	}
}
