/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios, STORE } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

function withBoard(stages: number) {
	return placeOf((studio) => {
		studio.row(stages).copy("Leaderboard", "Times", [-40, 15, 0]).SetAttribute("Board", "BestTime");
	});
}
const [short, long] = [withBoard(3), withBoard(6)];

const topTime = (visitor: Visitor) => (visitor.find("Times").FindFirstChild("Score1", true) as TextLabel).Text;
const onBoard = (obby: Obby, scope: string) => obby.cloud.storage.newest(`ordered:${STORE}/${scope}`, "1")?.json;

export = () => {
	const scenario = scenarios(it, short, "timer", "boards", "rebirth");

	scenario("each course has its own best times and board, and a return to one finds them again", (obby) => {
		const first = obby.join().dropOn("Pad1").climb(2, 3);
		obby.run(61);
		const [shortTime, shortBest] = [topTime(first), first.hud("Best").Text];
		first.press("MenuButton", "Rebirth", "Reborn");

		const second = obby.rejoin(first, { place: long() });
		expectSame([topTime(second), second.hud("Best").Text], ["", "No best yet"]);
		second.dropOn("Pad1", 5).climb(2, 6);
		obby.run(61);
		expectSame([topTime(second) > shortTime, second.hud("Best").Text], [true, `Best ${topTime(second)}`]);

		const third = obby.rejoin(second);
		expectSame([topTime(third), third.hud("Best").Text], [shortTime, shortBest]);
	});

	scenario("a time from before editions belongs to the first course, also if its player returns later", (obby) => {
		obby.seed({ BestSeconds: 2 });
		obby.start();
		obby.run(1);
		obby.start({ place: long() });
		const visitor = obby.join();
		obby.run(61);
		expectSame([topTime(visitor), visitor.hud("Best").Text], ["", "No best yet"]);
		expect(obby.rejoin(visitor).hud("Best").Text).to.equal("Best 0:02.0");
	});

	scenario("a run that began on another course sets no time", (obby) => {
		const visitor = obby.rejoin(obby.join().dropOn("Pad1").dropOn("Pad2"), { place: long() });
		expect(visitor.climb(3, 6).hud("Best").Text).to.equal("No best yet");
	});

	for (const how of ["leaves", "is shut out"]) {
		scenario(`a finish reaches both boards though the player ${how} at once, with slow requests`, (obby) => {
			const visitor = obby.join().dropOn("Pad1").dropOn("Pad2");
			obby.cloud.requestSeconds = 1;
			visitor.dropOn("Pad3", 0.3);
			if (how === "leaves") visitor.leave();
			else obby.server().shutDown();
			obby.run(20);
			expectSame([onBoard(obby, "Wins"), onBoard(obby, "BestTime") !== undefined], ["1", true]);
		});
	}
};
