/// <reference types="@rbxts/testez/globals" />
import { deepEqual } from "shared/util/tables";
import { playtest } from "tools/playtest/playtest";
import { expectSound, said } from "tools/testing/built";
import { Desk } from "tools/testing/desk";
import { savedFrom, state } from "tools/testing/edits";
import { expectSame } from "tools/testing/expect";
import { shippedPlace } from "tools/testing/testers";

export = () => {
	it("makes a game with a lobby, 100 stages in five tiers and a tower in a dozen clicks, and undoes it", () => {
		const desk = new Desk(shippedPlace());
		const first = state(desk);
		desk.press("BuildTab", "StartWithLobby", "Add Many", "To Hard");
		desk.enter("Count", "99").enter("Tiers", "Forest, Beach: yellow, Canyon: orange, Ice: #74c0fc, Space: purple");
		expect(said(desk.press("AddMany"))).to.equal("The course has 100 stages now.");
		desk.press("Add A course").enter("CourseName", "Spire").press("AddTower");

		const { legs, router } = expectSound(desk);
		const [main, spire] = router.terrain.survey.courses;
		expectSame([...new Set(main.tiers.map(({ name }) => name))].sort(), ["Beach", "Canyon", "Forest", "Ice", "Space"]);
		expectSame([spire.name, spire.isTower, router.terrain.survey.lobby.size()], ["Spire", true, 1]);
		const ofMain = legs.filter(({ course }) => course === "Main");
		const means = [0, 1, 2, 3, 4].map((tier) =>
			ofMain.filter((_, index) => index.idiv(20) === tier).reduce((sum, { difficulty }) => sum + difficulty! / 20, 0),
		);
		expectSame([means, ofMain.filter(({ isSpike }) => isSpike === true)], [[...means].sort(), []]);

		const { finished, courses, errors, warnings } = playtest(savedFrom(desk).save()).report;
		const walked = courses.map((course) => course.walked);
		expectSame({ finished, walked, errors, warnings }, { finished: true, walked: [99, 3], errors: [], warnings: [] });

		expect(desk.studio.history.done.size()).to.equal(3);
		for (const _ of $range(1, 3)) desk.studio.history.undo();
		assert(deepEqual(state(desk.settle()), first), "Undo left something changed");
	});
};
