/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { tenStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

export = () => {
	const scenario = scenarios(it, tenStages, "free-skip");
	const skip = (visitor: Visitor) => visitor.press("Skip").walk([0, 0], 1);

	scenario("a free skip comes again after its wait, and no sooner for a rejoin or a forged request", (obby) => {
		const again = obby.rejoin(skip(obby.join()));
		again.remote("FreeSkip").FireServer(2);
		expect(skip(again).stage()).to.equal(2);
		expectText(again.hud("Skip", "Icon").Text, "29:");
		expectText(again.notice(), "next free skip is in 29:");
		again.leave(30 * 60);
		expectSame([skip(obby.join()).standsOn()], ["Pad3"]);
	});

	scenario("the finish is not given away", (obby) => {
		obby.seed({ Checkpoint: 9 });
		const visitor = obby.join();
		visitor.remote("FreeSkip").FireServer(9);
		expectSame([skip(visitor).stage(), visitor.notice()], [9, "A free skip does not lead to the finish."]);
	});
};
