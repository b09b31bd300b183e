/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { layoutFaults } from "tools/hud/faults";
import { runLuau } from "tools/testing/bare";
import { expectSame, expectText } from "tools/testing/expect";
import { printed } from "tools/testing/luau";
import { placeOf, type Studio } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { travel, whereabouts, worlds } from "tools/testing/worlds";

const HEAD = `local Obby = require(game.Players.LocalPlayer.PlayerScripts:WaitForChild("ObbyClient").Obby) `;

function luau<T = unknown>(visitor: Visitor, source: string): T {
	const answer = runLuau<T>(
		visitor.client(),
		`${HEAD} ${source}${source.find("return")[0] === undefined ? " return 1" : ""}`,
	);
	visitor.walk([0, 0], 1);
	return answer;
}

const mistake = (visitor: Visitor, call: string) =>
	luau<string>(visitor, `return select(2, pcall(function() ${call} end))`);

const withLocalScript = (source: string, edit?: (studio: Studio) => void) =>
	placeOf((studio) => {
		const folder = studio.row(3).file.GetService("StarterPlayer").FindFirstChild("StarterPlayerScripts")!;
		studio.script("Mine", folder, HEAD + source, "LocalScript");
		edit?.(studio);
	});

const withHud = (switches: Record<string, string>) => placeOf((studio) => studio.row(4).set("hud", switches));
const PARTS = ["Progress", "Coins", "Reset", "MenuButton"];
const shownParts = (visitor: Visitor) => PARTS.filter((name) => visitor.isShown(name));

/** A ScreenGui as Studio makes it, which comes anew with each life. The script lies inside the Frame. */
const withPage = placeOf((studio) => {
	const add = <Class extends keyof CreatableInstances>(className: Class, name: string, parent: Instance) => {
		const made = new Instance(className);
		made.Name = name;
		made.Parent = parent;
		return made;
	};
	const gui = add("ScreenGui", "Mine", studio.row(3).file.GetService("StarterGui"));
	gui.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
	const frame = add("Frame", "PetFrame", gui);
	frame.Size = UDim2.fromScale(0.5, 0.5);
	frame.Position = UDim2.fromScale(0.5, 0.5);
	frame.AnchorPoint = new Vector2(0.5, 0.5);
	for (const [name, y] of pairs({ Feed: 0, Done: 50 })) {
		const button = add("TextButton", name, frame);
		button.Size = UDim2.fromOffset(200, 44);
		button.Position = UDim2.fromOffset(0, y);
		button.TextSize = 20;
		button.Selectable = true;
	}
	const source = `Obby.AddPage("Pets", script.Parent, "🐶")
		script.Parent.Feed.Activated:Connect(function() print("fed") end)
		script.Parent.Done.Activated:Connect(function() script.Parent.Visible = false end)`;
	studio.script("Page", frame, HEAD + source, "LocalScript");
});

export = () => {
	const scenario = scenarios(it);

	scenario(
		"a LocalScript hears of the stage, the coins, each pad and the finish",
		(obby) => {
			obby.join().dropOn("Coin1").climb(2, 3).walk([0, 0], 1);
			const lines = obby.makers!.output;
			const of = (word: string) => lines.filter((line) => line.sub(1, word.size()) === word).join("|");
			expectSame(["Stage ", "Coins", "Course", "StageCount", "at"].map(of), [
				"Stage 1|Stage 2|Stage 3",
				"Coins 0|Coins 1",
				"Course Main",
				"StageCount 3",
				"at 2 Main|at 3 Main|at the end of Main 0",
			]);
		},
		withLocalScript(`for _, name in { "Stage", "Coins", "Course", "StageCount" } do
				Obby.Watch(name, function(value) print(name .. " " .. value) end)
			end
			Obby.CheckpointReached:Connect(function(stage, course) print("at " .. stage .. " " .. course) end)
			Obby.Finished:Connect(function(course, run) print("at the end of " .. course .. " " .. run.Reward) end)`),
	);

	scenario(
		"it hears once of a value that is nil, and a page in other capitals takes the place of ours",
		(obby) => {
			obby.join().walk([0, 0], 2);
			expect(printed(obby)).to.equal("nil 0");
		},
		withLocalScript(`Obby.Watch("BestTime", function(seconds)
			local before = #Obby.Get("Pages")
			Obby.AddPage("settings", Instance.new("Frame"))
			print(tostring(seconds) .. " " .. #Obby.Get("Pages") - before)
		end)`),
	);

	scenario(
		"a script in StarterGui, which begins again with each life, hears of things once",
		(obby) => {
			obby.join().dieAndRespawn().dieAndRespawn().dropOn("Pad2", 1);
			expectSame([...obby.makers!.output].sort(), ["Mine 1", "Mine 1", "Mine 1", "Mine 2", "at 2"]);
		},
		placeOf((studio) => {
			const source = `Obby.Watch("Stage", function(stage) print(script.Parent.Name .. " " .. stage) end)
				Obby.CheckpointReached:Connect(function(stage) print("at " .. stage) end)`;
			const folder = studio.folder("Mine", studio.row(3).file.GetService("StarterGui"));
			studio.script("Label", folder, HEAD + source, "LocalScript");
		}),
	);

	scenario(
		"the HUD's buttons outlive a script that has shown them",
		(obby) => {
			const visitor = obby.join().walk([0, 0], 2).dieAndRespawn();
			expect(visitor.press("MenuButton").isShown("HomePage")).to.equal(true);
		},
		placeOf((studio) => {
			const source = `local player = game.Players.LocalPlayer
				if player:GetAttribute("HasShown") then return end
				player:SetAttribute("HasShown", true)
				Obby.ShowHud(false) task.wait(0.5) Obby.ShowHud(true)`;
			const folder = studio.folder("Mine", studio.row(3).file.GetService("StarterGui"));
			studio.script("Intro", folder, HEAD + source, "LocalScript");
		}),
	);

	scenario(
		"the button of a notice can be pressed by a script",
		(obby) => {
			const visitor = obby.join();
			luau(visitor, `Obby.Notified:Connect(function(_, button) if button then button.Press() end end)`);
			travel(visitor, "Lava").dropOn("Lava2").press("MenuButton", "Lobby").waitUntilStanding();
			expect(whereabouts(visitor.dropOn("Lava1", 2).waitUntilStanding())).to.equal("Lava 2 on Lava2");
		},
		worlds,
	);

	scenario("it can press Reset, choose a stage, change an option and show a notice", (obby) => {
		const visitor = obby.join().climb(2, 3).dropOn("Ledge3");
		luau(visitor, "Obby.Reset()");
		expect(visitor.waitUntilStanding().standsOn()).to.equal("Pad3");
		luau(visitor, `Obby:SelectStage(2) Obby.SetOption("Muted", true) Obby.Notify("Hello")`);
		expectSame(luau(visitor, `return { Obby.Get("Stage"), Obby.Get("FurthestStage"), Obby.Get("Muted") }`), [
			2,
			3,
			true,
		]);
		expectSame([visitor.standsOn(), visitor.notice()], ["Pad2", "Hello"]);
	});

	scenarios(
		it,
		undefined,
		"free-skip",
		"timer",
	)("it can skip, and read the clock", (obby) => {
		const visitor = obby.join().dropOn("Pad1").dropOn("Pad2", 3);
		expect(luau<number>(visitor, "return Obby.GetRunSeconds()")).to.be.near(3.2, 0.5);
		const state = `return { Obby.Get("CanSkip"), Obby.Get("SkipCaption"):sub(1, 3), Obby.Get("Stage") }`;
		expectSame(luau(visitor, state), [true, "Fre", 2]);
		luau(visitor, "Obby.Skip() task.wait(2)");
		expectSame(luau(visitor, state), [false, "29:", 3]);
	});

	scenarios(it, undefined, "rebirth")(
		"it can ask for a rebirth",
		(obby) => {
			const visitor = obby.join().climb(2, 3).walk([0, 0], 2);
			expect(luau(visitor, `local could = Obby.Get("CanRebirth") Obby.Rebirth() return could`)).to.equal(true);
			expectSame(luau(visitor, `return { Obby.Get("Rebirths"), Obby.Get("Stage"), Obby.Get("CanRebirth") }`), [
				1,
				1,
				false,
			]);
		},
		placeOf((studio) => studio.row(3)),
	);

	scenarios(
		it,
		undefined,
		"shop",
	)("it can list, buy and wear trails, and pays only the price that it names", (obby) => {
		obby.seed({ Coins: 300 });
		const visitor = obby.join();
		const custom = `local trail = Obby.Get("ShopTrails")[3]
			return { trail.Name, trail.Price, trail.IsOwned, trail.IsWorn, trail.Colors[1]:ToHex(), Obby.Get("Coins") }`;
		luau(visitor, `Obby.BuyTrail("custom", 5)`);
		expectSame(luau(visitor, custom), ["Your colour", 250, false, false, "ffffff", 300]);
		luau(visitor, `Obby.BuyTrail("custom", 250) task.wait(1) Obby.SetTrailColor(2)`);
		expectSame(luau(visitor, custom), ["Your colour", 250, true, true, "ff6b6b", 50]);
		luau(visitor, "Obby.WearTrail()");
		expect(luau<unknown[]>(visitor, custom)[3]).to.equal(false);
		luau(visitor, `Obby.BuyTrail("flame", 40) task.wait(1) Obby.BuyTrail("mint", 11)`);
		expect(visitor.notice()).to.equal("You need more coins for that.");
		expectText(mistake(visitor, `Obby.BuyTrail("Mint", 10)`), "must be one of", "mint");
		expectText(mistake(visitor, `Obby.BuyTrail("mint")`), "the price");
		expectText(mistake(visitor, "Obby.SetTrailColor(0)"), "from 1 to 2");
	});

	scenarios(
		it,
		undefined,
		"coils",
		"daily",
	)("it can claim the daily reward, and buy a coil", (obby) => {
		obby.seed({ Coins: 1000 });
		const visitor = obby.join().walk([0, 0], 1);
		const [coins, price] = luau<number[]>(visitor, `return { Obby.Get("DailyCoins"), Obby.Get("ShopCoils")[1].Price }`);
		luau(visitor, `Obby.ClaimDaily(${coins}) task.wait(1) Obby.BuyCoil(Obby.Get("ShopCoils")[1].Id, ${price})`);
		const state = `return { Obby.Get("Coins"), Obby.Get("DailyCoins") == nil, Obby.Get("ShopCoils")[1].IsOwned }`;
		expectSame(luau(visitor, state), [1000 + coins - price, true, true]);
	});

	scenario(
		"it can list the courses, and travel as the menu does",
		(obby) => {
			const visitor = travel(obby.join(), "Lava").dropOn("Lava2");
			luau(visitor, "Obby.GoToLobby()");
			expect(whereabouts(visitor.waitUntilStanding())).to.equal("Lobby 1 on Spawn");
			const open = `local open = {}
				for _, course in Obby.Get("Courses") do if course.IsOpen then open[course.Name] = course.Status end end
				return open`;
			expectSame(luau(visitor, open), { Lava: "Stage 2 of 3" });
			luau(visitor, `Obby.GoToCourse("lava")`);
			expect(whereabouts(visitor.waitUntilStanding())).to.equal("Lava 2 on Lava2");
			expectText(mistake(visitor, `Obby.GoToCourse("Lva")`), "must be one of", "Lava", "Lobby");
		},
		worlds,
	);

	scenario("a name that it does not know is an error that lists the right ones", (obby) => {
		const visitor = obby.join();
		for (const parts of [
			[`Obby.Watch("Level", print)`, "there is no Level", "Coins", "SaveStatus", "StageCount", "OwnerSees"],
			[`Obby.Get("stage")`, "It is spelt Stage"],
			[`Obby.Get("RunMarks")`, "there is no RunMarks"],
			[`Obby.Watch("Stage")`, "it needs a function"],
			[`Obby.Respawn()`, "Obby has no Respawn", "Reset"],
			[`Obby.SelectStage("3")`, "whole number"],
			[`Obby.GoToLobby()`, "no lobby"],
			[`Obby.OpenPage("Pets")`, "must be one of", "Settings"],
			[`Obby.AddPage("Pets", workspace)`, "needs a Frame"],
			[`Obby.AddPage("Pets", Instance.new("Frame"), "rbxassetid://1")`, "must be an emoji"],
			[`Obby.ShowHud(false, "Bar")`, '"coins"', '"saveWarning"'],
			[`Obby.SetOption("Music", true)`, '"MusicMuted"'],
		])
			expectText(mistake(visitor, parts.shift()!), ...parts);
	});

	scenario(
		"a name that is asked for before the save has come is an error too, unless a script defines it soon",
		(obby) => {
			obby.join().walk([0, 0], 12);
			const faults = obby.takeFaults();
			expectText(faults, 'Obby.Watch("Gms")', "Gems");
			expectSame([printed(obby), faults.find('"Gems"')[0]], ["7", undefined]);
		},
		withLocalScript(`Obby.Watch("Gms", print) Obby.Watch("Gems", print)`, (studio) =>
			studio.serverScript(`task.wait(5) Obby.DefineField("Gems", 7, { OwnerSees = true })`),
		),
	);

	scenario(
		"a maker's own field keeps its name, though the game has a value of that name",
		(obby) => {
			obby.join().walk([0, 0], 1);
			expect(printed(obby)).to.equal("gold");
		},
		withLocalScript(`Obby.Watch("Tier", print)`, (studio) =>
			studio.serverScript(`Obby.DefineField("Tier", "gold", { OwnerSees = true })`),
		),
	);

	scenario(
		"with the HUD off, nothing shows and no key acts, but a player is still warned of a save that fails",
		(obby) => {
			const visitor = obby.join().dropOn("Pad3").dropOn("Ledge2").key(Enum.KeyCode.M).key(Enum.KeyCode.R);
			const drawn = () =>
				visitor
					.client()
					.hands.look()
					.mapFiltered(({ node, text }) => (text?.lines.isEmpty() === false ? node.name : undefined));
			expectSame([drawn(), visitor.standsOn()], [[], "Ledge2"]);
			expectSame([visitor.climb(2, 4).walk([0, 0], 1).stage(), drawn()], [4, []]);
			obby.cloud.trouble = () => OUTAGE;
			expect(visitor.dropOn("Coin4").walk([0, 0], 25).saveStatus()).to.equal("retrying");
			expectSame([drawn(), layoutFaults(visitor.client())], [["SaveStatus"], []]);

			obby.seed({ Coins: "damaged" }, 2);
			obby.cloud.trouble = () => undefined;
			expect(obby.join(2).isShown("Notice")).to.equal(true);
		},
		withHud({ enabled: "off" }),
	);

	scenario(
		"the warning goes only when it is turned off by name",
		(obby) => {
			obby.seed({ Coins: "damaged" });
			const visitor = obby.join();
			expectSame(
				[visitor.saveStatus(), visitor.isShown("SaveStatus"), visitor.isShown("Notice")],
				["off", false, false],
			);
		},
		withHud({ saveWarning: "off" }),
	);

	scenario(
		"parts go one by one, and a script can hide and show them as the game runs",
		(obby) => {
			const visitor = obby.join();
			expectSame(shownParts(visitor), ["Progress", "MenuButton"]);
			luau(visitor, "Obby.ShowHud(false)");
			expectSame(shownParts(visitor), []);
			luau(visitor, `Obby.ShowHud(true, "coins")`);
			expectSame(shownParts(visitor), ["Coins"]);
			luau(visitor, "Obby.ShowHud(true)");
			expectSame([shownParts(visitor), layoutFaults(visitor.client())], [["Progress", "MenuButton"], []]);
			expect(visitor.key(Enum.KeyCode.M).isShown("HomePage")).to.equal(true);
		},
		withHud({ coins: "no", reset: "false" }),
	);

	scenario(
		"with the HUD off, a script hears each notice and can open a page, which B closes",
		(obby) => {
			const visitor = obby.join(USER, { gamepad: true }).dropOn("Pad3");
			expectText(printed(obby), "You missed checkpoint 2");
			luau(visitor, `Obby.OpenPage("Settings")`);
			expect(luau(visitor, `return Obby.Get("Page")`)).to.equal("Settings");
			expectSame([visitor.isShown("Muted"), visitor.key(Enum.KeyCode.ButtonB).isShown("Menu")], [true, false]);
		},
		withLocalScript("Obby.Notified:Connect(print)", (studio) => studio.set("hud", { enabled: false })),
	);

	scenario(
		"a maker's Frame becomes a page, with the gamepad's selection, and is there once after a death",
		(obby) => {
			const visitor = obby.join(USER, { gamepad: true });
			const selected = () => visitor.client().service("GuiService").instance<GuiService>().SelectedObject?.Name;
			expect(visitor.isShown("Feed")).to.equal(false);
			visitor.press("MenuButton", "Pets");
			expectSame([selected(), visitor.reads("Title"), layoutFaults(visitor.client())], ["Feed", "Pets", []]);
			expect(visitor.press("Feed").key(Enum.KeyCode.ButtonB).isShown("Feed")).to.equal(false);
			expectSame([visitor.press("Pets", "Done").isShown("Menu"), selected()], [false, undefined]);

			visitor.press("MenuButton", "Pets").dieAndRespawn();
			visitor.hud<Frame>("PetFrame").Visible = true;
			visitor.walk([0, 0], 0.5).press("Feed", "Close");
			const frames = visitor
				.hud()
				.GetDescendants()
				.filter(({ Name }) => Name === "PetFrame");
			expectSame([printed(obby), frames.size()], ["fed|fed", 1]);
			expect(
				luau<string[]>(visitor, `return Obby.Get("Pages")`)
					.filter((name) => name === "Pets")
					.size(),
			).to.equal(1);

			frames[0].Destroy();
			expect(visitor.press("MenuButton").isShown("Pets")).to.equal(false);
		},
		withPage,
	);
};
