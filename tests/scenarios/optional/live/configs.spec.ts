/// <reference types="@rbxts/testez/globals" />
import { OUTAGE, type Trouble } from "tools/engine/cloud/cloud";
import { runLuau } from "tools/testing/bare";
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, tenStages } from "tools/testing/places";
import { configOf, type Obby, scenarios, STORE } from "tools/testing/scenario";
import { publish, remove } from "./support";

const MULTIPLIER = "obby_coins_multiplier";
const DAILY = "obby_daily_coins";
const PRICE = "obby_shop_trails_mint_price";

const configCalls = (obby: Obby) => obby.cloud.calls.filter(({ target }) => target === "ConfigService").size();
const failConfigs = (obby: Obby, trouble?: Trouble) =>
	(obby.cloud.trouble = ({ target }) => (target === "ConfigService" ? trouble : undefined));

interface Kind {
	readonly key: string;
	readonly read: (obby: Obby) => unknown;
	readonly good: defined;
	/** What was typed, and what it means. */
	readonly understood: Array<[defined, defined]>;
	/** What was typed, and a part of the warning. */
	readonly refused: Array<[defined, string]>;
}

const KINDS: Record<string, Kind> = {
	"a price": {
		key: PRICE,
		read: (obby) => configOf(obby.server()).shop.trails[0].price,
		good: 7,
		understood: [
			["25", 25],
			[" 1,000 ", 1000],
			["１２", 12],
			[0, 0],
			["", 10],
		],
		refused: [
			[-5, "is -5, but must be a whole number from 0"],
			[2.5, "is 2.5, but must be a whole number"],
			[1e300, "but must be a whole number"],
			["ten", `is "ten"`],
			["20 coins", `is "20 coins"`],
			["1.000", "could be 1 or 1000"],
			[false, "is false"],
			[{ price: 5 }, "is JSON, but must be a whole number"],
			[`5${" ".rep(99_000)}5`, "more than 1000 characters"],
		],
	},
	"a multiplier": {
		key: MULTIPLIER,
		read: (obby) => configOf(obby.server()).coins.multiplier,
		good: 3,
		understood: [
			[1.5, 1.5],
			["2,5", 2.5],
		],
		refused: [
			[0, "is 0, but must be a number from 1 to 1000"],
			[1001, "is 1001"],
			["x2", `is "x2"`],
			["200%", `is "200%"`],
			["nan", `is "nan"`],
			["inf", `is "inf"`],
			[true, "is true"],
			[[2], "is JSON"],
		],
	},
	"a list of rewards": {
		key: DAILY,
		read: (obby) => configOf(obby.server()).daily.coins,
		good: [7, 8],
		understood: [
			["1, 2, 3", [1, 2, 3]],
			[50, [50]],
			["[4, 5]", [4, 5]],
			[
				["6", 7],
				[6, 7],
			],
			[
				[12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1],
				[12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1],
			],
			[[], [5, 10, 15]],
		],
		refused: [
			[[5, -1], "one item is -1"],
			["5, ten", `one item is "ten"`],
			["1,500", "could be"],
			["[5, 10", "not valid JSON"],
			["[5, null, 10]", "a list with a gap"],
			[[[5], [10]], "but must be a whole number"],
			[{ day1: 5, day2: 10, day3: 15 }, "must be a list"],
			[[[[[[[[1]]]]]]], "levels of brackets"],
			[table.create(5000, 1), "more than 500 entries"],
			[true, "is true"],
		],
	},
};

export = () => {
	const scenario = scenarios(it, tenStages, "live");

	scenario("the multiplier changes while the server runs, and goes back once its key is deleted", (obby) => {
		const visitor = obby.join().dropOn("Coin1");
		publish(obby, { [MULTIPLIER]: 3 });
		expect(visitor.dropOn("Coin2").coins()).to.equal(4);
		publish(obby, { obby_coins_defaultValue: 10 });
		expect(visitor.dropOn("Coin3").coins()).to.equal(34);
		remove(obby, MULTIPLIER);
		expect(visitor.dropOn("Coin4").coins()).to.equal(44);
		expectSame(obby.server().warnings(), []);
	});

	scenario(
		"a config wins over ObbySettings, which is what a deleted key goes back to",
		(obby) => {
			obby.cloud.configs.publish({ [MULTIPLIER]: 5 });
			// Not obby.start, which would pin the settings.
			obby.startServer();
			const visitor = obby.join();
			expect(visitor.dropOn("Coin1").coins()).to.equal(5);
			remove(obby, MULTIPLIER);
			expectSame([visitor.dropOn("Coin2").coins(), configOf(visitor.client()).coins.multiplier], [7, 2]);
		},
		placeOf((studio) => studio.row(3).set("coins", { multiplier: 2, defaultValue: 1 })),
	);

	for (const [name, { key, read, good, understood, refused }] of pairs(KINDS)) {
		const withShops = scenarios(it, tenStages, "live", "shop", "daily");

		withShops(`${name} is read as in ObbySettings`, (obby) => {
			obby.start();
			for (const [typed, meant] of understood) {
				publish(obby, { [key]: typed });
				expectSame([read(obby), obby.server().warnings()], [meant, []]);
			}
		});

		withShops(`${name} that is bad is named once, and the last good one stays`, (obby) => {
			obby.start();
			publish(obby, { [key]: good });
			refused.forEach(([typed, warning], index) => {
				publish(obby, { [key]: typed });
				publish(obby, { somethingElse: index });
				const warnings = obby.server().warnings();
				expectText(
					warnings[index],
					`Configs.${key} `,
					warning,
					"The last good value stays until you change that in Configs.",
				);
				expectSame([read(obby), warnings.size()], [good, index + 1]);
			});
		});
	}

	scenario("a bad value does not hold up the good one that came with it", (obby) => {
		obby.cloud.configs.publish({ [MULTIPLIER]: "lots", obby_coins_defaultValue: 4 });
		expect(obby.join().dropOn("Coin1").coins()).to.equal(4);
	});

	scenario("a testing value works, and one that no config could hold is refused", (obby) => {
		const visitor = obby.join();
		for (const value of ["4", "0 / 0", "Vector3.one", "workspace"]) {
			runLuau(obby.server(), `game:GetService("ConfigService"):SetTestingValue("${MULTIPLIER}", ${value}) return 1`);
			obby.run(1);
		}
		expectSame([visitor.dropOn("Coin1").coins(), obby.server().warnings().size()], [4, 3]);
	});

	scenario("a setting that is not live stays as it is, and the maker is told", (obby) => {
		obby.cloud.configs.publish({ obby_saves_storeName: "Other", obby_coins: { multiplier: 2 } });
		obby.join().dropOn("Coin1").leave();
		publish(obby, { "obby.coins.multiplier": 2, obby_coins_default_value: 2 });
		expectSame([configOf(obby.server()).saves.storeName, obby.record()!.Data.Coins], [STORE, 1]);
		expect(obby.server().warnings().size()).to.equal(4);
		expectText(
			obby.server().warnings().join("\n"),
			"Configs.obby_saves_storeName does nothing, because that cannot be changed while the game runs.",
			"Configs.obby_coins does nothing, because it is a group of settings.",
			`Configs.obby.coins.multiplier does nothing, because the game has no such key. Name it ${MULTIPLIER}.`,
			"Name it obby_coins_defaultValue.",
		);
	});

	const FAILURES: Record<string, Trouble> = { "is down": OUTAGE, "never answers": { seconds: math.huge } };
	for (const [how, trouble] of pairs(FAILURES)) {
		for (const failsQuietly of [false, true]) {
			scenario(`the game starts while the service ${how}${failsQuietly ? " quietly" : ""}, and catches up`, (obby) => {
				obby.cloud.configs.publish({ [MULTIPLIER]: 3 });
				obby.cloud.configs.failsQuietly = failsQuietly;
				failConfigs(obby, trouble);
				obby.join().dropOn("Coin1").leave(900);
				expectSame([obby.record()!.Data.Coins, obby.server().warnings().size()], [1, 1]);
				expectText(obby.server().warnings()[0], "Configs cannot be loaded");
				failConfigs(obby);
				obby.run(300);
				expect(obby.join().dropOn("Coin2").coins()).to.equal(4);
			});
		}

		scenario(`the last good value stays while the service ${how}`, (obby) => {
			obby.cloud.configs.publish({ [MULTIPLIER]: 3 });
			const visitor = obby.join();
			failConfigs(obby, trouble);
			publish(obby, { [MULTIPLIER]: 5 });
			expect(visitor.dropOn("Coin1").coins()).to.equal(3);
			failConfigs(obby);
			obby.run(16);
			expect(visitor.dropOn("Coin2").coins()).to.equal(8);
		});
	}

	scenario("a server asks once, and never if the feature is off or the place is not published", (obby) => {
		obby.cloud.configs.publish({ [MULTIPLIER]: 3 });
		const off = obby.start({ config: ({ live }) => (live.enabled = false) });
		const unpublished = obby.start({ studio: "unpublished" });
		obby.run(600);
		expectSame(
			[configCalls(obby), configOf(off).coins.multiplier, unpublished.warnings().join().find("Configs")[0]],
			[0, 1],
		);
		obby.start();
		obby.run(600);
		expect(configCalls(obby)).to.equal(1);
	});
};
