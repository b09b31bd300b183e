/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { type Obby, scenarios, STORE, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { OUTAGE } from "tools/engine/cloud/cloud";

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
		obby.seed({ Skips: 1 });
		obby.join().dropOn("Pad1").press("MenuButton", "Purchases", "Skip").waitUntilStanding().dropOn("Pad3").leave();
		const { Checkpoint, Skips } = obby.record()!.Data;
		expectSame([Checkpoint, Skips, best(obby) === undefined], [3, 0, true]);
	});

	const ghostScenario = scenarios(it, threeStages, "timer", "ghost");
	const ghostReads = (obby: Obby) =>
		obby.cloud.calls.filter(({ key, method }) => key === "Ghost_1" && method === "GetAsync").size();

	ghostScenario("the best run becomes a ghost, which is loaded only when asked for", (obby) => {
		const first = obby.join().press("MenuButton", "Ghost", "Race");
		expectText(first.notice(), "Set a best time");
		runCourse(first).leave();
		obby.seed({ BestSeconds: best(obby) });
		const visitor = obby.join();
		expect(ghostReads(obby)).to.equal(1);
		visitor.press("MenuButton", "Ghost", "Race").dropOn("Pad1", 1);
		expect(visitor.sees("Ghost")!.Position.Z).to.be.near(-12, 0.5);
		obby.run(2);
		expectBetween(visitor.sees("Ghost")!.Position.sub(new Vector3(0, 13, -24)).Magnitude, 0, 0.5);
		expect(visitor.press("MenuButton", "Ghost", "Race").sees("Ghost")).to.equal(undefined);
	});

	ghostScenario("a changed course retires the ghost", (obby) => {
		const visitor = obby.rejoin(runCourse(obby.join()), {
			before: (server) =>
				(server.service("Workspace").child("Pad2")!.instance<Part>().Position = new Vector3(3, 9.5, -24)),
		});
		expectText(visitor.press("MenuButton", "Ghost", "Race").notice(), "course has changed");
	});

	ghostScenario("a ghost that is lost, damaged or uncalled for does the save no harm", (obby) => {
		obby.cloud.trouble = ({ key }) => (key === "Ghost_1" ? OUTAGE : undefined);
		runCourse(obby.join()).leave(40);
		expect(best(obby)).to.be.near(5, 0.3);
		obby.cloud.trouble = () => undefined;
		obby.cloud.storage.write(STORE, "Ghost_1", { Json: "{not json", Stale: [] });
		const visitor = obby.join();
		expectText(visitor.press("MenuButton", "Ghost", "Race").notice(), "could not be loaded");
		visitor.remote("GhostRecorded").FireServer(buffer.create(7));
		obby.run(2);
		expect(obby.cloud.storage.read<{ Json: string }>(STORE, "Ghost_1")!.Json).to.equal("{not json");
	});
};
