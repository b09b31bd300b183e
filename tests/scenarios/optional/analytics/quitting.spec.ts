/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { expectBetween, expectSame } from "tools/testing/expect";
import { placeOf, tenStages } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import { travel, worlds } from "tools/testing/worlds";

/** As "Main|Pad 2|Fall 3". */
const events = (obby: Obby, name: string) =>
	obby.cloud.dashboard.custom
		.filter((event) => event.name === name)
		.map(({ fields, value }) => `${fields.join("|")} ${value}`);

const withHazards = placeOf((studio) => {
	studio.row(3);
	const hazard = (name: string, x: number): BasePart => {
		const part = studio.part(name, [x, 10, -24]);
		part.AddTag("Kill");
		return part;
	};
	hazard("Lava of a name of its own", -20);
	hazard("Another", -30);
	hazard("Blade", -40).AddTag("Spinner");
	const laser = hazard("Laser", -50);
	laser.SetAttribute("OnSeconds", 600);
	laser.SetAttribute("OffSeconds", 1);
});

const withInsertedPad = placeOf((studio) => studio.row(4).pad(1.5, [-12, 10, -18]));

export = () => {
	const scenario = scenarios(it, tenStages, "analytics");

	scenario(
		"deaths are added up by pad and by a cause that is never a part's name",
		(obby) => {
			const visitor = obby.join().dieAndRespawn().dropOn("Pad2");
			for (const name of ["Lava of a name of its own", "Another", "Blade", "Laser"])
				visitor.dropOn(name, 1).waitUntilStanding();
			visitor.client().avatar.teleport(vec.create(200, 10, 0));
			obby.run(4);
			visitor.leave();
			expectSame(events(obby, "Deaths"), [
				"Main|Pad 1|Other 1",
				"Main|Pad 2|Hazard 2",
				"Main|Pad 2|Moving hazard 1",
				"Main|Pad 2|Timed hazard 1",
				"Main|Pad 2|Fall 1",
			]);
			expectSame(events(obby, "Left"), ["Main|Pad 2| 5"]);
		},
		withHazards,
	);

	scenario("the time on a stage runs through deaths, and a batch does not wait for the leaving", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		const startedAt = obby.clock.now;
		visitor.dieAndRespawn();
		obby.run(startedAt + 40 - obby.clock.now);
		visitor.dropOn("Pad3");
		const [, { fields, value }] = obby.cloud.dashboard.custom.filter(({ name }) => name === "StageSeconds");
		expectSame(fields, ["Main", "Pad 2", ""]);
		expectBetween(value, 40, 41);
		expectSame(events(obby, "Deaths"), ["Main|Pad 2|Other 1"]);
	});

	scenarios(
		it,
		tenStages,
		"analytics",
		"free-skip",
		"purchases",
	)("a skip says how it was paid for, is not timed, and counts only once it is stored", (obby) => {
		obby.seed({ Skips: 1 });
		const visitor = obby.join().press("Skip").walk([0, 0], 1).press("Skip").walk([0, 0], 1);
		visitor.remote("Skip").FireServer(3);
		visitor.remote("FreeSkip").FireServer(3);
		visitor.walk([0, 0], 1).leave();
		expectSame(events(obby, "Skips"), ["Main|Pad 1|Free 1", "Main|Pad 2|Credit 1"]);
		expectSame([events(obby, "StageSeconds"), events(obby, "Left")], [[], ["Main|Pad 3| 0"]]);
	});

	scenario(
		"a pad that is put in changes no label and no step of the pads after it",
		(obby) => {
			const visitor = obby.join().dropOn("Pad1.5").dieAndRespawn().dropOn("Pad2").dieAndRespawn();
			expect(visitor.stage()).to.equal(3);
			visitor.leave();
			expectSame(events(obby, "Deaths"), ["Main|Pad 1.5|Other 1", "Main|Pad 2|Other 1"]);
			expectSame(obby.cloud.analytics, ["Course run 1 step 1 Pad 1", "Course run 1 step 2 Pad 2"]);
		},
		withInsertedPad,
	);

	scenario(
		"leaving names the course, the lobby, or a save that never loaded",
		(obby) => {
			travel(obby.join(), "Lava").dropOn("Lava2").dieAndRespawn().leave();
			obby.join(2).leave();
			obby.cloud.trouble = ({ key }) => (key === "Player_3" ? OUTAGE : undefined);
			obby.join(3).leave();
			expectSame(events(obby, "Left"), ["Lava|Pad 2| 1", "Lobby|Lobby| 0", "Loading|Loading| 0"]);
			expectSame(events(obby, "Deaths"), ["Lava|Pad 2|Other 1"]);
		},
		worlds,
	);

	for (const playersLeave of ["first", "last"] as const) {
		scenario(`a shutdown loses nothing and repeats nothing, if the players leave ${playersLeave}`, (obby) => {
			obby.join().dropOn("Coin1").dieAndRespawn();
			obby.server().shutDown(playersLeave);
			obby.run(35);
			expectSame([events(obby, "Deaths"), events(obby, "Left")], [["Main|Pad 1|Other 1"], ["Main|Pad 1| 1"]]);
			expectSame(obby.cloud.analytics.pop(), "Source 1 Coins Gameplay coin, balance 1");
			expectSame(obby.cloud.dashboard.losses, []);
		});
	}

	scenario(
		"onboarding follows new players, and nobody who has played before",
		(obby) => {
			obby.join().leave();
			travel(obby.join(2), "Lava").leave();
			const third = travel(obby.join(3), "Lava").dropOn("Lava2");
			obby.rejoin(third).dropOn("Lava3").leave();
			obby.seed({ Checkpoint: 2 }, 4);
			obby.join(4).dropOn("Pad3").leave();
			expectSame(obby.cloud.dashboard.onboarding, [
				"1 1 Joined",
				"2 1 Joined",
				"2 2 Entered a course",
				"3 1 Joined",
				"3 3 Passed 1 stage",
			]);
		},
		worlds,
	);

	scenario("a new player whose save is slow is still new, with the stages that they passed meanwhile", (obby) => {
		obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" ? { seconds: 15 } : undefined);
		const visitor = obby.join().climb(2, 4);
		expectSame(obby.cloud.dashboard.onboarding, []);
		obby.run(15);
		visitor.leave();
		expectSame(obby.cloud.dashboard.onboarding, ["1 1 Joined", "1 4 Passed 3 stages"]);
	});

	scenario("Studio makes no call", (obby) => {
		obby.start({ studio: "apiOn" });
		obby.join().dropOn("Pad2").dieAndRespawn().leave();
		expect(obby.cloud.calls.some(({ target }) => target === "AnalyticsService")).to.equal(false);
	});
};
