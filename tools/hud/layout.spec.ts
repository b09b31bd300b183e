/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { tenStages } from "tools/testing/places";
import { Obby } from "tools/testing/scenario";
import { SCREENS } from "tools/engine/gui/screens";
import { layoutFaults } from "./faults";
import { tour } from "./tour";

export = () => {
	for (const screen of SCREENS) {
		it(`fits a ${screen.name} in every state, at stage 100 with 999,999 coins`, () => {
			tour(screen, (state, visitor) => {
				expectSame([state, layoutFaults(visitor.client())], [state, []]);
				expect(visitor.hud("Coins").Text).to.equal("999,999");
			});
		});
	}

	it("fits the smallest phone with larger text too", () => {
		tour(SCREENS[0], (state, visitor) => expectSame([state, layoutFaults(visitor.client())], [state, []]), true);
	});

	it("would notice a bad layout", () => {
		const visitor = new Obby(tenStages()).join().press("MenuButton");
		visitor.hud<Frame>("Menu").Size = lune.roblox.UDim2.fromOffset(560, 260);
		visitor.hud("Reset").Size = lune.roblox.UDim2.fromOffset(20, 20);
		visitor.hud("Coins").Position = lune.roblox.UDim2.fromOffset(0, 20);
		expectText(
			layoutFaults(visitor.client()).join("\n"),
			"thumbstick",
			"jump",
			"safe area",
			"too small to touch",
			"does not fit",
			"overlaps",
		);
	});
};
