/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios, STORE } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

export = () => {
	const scenario = scenarios(it, threeStages, "rebirth");

	scenario("a finish is one win, and a rebirth brings the coins back at a multiplier", (obby) => {
		const visitor = obby.join().dropOn("Coin1").press("MenuButton", "Rebirth", "Reborn");
		expect(obby.record()!.Data.Rebirths).to.equal(0);
		visitor.climb(2, 3).dropOn("Pad2").dropOn("Pad3", 4);
		expect(visitor.player.GetAttribute("Wins")).to.equal(1);

		visitor.press("FinishRebirth", "Reborn").waitUntilStanding();
		expectSame([visitor.standsOn(), visitor.stage(), visitor.sees("Coin1")!.LocalTransparencyModifier], ["Pad1", 1, 0]);
		expect(visitor.dropOn("Coin1").coins()).to.equal(3);
		expect(obby.rejoin(visitor.climb(2, 3)).player.GetAttribute("Wins")).to.equal(2);
	});

	scenario("a double click is one rebirth", (obby) => {
		const visitor = obby.join().climb(2, 3);
		visitor.remote("Rebirth").FireServer();
		visitor.remote("Rebirth").FireServer();
		obby.run(2);
		expect(obby.record()!.Data.Rebirths).to.equal(1);
	});

	scenario("a late claim from the run before never advances the new one", (obby) => {
		const old = obby.server();
		const before = obby.join();
		obby.cloud.trouble = ({ server }) => (server === old ? OUTAGE : undefined);
		before.climb(2, 3).dropOn("Coin3").leave();
		obby.start();
		const after = obby.join().climb(2, 3);
		obby.run(8);
		after.press("MenuButton", "Rebirth", "Reborn");
		obby.cloud.trouble = () => undefined;
		obby.run(20);
		expectSame([after.stage(), after.coins(), obby.record()!.Data.Wins, obby.record()!.Data.Rebirths], [1, 0, 1, 1]);
	});

	scenario("the total of finishes is batched, and adds up over servers", (obby) => {
		for (const first of [1, 11]) {
			const server = obby.start();
			for (const userId of $range(first, first + 4)) obby.seed({ Checkpoint: 3 }, userId);
			for (const userId of $range(first, first + 4)) server.join(userId, { withoutClient: true });
		}
		obby.run(62);
		expect(obby.cloud.storage.read(STORE, "Shared_Finishes")).to.equal(10);
		expect(obby.cloud.calls.filter(({ key }) => key === "Shared_Finishes").size()).to.equal(2);
	});
};
