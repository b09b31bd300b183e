import { t } from "@rbxts/t";
import { ToClient } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		live: section("Live changes", {
			enabled: setting(true, yesOrNo, "Whether Roblox's Configs can change prices and rewards without a publish."),
		}),
	},
	remotes: () => ({
		liveValues: new ToClient("LiveValues", t.map(t.string, t.any)),
	}),
};

declare module "shared/feature" {
	interface Features {
		live: typeof feature;
	}
}
