/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

export = () => {
	const scenario = scenarios(it, threeStages, "analytics");

	scenario("stages are a funnel, and coins are logged in batches", (obby) => {
		obby.join().dropOn("Coin1").dropOn("Pad2").dropOn("Coin2").dropOn("Pad2").leave();
		expectSame(obby.cloud.analytics, [
			"Course run 1 step 1 Pad 1",
			"Course run 1 step 2 Pad 2",
			"Source 2 Coins Gameplay coin, balance 2",
		]);
	});

	scenario("a failing service breaks nothing", (obby) => {
		obby.cloud.trouble = ({ target }) => (target === "AnalyticsService" ? OUTAGE : undefined);
		obby.join().dropOn("Coin1").climb(2, 3).leave();
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Checkpoint], [1, 3]);
	});
};
