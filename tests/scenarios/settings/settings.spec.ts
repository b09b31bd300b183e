/// <reference types="@rbxts/testez/globals" />

import { config } from "shared/config";
import { applySettings } from "shared/settings";
import { deepCopy } from "shared/util/tables";
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, Studio, todaysCode } from "tools/testing/places";
import { configOf, pinConfig, scenarios, type TestConfig } from "tools/testing/scenario";
import { checkGame } from "tools/place/check/game";
import { reread } from "tools/place/files";
import { graft } from "tools/place/graft";
import { addSettings, removeUnusedSettings, settingsOf } from "tools/settings/blanks";
import { signatureOf } from "tools/place/signature";

function applied(edit: (studio: Studio) => void) {
	const [studio, changed] = [new Studio(), deepCopy(config) as TestConfig];
	pinConfig(changed);
	edit(studio);
	const problems = applySettings(settingsOf(reread(studio.file)), changed).map(({ message }) => message);
	return { ...changed, problems };
}

export = () => {
	it("as it ships, it hides nothing of config.ts", () => {
		const [studio, changed] = [new Studio(), deepCopy(config) as TestConfig];
		changed.sounds.effects.coin = 5;
		const before = deepCopy(changed);
		addSettings(studio.file);
		expectSame([applySettings(settingsOf(studio.file), changed), changed], [[], before]);
	});

	it("takes values however they were typed", () => {
		const { coins, daily, operator, sounds, timer, ghost, shop, badges, problems } = applied((studio) => {
			studio
				.set("coins", { defaultValue: " 5 " })
				.set("daily", { coins: "1, 2;3  4," })
				.set("operator", { userIds: 42 });
			studio
				.set("sounds", { music: "rbxassetid://7, https://create.roblox.com/store/asset/88/Song-2" })
				.set("sounds.effects", { Coin: 9 });
			studio
				.set("timer", { enabled: false })
				.set("ghost", { enabled: "Off" })
				.set("shop", { colors: new Color3(1, 0, 0) });
			const tier = new Instance("IntValue");
			[tier.Name, tier.Value, tier.Parent] = ["Ice Cave", 12, settingsOf(studio.file)!.FindFirstChild("tiers", true)];
		});
		expectSame(problems, []);
		expectSame(
			[coins.defaultValue, daily.coins, operator.userIds, sounds.music, sounds.effects.coin],
			[5, [1, 2, 3, 4], [42], [7, 88], 9],
		);
		expectSame([timer.enabled, ghost.enabled, shop.colors, badges.tiers["Ice Cave"]], [false, false, ["ff0000"], 12]);
	});

	it("tells thousands from the commas of a list", () => {
		const coins = (typed: string) => applied((studio) => studio.set("daily", { coins: typed })).daily.coins;
		expectSame(["1,000, 2,500", "1,000", "5,100,200"].map(coins), [[1000, 2500], [1000], [5, 100, 200]]);
	});

	it("changes a listed thing by its id, and adds a new one", () => {
		const { shop, purchases, problems } = applied((studio) => {
			studio.set("shop.trails.mint", { price: 1 }).set("shop.trails.Gold", { price: 7, colors: "#ffd700" });
			studio.set("purchases.products.Rich", { Id: 55, coins: 500 });
		});
		expectSame([problems, shop.trails[0]], [[], { id: "mint", name: "Mint", price: 1, colors: ["69db7c"] }]);
		expectSame(
			shop.trails.find(({ id }) => id === "Gold"),
			{ id: "Gold", name: "Gold", price: 7, colors: ["#ffd700"] },
		);
		expectSame(purchases.products, [{ id: 55, name: "Rich", grants: { Coins: 500 } }]);
	});

	const WRONG: Array<[string, Record<string, AttributeValue>, string]> = [
		["coins", { defaultValue: -1 }, "ObbySettings.coins.defaultValue is -1, but must be a whole number from 0"],
		["coins", { value: 5 }, "coins.value is no setting. The settings here are defaultValue, multiplier."],
		["coinz", { defaultValue: 5 }, "ObbySettings.coinz is no setting"],
		["operator", { userIds: "builderman" }, 'is "builderman", but must be an id'],
		["operator", { userIds: "1,234,567" }, 'could be "1234567" or "1, 234, 567"'],
		["operator", { userIds: "156, builderman" }, 'one item is "builderman", but must be an id'],
		["daily", { coins: "100,200,300, 400" }, 'could be "100200300, 400" or "100, 200, 300, 400"'],
		["daily", { coins: "1,5; 2,5" }, 'could be "1.5, 2.5" or "1, 5, 2, 5"'],
		["daily", { coins: "5, -1, 20" }, 'one item is "-1"'],
		["boards", { rows: "1.000" }, "could be 1 or 1000"],
		["boards", { rows: "1,000" }, "but must be a whole number from 1 to 100"],
		["coins", { defaultValue: "rbxassetid://5" }, "but must be a whole number"],
		["badges", { finish: "1.23457E+11" }, "but must be an id"],
		["purchases.products.Pet", { id: "https://www.roblox.com/games/111/Obby-2", Coins: 5 }, "Type the id alone"],
		["timer", { enabled: Vector3.one }, "is a Vector3, but must be true or false"],
		["purchases.products.Pet", { Coins: 5 }, "Pet needs an attribute id"],
		["purchases.products.Pet", { id: 5 }, "Pet is not complete: its grants are all empty. Give it some Coins"],
		["shop.trails.New", { name: "New" }, "its price is missing"],
	];
	for (const [path, attributes, message] of WRONG) {
		it(`names a wrong setting and leaves it out: ${message}`, () => {
			const result = applied((studio) => studio.set(path, attributes));
			expectText(result.problems.join(), message);
			expectSame(
				{ ...result, problems: [] },
				applied(() => {}),
			);
		});
	}

	it("drops the spaces around a text, unless quotes hold them", () => {
		const read = (storeName: string) => applied((studio) => studio.set("saves", { storeName })).saves.storeName;
		expectSame([" Mine ", '"Mine "', '"Mine"', "Mine\u{A0}"].map(read), ["Mine", "Mine ", '"Mine"', "Mine\u{A0}"]);
	});

	it("check gives both readings", () => {
		const studio = new Studio().row(2).set("operator", { userIds: "1,234,567" });
		expectText(checkGame(studio.file, todaysCode()).problems[0].message, '"1234567" or "1, 234, 567"');
	});

	it("gives an older ObbySettings what it lacks, and changes nothing that it has", () => {
		const { file } = new Studio().set("coins", { defaultValue: 5 });
		const settings = settingsOf(file)!;
		settings.FindFirstChild("sounds")!.Destroy();
		settings.FindFirstChild("saves")!.SetAttribute("autosaveSeconds", undefined);
		expectSame([addSettings(file), addSettings(file)], [["saves.autosaveSeconds", "sounds"], []]);
		expect(settings.FindFirstChild("coins")!.GetAttribute("defaultValue")).to.equal(5);
	});

	it("takes out the empty section of a deleted feature, and keeps one that is filled in", () => {
		const { file } = new Studio().set("coins", {});
		const sections = { pets: "", hats: 5, capes: false };
		for (const [name, value] of pairs(sections)) {
			const section = new Instance("Configuration");
			section.Name = name;
			section.SetAttribute("enabled", value);
			section.Parent = settingsOf(file);
		}
		const words = settingsOf(file)!.FindFirstChild("text")!;
		const pets = new Instance("Configuration");
		[pets.Name, pets.Parent] = ["pets", words];
		expectSame(removeUnusedSettings(file), ["pets", "text.pets"]);
		// A group of words may be called "names", as what a product gives has names too.
		expectSame([words.GetAttribute("Coins") === undefined, words.FindFirstChild("daily") !== undefined], [true, true]);
		const isThere = (name: string) => settingsOf(file)!.FindFirstChild(name) !== undefined;
		expectSame(["pets", "hats", "capes", "coins"].map(isThere), [false, true, true, true]);
	});

	it("check reports it, and a build leaves it alone", () => {
		const studio = new Studio().row(2).set("coins", { defaultValue: "lots" });
		const before = signatureOf(settingsOf(studio.file)!);
		studio.roots.forEach((root) => root.Destroy());
		graft(studio.file, todaysCode());
		addSettings(studio.file);
		expect(signatureOf(settingsOf(studio.file)!)).to.equal(before);
		const [{ severity, code }] = checkGame(studio.file, todaysCode()).problems;
		expectSame([severity, code], ["error", "bad-config"]);
	});

	scenarios(it, undefined, "purchases")(
		"the game plays by it on both sides, warns of what is wrong, and uses up no receipt",
		(obby) => {
			const server = obby.startServer();
			const visitor = obby.join().dropOn("Coin1");
			const receipts = [55, 56].map((id) => obby.cloud.market.purchase(visitor.guest, id));
			obby.run(2);
			expectSame([visitor.coins(), receipts.map(({ state }) => state)], [505, ["granted", "open"]]);
			expect(configOf(visitor.client()).coins.defaultValue).to.equal(5);
			expectText(server.warnings()[0], "Broken");
		},
		placeOf((studio) => {
			studio.row(2).set("coins", { defaultValue: 5 }).set("purchases.products.Rich", { id: 55, Coins: 500 });
			studio.set("purchases.products.Broken", { id: 56, Coins: "many" }).serverScript("print(1)");
		}),
	);
};
