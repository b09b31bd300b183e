import { section, setting } from "shared/settings/declare";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		shiftLock: section("Shift lock", {
			enabled: setting(true, yesOrNo, "Whether phones and gamepads get a shift lock."),
		}),
	},
};

declare module "shared/feature" {
	interface Features {
		shiftLock: typeof feature;
	}
}
