/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

const withFault = placeOf((studio) => studio.row(5).find("Pad4").SetAttribute("Order", "four"));

export = () => {
	const scenario = scenarios(it, withFault, "studio");

	scenario(
		"in Studio, faults show on screen, and the tester can jump to any stage and reset",
		(obby) => {
			obby.start({ studio: "unpublished" });
			const visitor = obby.join(-1).dropOn("Coin1");
			expectText(visitor.hud("FaultsPage", "Paragraph").Text, "Workspace.Pad4");
			expect(visitor.press("MenuButton", "Test", "Stage4").standsOn()).to.equal("Pad5");
			expect(visitor.press("MenuButton", "Test", "Stage2").standsOn()).to.equal("Pad2");
			obby.run(3);
			visitor.press("MenuButton", "Test", "ResetSave");
			expectSame(
				[visitor.standsOn(), visitor.stage(), visitor.coins(), visitor.sees("Coin1")!.LocalTransparencyModifier],
				["Pad1", 1, 0, 0],
			);
		},
		withFault,
	);

	scenario(
		"a live server shows no faults, and refuses the tester's tools",
		(obby) => {
			const visitor = obby.join().dropOn("Coin1").press("MenuButton");
			expectSame([visitor.isShown("Test"), visitor.isShown("Faults")], [false, false]);
			visitor.remote("TestJump").FireServer(4);
			visitor.remote("TestReset").FireServer();
			obby.run(1);
			expectSame([visitor.stage(), visitor.coins()], [1, 1]);
		},
		withFault,
	);
};
