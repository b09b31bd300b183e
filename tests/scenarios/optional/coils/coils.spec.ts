/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame } from "tools/testing/expect";
import { holdFirstTool, jumpHeight, toolsOf } from "tools/testing/moves";
import { placeOf, threeStages } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";

export = () => {
	const scenario = scenarios(it, threeStages, "coils");
	const timed = scenarios(it, threeStages, "coils", "timer");

	scenario("a coil is bought once, works while it is held, and comes back after a death and a rejoin", (obby) => {
		obby.seed({ Coins: 400 });
		const visitor = obby.join().press("ShopButton", "Coil-speed", "Coil-speed", "Close");
		expectSame([visitor.coins(), toolsOf(visitor).size(), visitor.humanoid().WalkSpeed], [250, 1, 16]);
		expect(holdFirstTool(visitor).humanoid().WalkSpeed).to.equal(28);
		visitor.humanoid().UnequipTools();
		expect(visitor.walk([0, 0], 0.3).humanoid().WalkSpeed).to.equal(16);
		expect(toolsOf(holdFirstTool(visitor).dieAndRespawn()).size()).to.equal(1);
		expect(toolsOf(obby.rejoin(visitor)).size()).to.equal(1);
	});

	timed("a run with a coil in hand wins but sets no time, and one with it put away does", (obby) => {
		obby.start({ config: (config) => (config.coils.speed = { price: 0, pass: 77, walkSpeed: 28 }) });
		for (const userId of [USER, 2]) obby.cloud.market.passes.add(`${userId} 77`);
		const [helped, plain] = [holdFirstTool(obby.join()), obby.join(2)];
		for (const visitor of [helped, plain]) visitor.dropOn("Pad1").climb(2, 3);
		expectSame(
			[helped, plain].map((visitor) => [visitor.stage(), visitor.player.GetAttribute("BestSeconds") !== undefined]),
			[
				[3, false],
				[3, true],
			],
		);
	});

	scenario("a coil that the stored save has is not paid for, though this server has not heard of it", (obby) => {
		obby.seed({ Coins: 400 });
		const visitor = obby.join();
		const record = obby.record()!;
		obby.seed({}, USER, { ...record, Data: { ...record.Data, Coils: { speed: true } } });
		visitor.remote("BuyCoil").FireServer("speed");
		obby.run(5);
		expect(obby.record()!.Data.Coins).to.equal(400);
	});

	scenarios(
		it,
		threeStages,
		"coils",
		"rebirth",
	)("a coil that stays in hand marks the run after a rebirth too", (obby) => {
		obby.seed({ Coils: { speed: true } });
		const visitor = holdFirstTool(obby.join()).climb(2, 3);
		visitor.remote("Rebirth").FireServer();
		visitor.walk([0, 0], 3).climb(2, 2).leave();
		const { Checkpoint, RunMarks } = obby.record()!.Data;
		expectSame([Checkpoint, (RunMarks as Set<string>).has("assisted")], [2, true]);
	});

	scenario("the gravity coil lifts its holder alone, until they die", (obby) => {
		obby.seed({ Coils: { gravity: true } });
		const [visitor, other] = [holdFirstTool(obby.join()), obby.join(2)];
		expectBetween(jumpHeight(visitor), 15, 19);
		expectBetween(jumpHeight(other), 6, 7.5);
		expectBetween(jumpHeight(visitor.dieAndRespawn()), 6, 7.5);
	});

	scenario("a coil is there when the Backpack comes after the body", (obby) => {
		obby.seed({ Coils: { speed: true } });
		expect(toolsOf(obby.join(USER, { backpackLast: true }).dieAndRespawn()).size()).to.equal(1);
	});

	scenario(
		"pads count when the gravity coil takes its holder high over them",
		(obby) => {
			obby.seed({ Coils: { gravity: true } });
			const visitor = holdFirstTool(obby.join()).walk([0, 0], 0.05, true).walk([0, -1], 1.3);
			expectSame([visitor.feet().z < -28, visitor.standsOn() === undefined], [true, true]);
			expect(visitor.walk([0, -1], 0.2).stage()).to.equal(3);
		},
		placeOf((studio) => {
			studio.row(3).part("Floor", [0, 8, -24], [20, 1, 60]);
			studio.find("Pad2").Size = new Vector3(4, 1, 4);
			studio.file.GetService("StarterPlayer").CharacterUseJumpPower = true;
		}),
	);

	scenario("a visit with a coil, a death and a pad leaves no connection, thread or instance on the server", (obby) => {
		obby.seed({ Coils: { speed: true } });
		function heldAfterVisit() {
			holdFirstTool(obby.join()).dieAndRespawn().dropOn("Pad2").leave(100);
			const { connections, scheduler, root } = obby.server();
			return [connections, scheduler.liveThreads(), root.subtree().size()];
		}
		const first = heldAfterVisit();
		expectSame(heldAfterVisit(), first);
	});
};
