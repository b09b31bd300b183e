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

	it("keeps its buttons large and its text whole on an upright phone", () => {
		const upright = { name: "upright phone", width: 390, height: 844, notch: 0, homeBar: 34, hasTouch: true };
		const visitor = new Obby(tenStages()).join(1, { screen: upright }).press("MenuButton");
		expectSame(layoutFaults(visitor.client()), []);
	});

	it("would notice a bad layout", () => {
		const visitor = new Obby(tenStages()).join().press("MenuButton");
		const { fromOffset } = lune.roblox.UDim2;
		visitor.hud<ScrollingFrame>("HomePage").CanvasSize = fromOffset(0, 0);
		visitor.hud<Frame>("Menu").Size = fromOffset(600, 90);
		visitor.hud("Reset").Size = fromOffset(20, 20);
		visitor.hud("Coins").Position = fromOffset(0, 30);
		const faults = () => layoutFaults(visitor.client()).join("\n");
		expectText(faults(), "safe area", "too small to touch", "does not fit", "overlaps", "cannot be scrolled to");
		visitor.key(Enum.KeyCode.M).hud<Frame>("Bar").Position = fromOffset(50, 120);
		expectText(faults(), "thumbstick", "chat", "in the view of the next jump", "where a thumb lands to walk");
	});
};
