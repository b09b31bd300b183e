import { t } from "@rbxts/t";
import { section, setting } from "shared/settings/declare";
import { oneOf, optional, textUpTo } from "shared/util/rules";
import type { ImportSource } from "./source";

const SOURCE = {
	name: textUpTo(50),
	store: textUpTo(50),
	scope: optional(textUpTo(50)),
	key: optional({ check: t.match("{UserId}"), wants: "text with {UserId} in it" }),
	layout: optional(oneOf("ordered", "dataStore2")),
	strategy: optional(oneOf("newPlayers", "keepBetter", "overwrite", "everyJoin", "manual")),
	convert: { check: t.callback, wants: "a function" },
};

export const feature = {
	settings: {
		imports: section(
			"Imports",
			{
				sources: setting<ImportSource[]>(
					[],
					{ each: SOURCE, unique: "name" },
					"Where the game kept its saves before it used this starter.",
				),
			},
			{ needsCode: true },
		),
	},
};

declare module "shared/feature" {
	interface Features {
		imports: typeof feature;
	}
}
