/// <reference types="@rbxts/testez/globals" />
// These run only in the copy of the project into which tools/tests/cli/slow/docs.test.ts has typed the recipes of docs/.
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";

const [COIL_PASS, VIP_PASS] = [123456, 654321];

const course = placeOf((studio) => {
	for (const order of $range(1, 6)) studio.pad(order, [0, 10, -480 * (order - 1)]);
	for (const z of [-600, -1800]) studio.part("Road", [0, 9.9, z], [8, 1, 1200]);
	studio.part("Bog", [20, 10, 0], [20, 1, 20]).AddTag("Mud");
	studio.part("Lounge", [-14, 10, 0], [20, 1, 8]);
	const door = studio.part("Door", [-8, 18, 0], [1, 8, 8]);
	door.CanCollide = false;
	door.AddTag("VipDoor");
});

export = () => {
	const scenario = scenarios(it, course, "recipes-were-typed");

	scenario("the speed coil's owner is fast, after a death too, and is never held back", (obby) => {
		obby.cloud.market.passes.add(`${USER} ${COIL_PASS}`);
		const visitor = obby.join().dieAndRespawn().walk([0, -1], 40.3);
		expectSame([visitor.stage(), obby.join(2).humanoid().WalkSpeed], [5, 16]);
	});

	scenario("the VIP door lets owners in, and offers the pass to others", (obby) => {
		obby.cloud.market.passes.add(`2 ${VIP_PASS}`);
		obby.cloud.market.buys = false;
		const [stranger, owner] = [obby.join(), obby.join(2)];
		expectSame(
			[stranger.walk([-1, 0], 0.6).walk([0, 0], 1).standsOn(), owner.walk([-1, 0], 1).standsOn()],
			["Pad1", "Lounge"],
		);
		expectSame(obby.cloud.market.prompts, [VIP_PASS]);
	});

	scenario("mud slows a player", (obby) => {
		expect(obby.join().dropOn("Bog").walk([1, 0], 1).feet().x).to.be.near(26, 0.5);
	});

	scenario("the new field is a leaderstat, and the migration has renamed the old one", (obby) => {
		obby.seed({ Jewels: 4 });
		expect(obby.join().player.GetAttribute("Gems")).to.equal(4);
	});
};
