/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { climbIn, storedCourse, travel, whereabouts, worlds } from "tools/testing/worlds";

export = () => {
	const scenario = scenarios(it, worlds);

	const falls: Record<string, (visitor: Visitor) => Visitor> = {
		"a death": (visitor) => visitor.dieAndRespawn(),
		Reset: (visitor) => visitor.press("Reset").waitUntilStanding(),
		"landing on the first pad": (visitor) => visitor.dropOn("Tower1"),
		"a trip to the lobby": (visitor) => travel(visitor.press("MenuButton", "Lobby"), "Tower"),
	};
	for (const [name, fall] of pairs(falls)) {
		scenario(`${name} begins a tower again, and gives no coin back`, (obby) => {
			const visitor = travel(obby.join(), "Tower").dropOn("TowerCoin1").dropOn("Tower2");
			expect(visitor.stage()).to.equal(2);
			expect(whereabouts(fall(visitor))).to.equal("Tower 1 on Tower1");
			expectSame([visitor.dropOn("TowerCoin1").dropOn("Tower3").stage(), visitor.coins()], [1, 1]);
		});
	}

	scenario("a late touch of the first pad does not undo a script's move", (obby) => {
		const visitor = travel(obby.join(), "Tower");
		runLuau(
			obby.server(),
			`require(game.ServerScriptService.ObbyServer.Obby).SetStage(game.Players:GetPlayers()[1], 2) return 1`,
		);
		obby.run(0.4);
		visitor.guest.touch(visitor.find("Tower1"));
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Tower 2 on Tower2");
	});

	scenario("a rejoin begins it again, and its stages cannot be chosen or skipped", (obby) => {
		obby.seed({ Skips: 1 });
		const visitor = travel(obby.join(), "Tower").dropOn("Tower2").dropOn("TowerCoin2");
		visitor.remote("SelectStage").FireServer(2);
		for (const name of ["Skip", "FreeSkip"])
			(visitor.remote("Reset").Parent!.FindFirstChild(name) as RemoteEvent | undefined)?.FireServer(2);
		obby.run(2);
		expect(whereabouts(visitor)).to.equal("Tower 2 on Ledge");
		expect(whereabouts(obby.rejoin(visitor))).to.equal("Tower 1 on Tower1");
		expectSame([storedCourse(obby, "Tower").Checkpoint === undefined, obby.record()!.Data.Skips], [true, 1]);
	});

	scenario("each climb pays once, and brings its coins back", (obby) => {
		const visitor = travel(obby.join(), "Tower");
		climbIn(visitor.dropOn("TowerCoin1"), "Tower", 2, 3).dropOn("Tower2").dropOn("Tower3", 2);
		expect(visitor.coins()).to.equal(101);
		climbIn(visitor.dieAndRespawn().dropOn("TowerCoin1"), "Tower", 2, 3).leave();
		expect(obby.record()!.Data.Coins).to.equal(202);
	});

	scenario("a climb before the save has loaded is paid, though the player has fallen and left by then", (obby) => {
		obby.seed({ Coins: 5 });
		obby.cloud.trouble = () => OUTAGE;
		climbIn(travel(obby.join(), "Tower"), "Tower", 2, 3).dieAndRespawn().leave();
		obby.cloud.trouble = () => undefined;
		obby.run(30);
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.ObbyFinished], [105, { tower: true }]);
	});

	scenario(
		"a whole place can be one tower of two pads",
		(obby) => {
			const visitor = obby.join().dropOn("Pad2", 1);
			expectSame([visitor.coins(), visitor.dieAndRespawn().standsOn()], [7, "Pad1"]);
			expect(visitor.dropOn("Pad2", 1).coins()).to.equal(14);
		},
		placeOf((studio) => {
			for (const [name, value] of pairs({ Course: "Main", Tower: true, Reward: 7 }))
				studio.workspace.SetAttribute(name, value);
			studio.row(2);
		}),
	);
};
