import { section, setting } from "shared/settings/declare";
import { ID } from "shared/util/rules";

export const feature = {
	settings: {
		badges: section("Badges", {
			finish: setting(0, ID, "The id of the badge for finishing Main. In a place with no Main, it takes every course."),
			tiers: setting<Record<string, number | undefined>>(
				{ Lagoon: 0, Dunes: 0, Crystal: 0, Starlight: 0 },
				{ each: ID, keyed: true },
				"The id of the badge for reaching this tier.",
			),
		}),
		courseBadges: section("Course badges", {
			finish: setting<Record<string, number | undefined>>(
				{ Sprint: 0, Tower: 0 },
				{ each: ID, keyed: true },
				"The id of the badge for finishing this course.",
			),
		}),
	},
};

declare module "shared/feature" {
	interface Features {
		badges: typeof feature;
	}
}
