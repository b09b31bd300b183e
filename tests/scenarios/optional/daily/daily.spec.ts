/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

const DAY = 24 * 60 * 60;

export = () => {
	const scenario = scenarios(it, threeStages, "daily");

	scenario("a streak grows by the day, and a missed day ends it", (obby) => {
		const coins = [0, 0, 1, 1, 2].map((days) => {
			obby.run(days * DAY);
			const server = obby.start();
			const visitor = obby.join().press("MenuButton", "Daily", "Claim");
			server.shutDown();
			return visitor.coins();
		});
		expectSame(coins, [5, 5, 15, 30, 35]);
	});

	scenario("no hop claims it twice", (obby) => {
		obby.cloud.hears = () => false;
		const first = obby.join();
		obby.start();
		const second = obby.join();
		for (const visitor of [second, first]) visitor.remote("ClaimDaily").FireServer();
		obby.run(15);
		expect(obby.record()!.Data.Coins).to.equal(5);
	});
};
