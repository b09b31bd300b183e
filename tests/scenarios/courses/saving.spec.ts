/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { expectSame, expectText } from "tools/testing/expect";
import { migrationsOf } from "tools/testing/inventory";
import { everyWarning } from "tools/testing/luau";
import { placeOf, release, RELEASES, threeStages } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import { climbIn, storedCourse, travel, whereabouts, worlds } from "tools/testing/worlds";

const OTHER_PLACE = 7654321;
const namedPlace = placeOf((studio) => studio.row(5).workspace.SetAttribute("Course", "Desert"));

function cutOffLatestServer(obby: Obby): void {
	const old = obby.server();
	obby.cloud.trouble = ({ server }) => (server === old ? OUTAGE : undefined);
}

function endOutage(obby: Obby): void {
	obby.cloud.trouble = () => undefined;
	obby.run(25);
}

export = () => {
	const scenario = scenarios(it, worlds);

	scenario("another course's checkpoint is stored within 2 seconds, and its coin waits for the autosave", (obby) => {
		const visitor = travel(obby.join(), "Lava").dropOn("Lava2", 2);
		expect(storedCourse(obby, "Lava").Checkpoint).to.equal(2);
		const before = obby.requests();
		visitor.dropOn("LavaCoin2", 3);
		expect(obby.requests()).to.equal(before);
	});

	scenario("a late write never puts a checkpoint back, and what only it has is kept", (obby) => {
		const before = travel(obby.join(), "Lava");
		cutOffLatestServer(obby);
		before.dropOn("Lava2").dropOn("LavaCoin1").dropOn("LavaCoin2").leave();
		obby.start();
		const after = climbIn(travel(obby.join(), "Lava").dropOn("LavaCoin1"), "Lava", 2, 3);
		endOutage(obby);
		expectSame([whereabouts(after), after.coins()], ["Lava 3 on Lava3", 27]);
	});

	scenario("a late write from the run before neither advances the new one nor pays again", (obby) => {
		const before = travel(obby.join(), "Lava");
		cutOffLatestServer(obby);
		climbIn(before, "Lava", 2, 3).leave();
		obby.start();
		const after = climbIn(travel(obby.join(), "Lava"), "Lava", 2, 3).walk([0, 0], 10);
		after.press("MenuButton", "Courses", "RunAgain");
		endOutage(obby);
		expectSame([whereabouts(after), after.coins()], ["Lava 1 on Lava1", 25]);
	});

	for (const version of RELEASES) {
		const released = placeOf(
			(studio) => studio.row(3),
			() => release(version),
		);
		scenario(`a server of ${version} leaves the other courses whole, through a rebirth and late mail`, (obby) => {
			const first = obby.start({ before: (server) => migrationsOf(server).clear() });
			const before = travel(obby.join(), "Lava").dropOn("Lava2", 3);
			cutOffLatestServer(obby);
			before.dropOn("Lava3").leave();
			obby.start({ place: released() });
			const old = obby.join().walk([0, 0], 10).climb(2, 3);
			old.remote("Rebirth").FireServer();
			endOutage(obby);
			old.leave();
			expect(obby.record()!.Data.Rebirths).to.equal(1);
			first.shutDown();
			obby.start();
			const back = obby.join();
			expectSame([whereabouts(back), back.coins()], ["Lava 3 on Lava3", 25]);
		});
	}

	scenario(
		"a second place that names its course has its own progress",
		(obby) => {
			const second = obby.rejoin(obby.join().climb(2, 3), { place: namedPlace(), placeId: OTHER_PLACE });
			expect(whereabouts(second)).to.equal("Desert 1 on Pad1");
			const first = obby.rejoin(second.climb(2, 4));
			expect(whereabouts(first)).to.equal("Main 3 on Pad3");
			expect(whereabouts(obby.rejoin(first, { place: namedPlace(), placeId: OTHER_PLACE }))).to.equal(
				"Desert 4 on Pad4",
			);
			expect(everyWarning(obby)).to.equal("");
		},
		threeStages,
	);

	scenario(
		"a second place that does not is warned of",
		(obby) => {
			const same = obby.rejoin(obby.join().climb(2, 3));
			expect(everyWarning(obby)).to.equal("");
			obby.rejoin(same, { placeId: OTHER_PLACE });
			expectText(everyWarning(obby), "saved by another place (1234567)", "attribute named Course");
		},
		threeStages,
	);

	scenarios(
		it,
		threeStages,
		"rebirth",
	)("a rebirth in a second place leaves the first place's progress", (obby) => {
		const second = obby.rejoin(obby.join().climb(2, 2), { place: namedPlace(), placeId: OTHER_PLACE });
		second.climb(2, 5).press("MenuButton", "Rebirth", "Reborn").waitUntilStanding();
		const { Rebirths, Checkpoint } = obby.record()!.Data;
		expectSame([whereabouts(second), Rebirths, Checkpoint], ["Desert 1 on Pad1", 1, 2]);
	});
};
