import { section, setting } from "shared/settings/declare";
import { time } from "shared/util/format";
import { yesOrNo } from "shared/util/rules";

export const feature = {
	settings: {
		timer: section("Timer", {
			enabled: setting(true, yesOrNo, "Whether runs are timed."),
		}),
	},
	text: {
		best: (seconds: number | undefined) => (seconds === undefined ? "No best yet" : `Best ${time(seconds)}`),
	},
};

declare module "shared/feature" {
	interface Features {
		timer: typeof feature;
	}
}
