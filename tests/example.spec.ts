/// <reference types="@rbxts/testez/globals" />
// A scenario plays your built game in the headless engine. Copy this file for your own: see docs/testing.md.
import { OUTAGE } from "tools/engine/cloud/cloud";
import { scenarios } from "tools/testing/scenario";

export = () => {
	const scenario = scenarios(it);

	scenario("a coin and a pad are saved, though the data store is down for a while", (obby) => {
		const visitor = obby.join();
		obby.cloud.trouble = () => OUTAGE;
		visitor.dropOn("Coin1").dropOn("Pad2").leave();
		obby.cloud.trouble = () => undefined;
		obby.run(15);
		expect(obby.record()!.Data.Coins).to.equal(1);
		expect(obby.record()!.Data.Checkpoint).to.equal(2);
	});
};
