/// <reference types="@rbxts/testez/globals" />
import { bareWorld, runLuau } from "tools/testing/bare";
import { expectSame, expectThrow } from "tools/testing/expect";
import { SCREENS } from "../gui/screens";

/** A client with a ScreenGui, `gui`, that the Luau has filled by `add(class, parent, properties)`. */
function screenWith(source: string) {
	const world = bareWorld();
	const guest = world.startServer().join(1, { screen: SCREENS[3] });
	world.run(1);
	const client = guest.client!;
	runLuau(
		client,
		`local function add(class, parent, properties)
			local made = Instance.new(class)
			for name, value in properties do made[name] = value end
			made.Parent = parent
			return made
		end
		local screen = add("ScreenGui", game.Players.LocalPlayer.PlayerGui, { ZIndexBehavior = Enum.ZIndexBehavior.Sibling })
		local gui = add("Frame", screen, { Position = UDim2.fromOffset(600, 0), Size = UDim2.fromOffset(300, 200) })
		${source} return 1`,
	);
	world.run(0.2);
	return { client, laid: (name: string) => client.hands.look().find(({ node }) => node.name === name)! };
}

// Where games report that Roblox's layout goes wrong, the engine's goes wrong too.
export = () => {
	it("gives each letter its own width, in whole pixels", () => {
		const { laid } = screenWith(`for _, text in { "Menu", "WWWW", "iiii" } do
				add("TextLabel", gui, { Name = text, Text = text, TextSize = 14, Font = Enum.Font.FredokaOne })
			end`);
		// As roblox-headless-renderer has them.
		expectSame(
			["Menu", "WWWW", "iiii"].map((name) => laid(name).text!.width),
			[34, 48, 12],
		);
	});

	it("caps text in pixels, whatever the UIScale", () => {
		const { laid } = screenWith(`add("UIScale", gui, { Scale = 1.5 })
			add("UITextSizeConstraint", add("TextLabel", gui, { Name = "Capped", TextSize = 20 }), { MaxTextSize = 20 })`);
		expect(laid("Capped").text!.size).to.be.near(20, 0.01);
	});

	it("grows nothing inside a parent of no height, or beside AutomaticCanvasSize", () => {
		const { laid } = screenWith(`local Y = Enum.AutomaticSize.Y
			local wide = UDim2.fromScale(1, 0)
			add("TextLabel", gui, { Name = "Free", Size = wide, AutomaticSize = Y, TextSize = 20 })
			add("TextLabel", add("Frame", gui, { Size = wide }), { Name = "Flat", Size = wide, AutomaticSize = Y })
			add("Frame", add("ScrollingFrame", gui, { Name = "List", Size = wide, AutomaticSize = Y, AutomaticCanvasSize = Y }), { Size = UDim2.fromOffset(9, 9) })`);
		expectSame(
			["Free", "Flat", "List"].map((name) => laid(name).box.height),
			[20, 0, 0],
		);
	});

	it("does not scroll an automatic canvas to its end under a UIScale", () => {
		const list = (scale: number) =>
			screenWith(`add("UIScale", gui, { Scale = ${scale} })
				local list = add("ScrollingFrame", gui, { Size = UDim2.fromScale(1, 1), CanvasSize = UDim2.new(), AutomaticCanvasSize = Enum.AutomaticSize.Y })
				add("TextButton", list, { Name = "Last", Position = UDim2.fromOffset(0, 600), Size = UDim2.fromOffset(50, 50) })`);
		list(1).client.hands.press("Last");
		expectThrow(() => list(1.5).client.hands.press("Last"), "out of sight");
	});

	it("drops the last cell of a row that fits only to the pixel", () => {
		const rowOfThird = (width: number) =>
			screenWith(`add("UIGridLayout", gui, { CellSize = UDim2.fromOffset(${width}, 40), CellPadding = UDim2.new() })
				for _, name in { "A", "B", "C" } do add("Frame", gui, { Name = name }) end`).laid("C").box.y - 58;
		expectSame([rowOfThird(99), rowOfThird(100)], [0, 40]);
	});

	it("tells of a list's content size, late", () => {
		const { laid } = screenWith(`local list = add("UIListLayout", gui, { Padding = UDim.new(0, 5) })
			for _ = 1, 3 do add("Frame", gui, { Size = UDim2.fromOffset(10, 30) }) end
			assert(list.AbsoluteContentSize.Y == 0)
			list:GetPropertyChangedSignal("AbsoluteContentSize"):Connect(function() gui.Name = "Tall" .. list.AbsoluteContentSize.Y end)`);
		expect(laid("Tall100")).to.be.ok();
	});
};
