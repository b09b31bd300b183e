/// <reference types="@rbxts/testez/globals" />
import { contains, expectBetween, expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios, STORE } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

const withBoards = placeOf((studio) => {
	studio.row(3).copy("Leaderboard", "Wins", [-20, 15, 0]);
	studio.copy("Leaderboard", "Times", [-40, 15, 0]).SetAttribute("Board", "besttime");
});

const calls = (obby: Obby, wanted: string) =>
	obby.cloud.calls.filter(({ method, target }) => contains(`${method} ${target}`, wanted)).size();

function shown(obby: Obby, board: string, ...labels: string[]) {
	const part = obby.server().service("Workspace").child(board)!.instance();
	return labels.map((name) => (part.FindFirstChild(name, true) as TextLabel).Text);
}

export = () => {
	const scenario = scenarios(it, withBoards, "boards");

	scenario("boards show the best, are written only on improvement, and stay up through an outage", (obby) => {
		obby.seed({ Wins: 2, BestSeconds: 83.45 }, 1);
		obby.seed({ Wins: 1200, BestSeconds: 90 }, 2);
		const visitors = [1, 2].map((userId) => obby.arrive(userId, { withoutClient: true }));
		obby.run(3);
		for (const visitor of visitors) visitor.leave();
		obby.arrive(1, { withoutClient: true });
		obby.run(180);
		const expectRows = () => {
			expectSame(shown(obby, "Wins", "Name1", "Score1", "Name2", "Name3"), ["1. Player2", "1,200", "2. Player1", ""]);
			expectSame(shown(obby, "Times", "Name1", "Score1"), ["1. Player1", "1:23.4"]);
		};
		expectRows();
		expectSame([calls(obby, "UpdateAsync ordered:"), calls(obby, "GetNameFromUserIdAsync")], [4, 1]);
		expectBetween(calls(obby, "GetSortedAsync"), 6, 8);

		obby.cloud.trouble = () => OUTAGE;
		obby.run(130);
		expectRows();
	});

	scenario("a score that could not be posted is posted later, and never replaces a better one", (obby) => {
		obby.seed({ Wins: 3, BestSeconds: 50 });
		obby.cloud.storage.commit(`ordered:${STORE}/BestTime`, "1", { json: "40000" });
		obby.cloud.trouble = ({ target }) => (target.sub(1, 8) === "ordered:" ? OUTAGE : undefined);
		obby.arrive(1, { withoutClient: true });
		obby.run(70);
		obby.cloud.trouble = () => undefined;
		obby.run(115);
		expectSame([...shown(obby, "Wins", "Score1"), ...shown(obby, "Times", "Score1")], ["3", "0:40.0"]);
	});
};
