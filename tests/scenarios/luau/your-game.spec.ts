/// <reference types="@rbxts/testez/globals" />
import { READY_THEMES } from "shared/ready-themes";
import { expectSame } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";

const VIP = 4242;
const samplesIn = (page: string) =>
	[...lune.fs.readFile(`docs/${page}.md`).gmatch("```lua\r?\n(.-)```")].map(([source]) => source as string);
const samples = samplesIn("your-game");

const asTheManualSays = placeOf((studio) => {
	const [label, button, page, spanish] = samples;
	const { file } = studio
		.row(4)
		.set("hud", { progress: "off", skip: "off" })
		.set("theme", { preset: "Candy" })
		.set("theme.colors", { panel: "1c7ed6" })
		.set("text", { stage: "Level {stage} of {count}" })
		.set("codes.WELCOME", { Coins: "50" })
		.set("passes.VIP", { id: VIP, coinMultiplier: "2" });
	const gui = new Instance("ScreenGui");
	gui.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
	gui.Parent = file.GetService("StarterGui");
	const pieces = [
		["TextLabel", "MyLabel", label],
		["TextButton", "MySkip", button],
		["Frame", "MyPage", page],
	] as const;
	pieces.forEach(([className, name, source], index) => {
		const piece = new Instance(className);
		piece.Name = name;
		piece.Position = UDim2.fromOffset(320, 50 * index);
		piece.Size = UDim2.fromOffset(90, 44);
		piece.Parent = gui;
		studio.script("LocalScript", piece, source, "LocalScript");
	});
	studio.script("Script", file.GetService("ServerScriptService"), spanish);
	studio.script("FirstLine", file.GetService("StarterGui"), samplesIn("screens")[0], "LocalScript");
	studio.part("Lounge", [-14, 10, -12], [20, 1, 8]);
	const door = studio.part("Door", [-8, 18, -12], [1, 8, 8]);
	door.AddTag("PassDoor");
	door.SetAttribute("Pass", "VIP");
});

export = () => {
	scenarios(
		it,
		asTheManualSays,
		"free-skip",
		"codes",
		"passes",
	)("every step of docs/your-game.md does what the page says", (obby) => {
		expectSame([samples.size(), samplesIn("screens").size()], [4, 1]);
		obby.startServer();
		obby.cloud.market.passes.add(`2 ${VIP}`);
		const [visitor, owner] = [obby.join(USER, { locale: "es-es" }), obby.join(2)];
		const [stopped, through] = [visitor, owner].map((player) => player.walk([-1, 0], 1).feet().x);
		expectSame([stopped > -8, through < -12, owner.dropOn("Coin1").coins()], [true, true, 2]);

		expectSame(
			[visitor.reads("MyLabel"), owner.reads("MyLabel"), visitor.reads("Reset")],
			["Nivel 1", "Level 1", "Volver"],
		);
		expectSame(
			[visitor.isShown("Progress"), visitor.isShown("Skip"), visitor.hud("MySkip").BackgroundTransparency],
			[false, false, 0],
		);
		visitor.press("MySkip").dieAndRespawn();
		expectSame([visitor.reads("MyLabel"), visitor.hud("MySkip").BackgroundTransparency > 0], ["Nivel 2", true]);

		const colourOf = (name: string) => visitor.hud(name).BackgroundColor3.ToHex().lower();
		expectSame([colourOf("Purse"), colourOf("MenuButton")], ["1c7ed6", READY_THEMES.Candy.colors!.button]);
		expect(visitor.press("MenuButton", "Pets").isShown("MyPage")).to.equal(true);
		visitor.press("MenuButton", "Codes").client().hands.enter("CodeBox", "welcome");
		expect(visitor.walk([0, 0], 2).press("Close").coins()).to.equal(50);
		expect(visitor.climb(3, 4).walk([0, 0], 1).reads("Title")).to.equal("¡Has llegado a la meta!");
		expectSame(
			[owner.reads("Message"), everyWarning(obby)],
			[`${visitor.player.DisplayName} finished the course!`, ""],
		);
	});
};
