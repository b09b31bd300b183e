/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

/** A teleporter leads from beside pad 1 to a ledge beside pad 2, which is far off. */
const farApart = placeOf((studio) => {
	studio.pad(1, [0, 10, 0]);
	studio.pad(2, [0, 10, -900]);
	studio.pad(3, [0, 10, -912]);
	studio.part("Portal", [12, 10, 0]).AddTag("Teleporter");
	studio.part("Exit", [12, 10, -900]);
});

/** Roblox does not promise to fire these signals. */
function joinWithoutSignals(obby: Obby): Visitor {
	obby.silentProperties.add("CFrame").add("Position").add("AssemblyLinearVelocity");
	return obby.join();
}

function isRushed(obby: Obby): boolean {
	return (obby.record()!.Data.RunMarks as Set<string> | undefined)?.has("rushed") === true;
}

export = () => {
	const scenario = scenarios(it, farApart);

	scenario("the game's own teleporter is believed, though no signal tells of the move", (obby) => {
		const visitor = joinWithoutSignals(obby).dropOn("Portal", 1.5);
		expect(visitor.standsOn()).to.equal("Exit");
		expect(visitor.dropOn("Pad2").stage()).to.equal(2);
		visitor.leave();
		expectSame(isRushed(obby), false);
	});

	scenario("a client's own teleport over the same way is not", (obby) => {
		joinWithoutSignals(obby).dropOn("Exit", 1.5).dropOn("Pad2", 4).leave();
		expectSame(isRushed(obby), true);
	});
};
