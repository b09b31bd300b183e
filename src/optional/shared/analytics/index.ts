import { section, setting } from "shared/settings/declare";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		analytics: section("Analytics", {
			enabled: setting(
				true,
				yesOrNo,
				"Whether Roblox's dashboard is told how far players get, where they die and quit, and how coins flow.",
			),
		}),
	},
};

declare module "shared/feature" {
	interface Features {
		analytics: typeof feature;
	}
}
