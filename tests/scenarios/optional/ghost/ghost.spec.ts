/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectText } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { type Obby, scenarios, STORE } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { OUTAGE } from "tools/engine/cloud/cloud";

const best = (obby: Obby) => obby.record()!.Data.BestSeconds as number | undefined;

/** About 2 + 3 seconds. */
const runCourse = (visitor: Visitor) => visitor.dropOn("Pad1", 2).dropOn("Pad2", 3).dropOn("Pad3", 1);

export = () => {
	const scenario = scenarios(it, threeStages, "timer", "ghost");
	const ghostReads = (obby: Obby) =>
		obby.cloud.calls.filter(({ key, method }) => key === "Ghost_1" && method === "GetAsync").size();

	scenario("the best run becomes a ghost, which is loaded only when asked for", (obby) => {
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

	scenario("a changed course retires the ghost", (obby) => {
		const visitor = obby.rejoin(runCourse(obby.join()), {
			before: (server) =>
				(server.service("Workspace").child("Pad2")!.instance<Part>().Position = new Vector3(3, 9.5, -24)),
		});
		expectText(visitor.press("MenuButton", "Ghost", "Race").notice(), "course has changed");
	});

	scenario("a ghost that is lost, damaged or uncalled for does the save no harm", (obby) => {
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
