import { section, setting } from "shared/settings/declare";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		invite: section("Invites", {
			enabled: setting(false, yesOrNo, "Whether the menu has a button that invites friends."),
		}),
	},
	text: {
		invite: { title: "Invite friends" },
	},
};

declare module "shared/feature" {
	interface Features {
		invite: typeof feature;
	}
}
