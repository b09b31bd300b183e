/// <reference types="@rbxts/testez/globals" />
import { deepEqual } from "shared/util/tables";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { firstRelease, placeOf, release, type Studio } from "tools/testing/places";
import { configOf } from "tools/testing/scenario";
import { readBuilt } from "tools/place/files";
import { settingsOf } from "tools/settings/blanks";
import { setSource, sourceOf } from "tools/util/source";
import { courseWith, Desk } from "tools/testing/desk";

function retype(studio: Studio, path: string, ...edits: Array<[from: string, to: string]>): void {
	const module = at(studio, path);
	for (const [from, to] of edits) {
		const [text, count] = sourceOf(module as ModuleScript).gsub(from, to, 1);
		assert(count === 1, `${from} is not in ${path}`);
		setSource(module, text);
	}
}

const oldPlace = (edit: (studio: Studio) => void) => placeOf((studio) => edit(studio.row(3)), firstRelease);

/** With the ObbySettings that came with that release. */
function deskOf(version: string, edit: (studio: Studio) => void): Desk {
	function build(studio: Studio): void {
		const shipped = settingsOf(readBuilt(`${lune.toolsFolder}/releases/${version}/Obby.rbxl`));
		if (shipped) shipped.Clone().Parent = studio.file.GetService("ReplicatedStorage");
		edit(studio.row(3));
	}
	return new Desk(placeOf(build, () => release(version))());
}

const withConfig = (version: string, ...edits: Array<[from: string, to: string]>) =>
	deskOf(version, (studio) => retype(studio, "ObbyShared.config", ...edits));

function at(studio: Studio, path: string): Instance {
	const steps = path.split(".");
	const root = steps.shift();
	return steps.reduce(
		(parent, name) => parent.FindFirstChild(name)!,
		studio.roots.find(({ Name }) => Name === root)!,
	);
}

/** Updates, where exactly these things are listed first, and plays. */
function updated(desk: Desk, ...listed: string[]) {
	desk.press("Update");
	if (!listed.isEmpty()) {
		expectText(desk.words(), ...listed);
		const list = desk.studio.hands
			.look()
			.find(({ node }) => node.name === "Conflicts")!
			.node.get<string>("Text");
		assert(list.split("\n").size() === listed.size(), list);
		desk.press("Update");
	}
	expectText(desk.words(), "Updated.");
	const server = desk.studio.play();
	desk.world.run(5);
	expectSame(desk.world.faults, []);
	return server;
}

const edited = oldPlace((studio) => {
	retype(
		studio,
		"ObbyShared.config",
		["defaultValue = 1", "defaultValue=3 -- more"],
		["coin = 0", "coin = 92233720368547"],
		["ObbySaves", "MySaves"],
		["timer = {.-}", "timer = { enabled = false }"],
		["price = 40", "price = 45"],
		[
			"trails = {",
			`trails = { { id = "gold", name = "Gold", price = 0, colors = { "000100", "ffd700" } }, { id = "own", name = "Own", price = 1, colors = {} },`,
		],
		["products = {", `products = { { id = 77, name = "Cash", grants = { Coins = 500 } },`],
		["Lagoon = 0", "Lagoon = 55"],
		["userIds = {}", "userIds = { 1, 100 }"],
	);
	retype(studio, "ObbyShared.features.rebirth", ["^", "-- mine\n"]);
	const root = (name: string) => studio.roots.find(({ Name }) => Name === name)!;
	studio.script("Inside", root("ObbyServer"), `workspace:SetAttribute("Inside", true)`);
	studio.part("MyPiece", [0, 0, 0]).Parent = root("ObbyKit");
	root("ObbyKit").FindFirstChild("Coin")!.SetAttribute("Mine", true);
});

const clashing = oldPlace((studio) => {
	retype(
		studio,
		"ObbyShared.config",
		["sources = {}", `sources = { { name = "old" } }`],
		['"mint"', '"lime"'],
		["rows = 10", "rows = -1"],
		["Lagoon = 0", `["Höhle"] = 5`],
	);
	retype(studio, "ObbyShared.text", ["Stage ", "Etappe "]);
	const server = studio.roots.find(({ Name }) => Name === "ObbyServer")!;
	server.FindFirstChild("daily")!.Destroy();
	(server.FindFirstChild("main") as Script).Disabled = true;
	studio.script("api", server, "return 1", "ModuleScript");
});

const backedUp = ({ studio }: Desk, name: string) =>
	studio.service("ServerStorage").child("ObbyBackup")!.child("ObbyShared")!.child(name)!.get<string>("Source");

const state = ({ studio }: Desk) =>
	new Map([...studio.history.now()].map(([node, { parent, attributes }]) => [node.id, [parent?.id ?? 0, attributes]]));

export = () => {
	it("offers no update for today's code", () => {
		expect(contains(new Desk(courseWith()()).words(), "newer code")).to.equal(false);
	});

	for (const signals of ["deferred", "immediate"] as const) {
		it(`updates a place of the first release, with its config, scripts and pieces (${signals})`, () => {
			const desk = new Desk(edited(), {}, signals);
			const [before, pad] = [state(desk), desk.find("Pad2")];
			desk.press("Update");
			expectText(desk.words(), "now in ObbySettings");
			expect(contains(desk.words(), "newer code")).to.equal(false);
			const kit = desk.studio.game.GetService("ServerStorage").FindFirstChild("ObbyKit")!;
			expectSame(
				[
					desk.find("Pad2") === pad,
					kit.FindFirstChild("Coin")!.GetAttribute("Mine"),
					["MyPiece", "Zipline"].map((name) => kit.FindFirstChild(name) !== undefined),
				],
				[true, true, [true, true]],
			);
			expectText(backedUp(desk, "config"), "MySaves");

			const server = desk.studio.play();
			desk.world.run(5);
			expectSame(desk.world.faults, []);
			const { coins, sounds, saves, timer, shop, purchases, badges, operator, coils } = configOf(server);
			const trail = (id: string) => shop.trails.find((other) => other.id === id)!;
			expectSame(
				[
					coins.defaultValue,
					sounds.effects.coin,
					saves.storeName,
					timer.enabled,
					badges.tiers.Lagoon,
					operator.userIds,
					coils.enabled,
				],
				[3, 92233720368547, "MySaves", false, 55, [1, 100], true],
			);
			expectSame(
				[trail("flame").price, trail("gold"), trail("own").colors, purchases.products.filter(({ id }) => id !== 0)],
				[
					45,
					{ id: "gold", name: "Gold", price: 0, colors: ["000100", "ffd700"] },
					[],
					[{ id: 77, name: "Cash", grants: { Coins: 500 } }],
				],
			);
			expectText(
				server
					.service("ReplicatedStorage")
					.child("ObbyShared")!
					.child("optional")!
					.child("rebirth")!
					.child("multiplier")!
					.get<string>("Source"),
				"-- mine",
			);
			expect(server.service("Players").children[0].attributes.get("Stage")).to.equal(1);
			expect(server.service("Workspace").attributes.get("Inside")).to.equal(true);
			desk.studio.test!.finish();

			desk.studio.history.undo();
			assert(deepEqual(state(desk.settle()), before), "Undo left something changed");
			expectText(desk.words(), "newer code");
		});
	}

	it("names what it cannot keep, and changes nothing until it is told again", () => {
		const desk = new Desk(clashing());
		const before = state(desk);
		desk.press("Update");
		for (const words of [
			"take imports",
			"removal of mint",
			"boards.rows",
			"tiers.Höhle",
			"ObbyShared.text is edited",
			"daily is deleted",
			"main is switched off",
			"api has the name",
		])
			expectText(desk.words(), words);
		assert(deepEqual(state(desk), before), "It changed the place");
		desk.press("Update");
		expectText(backedUp(desk, "text"), "Etappe");
		expectText(desk.studio.warnings().join(), "ObbyShared.text is edited");
	});

	it("sees an edit that is only in the editor, and one that is only a space in a text", () => {
		const desk = new Desk(oldPlace((studio) => retype(studio, "ObbyShared.text", ["`Stage ", "`Stage"]))());
		const config = desk.studio.service("ReplicatedStorage").child("ObbyShared")!.child("config")!;
		desk.studio.drafts.set(config, config.get<string>("Source").gsub("rows = 10", "rows = -1")[0]);
		desk.press("Update");
		for (const words of ["ObbyShared.text is edited", "boards.rows"]) expectText(desk.words(), words);
	});

	it("offers a place of 0.2 the update, gives it the settings that it lacks, and it plays", () => {
		const desk = deskOf("0.2", (studio) => {
			settingsOf(studio.file)!.FindFirstChild("coins")!.SetAttribute("defaultValue", 4);
			settingsOf(studio.file)!.FindFirstChild("touches")!.Destroy();
		});
		expectText(desk.words(), "newer code");
		const server = updated(desk);
		expect(configOf(server).coins.defaultValue).to.equal(4);
		expect(server.service("ReplicatedStorage").child("ObbySettings")!.child("touches")).to.be.ok();
		expect(server.service("ServerStorage").child("ObbySettings")!.child("codes")).to.be.ok();
		expect(server.service("Players").children[0].attributes.get("Stage")).to.equal(1);
	});

	for (const version of ["0.1", "0.2"]) {
		it(`carries each value exactly (${version})`, () => {
			const desk = withConfig(
				version,
				['"ObbySaves"', "'My--Saves\\32' --[[ }, ]]"],
				["fallStuds = 40", "fallStuds = 40.125"],
				["coins = { 5.-}", "coins = { 1; 500, 1_000, 2e+3 }"],
				["userIds = {}", "userIds = { -1, 234, 567 }"],
				["Lagoon = 0", '["Very Hard"] = 5'],
				['"Mint"', "[[ Mint]]"],
			);
			const { saves, spawning, daily, operator, badges, shop } = configOf(updated(desk));
			expectSame(
				[
					saves.storeName,
					spawning.fallStuds,
					daily.coins,
					operator.userIds,
					badges.tiers.Very_Hard,
					shop.trails[0].name,
				],
				["My--Saves ", 40.125, [1, 500, 1000, 2000], [-1, 234, 567], 5, " Mint"],
			);
		});

		it(`lists code in the config, and carries only what is written out (${version})`, () => {
			const desk = withConfig(
				version,
				["ObbySaves", "Live"],
				["\nreturn {", '\nif game:GetService("RunService"):IsStudio() then config.saves.storeName = "Test" end%0'],
				["defaultValue = 1", 'defaultValue = if game:GetService("RunService"):IsStudio() then 999 else 1'],
				["userIds = {}", "userIds = { 5, game.CreatorId }"],
				["products = {", '%0 { id = 7, name = "Mix", grants = { Coins = 5, Skips = 1 + 1 } },'],
			);
			const server = updated(desk, "IsStudio", "coins.defaultValue", "operator.userIds", "Product 7.grants.Skips");
			const { saves, coins, operator, purchases } = configOf(server);
			expectSame(
				[saves.storeName, coins.defaultValue, operator.userIds, purchases.products.some(({ id }) => id === 7)],
				["Live", 1, [], false],
			);
		});

		it(`keeps a maker's things where their scripts look for them (${version})`, () => {
			const homes = ["ObbyServer.saves.extras", "ObbyShared.features", "ObbyServer.purchases"];
			homes.push(version === "0.1" ? "ObbyServer.shop" : "ObbyServer.optional.shop");
			const desk = deskOf(version, (studio) => {
				for (const home of homes) {
					studio.script("Mine", at(studio, home), "return 1", "ModuleScript");
					at(studio, home).SetAttribute("Extra", 10);
				}
				const service = (home: string) => at(studio, home.split(".")[0]).Parent!.Name;
				const terms = homes.map((home) => `game.${service(home)}.${home}`);
				const sum = terms.map((path) => `require(${path}.Mine) + ${path}:GetAttribute("Extra")`).join(" + ");
				studio.script("Sum", studio.file.GetService("ServerScriptService"), `workspace:SetAttribute("Sum", ${sum})`);
			});
			expect(updated(desk).service("Workspace").attributes.get("Sum")).to.equal(44);
		});

		it(`takes an edit along to where its script has moved, or lists it (${version})`, () => {
			const desk = deskOf(version, (studio) => {
				retype(studio, "ObbyShared.features.rebirth", ["return 1 %+", "return 7 +"]);
				retype(studio, "ObbyShared.features.daily", ["^", "local mine = script.Parent.rebirth\n"]);
				retype(studio, "ObbyServer.saves.extras.side-values", ["^", "-- mine\n"]);
				retype(studio, "ObbyShared.text", ["Daily reward", "Gift"]);
				retype(studio, "ObbyShared.remotes", ["ClaimDaily", "Claim"]);
			});
			const { coinMultiplier } = updated(
				desk,
				"features.daily is edited",
				"side-values is edited",
				"text is edited. Put your words into ObbySettings.text",
				"remotes is edited",
			).require<{ coinMultiplier: (wins: number) => number }>(
				"ReplicatedStorage.ObbyShared.optional.rebirth.multiplier",
			);
			expect(coinMultiplier(0)).to.equal(7);
		});
	}

	it("lists a maker's module whose neighbour moves away", () => {
		const desk = deskOf("0.1", (studio) =>
			studio.script("Mine", at(studio, "ObbyServer.shop"), "return require(script.Parent.trail)", "ModuleScript"),
		);
		updated(desk, "ObbyServer.shop.Mine stays, but uses ObbyServer.shop.trail");
	});

	it("lists what would not read back, and what was taken out", () => {
		const desk = withConfig(
			"0.2",
			["coin = %d+", "coin = 0"],
			["death = .-,", ""],
			["music = {.-}", "music = {}"],
			["Buy 1 skip", "Later"],
		);
		updated(desk, "sounds.effects.coin", "removal of sounds.effects.death", "sounds.music", "entry 1 of purchases");
	});

	it("lets what is filled in go on winning over the script of 0.2, and carries none of it", () => {
		const desk = deskOf("0.2", (studio) => {
			retype(studio, "ObbyShared.config", ["ObbySaves", "Script"], ["rows = 10", "rows = 20"]);
			studio.set("saves", { storeName: "Typed" }).set("coins", { defaultValue: " 5 " });
		});
		const server = updated(desk);
		expectSame([configOf(server).saves.storeName, configOf(server).boards.rows], ["Typed", 20]);
		expect(settingsOf(desk.studio.game)!.FindFirstChild("coins")!.GetAttribute("defaultValue")).to.equal(" 5 ");
	});

	it("keeps the live value of 0.1, and lists the setting that gives way", () => {
		const desk = deskOf("0.1", (studio) => {
			retype(studio, "ObbyShared.config", ["ObbySaves", "Script"]);
			studio.set("saves", { storeName: "Typed" });
		});
		expect(configOf(updated(desk, 'storeName is "Typed"')).saves.storeName).to.equal("Script");
	});

	it("lists a setting that today's code would refuse", () => {
		const desk = deskOf("0.2", (studio) => studio.set("daily", { coins: "100,200, 300" }));
		expectText(desk.press("Update").words(), "could be", "Nothing was changed");
	});

	it("leaves a backup that a play-test does not take for the maker's scripts", () => {
		const place = placeOf((studio) => {
			const backup = studio.row(2).folder("ObbyBackup", studio.file.GetService("ServerStorage"));
			for (const root of studio.roots) root.Clone().Parent = backup;
		})();
		expect(place.theirScripts().size()).to.equal(0);
	});

	it("does not take a config that has an error for an empty one", () => {
		const desk = new Desk(oldPlace((studio) => retype(studio, "ObbyShared.config", ["^", "error('oops')\n"]))());
		expectText(desk.press("Update").words(), "does not run");
	});
};
