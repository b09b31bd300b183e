/// <reference types="@rbxts/testez/globals" />
import type { Guest } from "tools/engine/guest";
import { said } from "tools/testing/built";
import { Desk } from "tools/testing/desk";
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";

/** A bridge that a script builds leads to the third pad. */
const bridged = placeOf((studio) => {
	studio.row(2).pad(3, [0, 10, -64]);
	studio.serverScript(`local bridge = Instance.new("Part")
		bridge.Anchored, bridge.Size, bridge.Position = true, Vector3.new(6, 1, 36), Vector3.new(0, 9.5, -44)
		bridge.Parent = workspace`);
});

function walkOn({ client }: Guest): void {
	client!.avatar.input = { move: vec.create(0, 0, -1), jump: false };
}

function afterTry(play: (guest: Guest, desk: Desk) => void): Desk {
	const desk = new Desk(bridged()).press("FaultsTab");
	desk.studio.hands.press("MadeIt");
	assert(desk.world.runUntil(() => desk.studio.test?.server.guests[0]?.player.GetAttribute("Stage") === 2, 30));
	desk.world.run(2);
	play(desk.studio.test!.server.guests[0], desk);
	return desk.settle();
}

export = () => {
	it("starts at the leg, and marks it for as long as it stays the same", () => {
		const desk = afterTry(walkOn);
		expectText(desk.words(), "You made it", "No faults");
		expectText(desk.byHand(() => (desk.find("Pad3").Position = new Vector3(0, 9.5, -66))).words(), "has changed since");
	});

	const aids: Record<string, (guest: Guest, desk: Desk) => void> = {
		"held a tool": (guest) => {
			guest.server.add("Tool", "Coil", guest.rootPart()!.parent);
			walkOn(guest);
		},
		"as by a skip": ({ player }) => ((player.FindFirstChild("Stage", true) as IntValue).Value = 3),
		"before you got there": (_, desk) => desk.studio.test!.finish(),
	};
	for (const [why, aid] of pairs(aids)) {
		it(`marks nothing, and says "${why}"`, () => {
			const desk = afterTry((guest, at) => {
				at.world.run(3);
				aid(guest, at);
			});
			expectText(said(desk), "not marked", why);
			expectSame([desk.find("Pad3").GetAttribute("Tested") === undefined, desk.studio.history.done.size()], [true, 0]);
		});
	}
};
