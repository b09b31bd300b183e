/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { OUTAGE } from "tools/engine/cloud/cloud";
import { EPOCH } from "tools/util/clock";

const best = (obby: Obby) => obby.record()!.Data.BestSeconds as number | undefined;

/** About 2 + 3 seconds. */
const runCourse = (visitor: Visitor) => visitor.dropOn("Pad1", 2).dropOn("Pad2", 3).dropOn("Pad3", 1);

export = () => {
	const scenario = scenarios(it, threeStages, "timer");

	scenario("a run is timed from leaving the start, over a rejoin, and only a better one is kept", (obby) => {
		const before = obby.join();
		obby.run(30);
		before.dropOn("Pad1", 2).dropOn("Pad2", 3).leave(100);
		// The join, the checkpoint and the leave.
		expect(obby.requests()).to.equal(3);
		obby.start();
		const [joinedAt, after] = [obby.clock.now, obby.join()];
		const seconds = 5 + obby.clock.now - joinedAt;
		after.dropOn("Pad3", 5);
		expectText(after.hud("Best").Text, after.hud("Time").Text);
		after.leave();
		expect(best(obby)).to.be.near(seconds, 0.3);

		obby.seed({ BestSeconds: 4 });
		runCourse(obby.join()).leave();
		expect(best(obby)).to.equal(4);
	});

	scenario("a shutdown keeps the time of the leg under way", (obby) => {
		obby.join().dropOn("Pad1", 2).dropOn("Pad2", 30);
		obby.server().shutDown("last");
		obby.run(2);
		expect(obby.record()!.Data.RunSeconds).to.be.near(32, 0.3);
	});

	scenario("standing about in the middle of a run writes nothing", (obby) => {
		obby.join().dropOn("Pad2", 16);
		const before = obby.requests();
		obby.run(60);
		expect(obby.requests()).to.equal(before);
	});

	const spoilers: Record<string, (obby: Obby) => Visitor> = {
		"stage select": (obby) => obby.join().dropOn("Pad2").press("MenuButton", "Stages", "Stage2"),
		"a save from before the timer": (obby) => {
			obby.seed({ Checkpoint: 2 });
			return obby.join();
		},
		"a stage that was not walked": (obby) => {
			obby.seed({}, USER, {
				Mail: [{ At: 1, Format: 1, Changes: [{ Kind: "raise", Field: "Checkpoint", Value: 2 }] }],
			});
			return obby.join();
		},
	};
	for (const [name, begin] of pairs(spoilers)) {
		scenario(`a run with ${name} sets no record`, (obby) => {
			begin(obby).dropOn("Pad3").leave();
			expectSame([obby.record()!.Data.Checkpoint, best(obby) === undefined], [3, true]);
		});
	}

	const skipScenario = scenarios(it, threeStages, "timer", "purchases");
	skipScenario("a run with a skip sets no record", (obby) => {
		obby.seed({ Skips: 1, FreeSkipAt: EPOCH });
		obby.join().dropOn("Pad1").press("Skip").waitUntilStanding().dropOn("Pad3").leave();
		const { Checkpoint, Skips } = obby.record()!.Data;
		expectSame([Checkpoint, Skips, best(obby) === undefined], [3, 0, true]);
	});

	for (const staysForLoad of [true, false]) {
		scenarios(
			it,
			undefined,
			"rebirth",
			"timer",
		)(`rewards from before the load rest on the real save (${staysForLoad ? "staying" : "leaving"})`, (obby) => {
			obby.seed({ Rebirths: 9, Checkpoint: 6, RunSeconds: 100 });
			obby.cloud.trouble = () => OUTAGE;
			const visitor = obby.join().dropOn("Pad1", 2).dropOn("Coin1").dropOn("Pad2", 5).dropOn("Pad3", 5);
			if (!staysForLoad) visitor.leave();
			obby.cloud.trouble = () => undefined;
			obby.runUntil(() => obby.record()!.DataId > 10, 15);
			visitor.leave(1);
			expect(obby.record()!.Data.Coins).to.equal(10);
			expect(obby.record()!.Data.RunSeconds).to.be.near(100, 0.3);
		});
	}

	scenarios(
		it,
		undefined,
		"timer",
	)("a newcomer's run in an outage is timed", (obby) => {
		obby.cloud.trouble = () => OUTAGE;
		const visitor = obby.join().dropOn("Pad1", 2).dropOn("Pad2", 5).dropOn("Pad3", 1);
		visitor.leave();
		obby.cloud.trouble = () => undefined;
		obby.run(15);
		expect(obby.record()!.Data.RunSeconds).to.be.near(8, 0.4);
		expect(obby.record()!.Data.TimedUpTo).to.equal(3);
	});
};
