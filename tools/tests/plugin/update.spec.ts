/// <reference types="@rbxts/testez/globals" />
import { deepEqual } from "shared/util/tables";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { firstRelease, placeOf, type Studio } from "tools/testing/places";
import { configOf } from "tools/testing/scenario";
import { setSource, sourceOf } from "tools/util/source";
import { courseWith, Desk } from "tools/testing/desk";

function retype(studio: Studio, path: string, ...edits: Array<[from: string, to: string]>): void {
	const steps = path.split(".");
	const root = steps.shift();
	const module = steps.reduce(
		(parent, name) => parent.FindFirstChild(name)!,
		studio.roots.find(({ Name }) => Name === root)!,
	);
	for (const [from, to] of edits) {
		const [text, count] = sourceOf(module as ModuleScript).gsub(from, to, 1);
		assert(count === 1, `${from} is not in ${path}`);
		setSource(module, text);
	}
}

const oldPlace = (edit: (studio: Studio) => void) => placeOf((studio) => edit(studio.row(3)), firstRelease);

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
					.child("features")!
					.child("rebirth")!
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
