/// <reference types="@rbxts/testez/globals" />
import { deepCopy, deepEqual } from "shared/util/tables";
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { configOf, scenarios } from "tools/testing/scenario";
import { publish } from "./support";

const FEATURES = [
	"live",
	"shop",
	"coils",
	"daily",
	"free-skip",
	"purchases",
	"rebirth",
	"codes",
	"gifts",
	"group",
	"passes",
];
const rows = [
	...lune.fs.readFile("docs/first-week.md").gmatch("\n| `(obby_[%w_]+)`[^\n]*| `([^`]+)` *|"),
] as string[][];

export = () => {
	const scenario = scenarios(it, threeStages, ...FEATURES);

	scenario("docs/first-week.md lists every live key, and each example works as a String", (obby) => {
		const server = obby.start({
			config: (config) => {
				config.shop.trails = config.shop.trails.filter(({ id }) => id !== "custom");
				config.group = { id: 7, grants: { Coins: 1 } };
				config.passes = [{ id: 123, name: "VIP", grants: {} }];
			},
		});
		const { allKeys } = server.require<typeof import("optional/shared/live/keys")>(
			"ReplicatedStorage.ObbyShared.optional.live.keys",
		);
		const liveKeys = allKeys().mapFiltered(({ key, rules }) => ("isLive" in rules ? key : undefined));
		expectSame(liveKeys.sort(), [...rows.map(([key]) => key), "obby_shop_trails_flame_price"].sort());

		for (const [key, example] of rows) {
			const before = deepCopy(configOf(server));
			publish(obby, { [key]: example });
			expectSame([key, deepEqual(configOf(server), before), server.warnings()], [key, false, []]);
		}
	});
};
