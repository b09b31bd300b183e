/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { runLuau } from "tools/testing/bare";
import { expectSame, expectText } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf, threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import {
	addCourse,
	addLobby,
	addPortal,
	climbIn,
	storedCourse,
	travel,
	whereabouts,
	worlds,
} from "tools/testing/worlds";

const signOf = (visitor: Visitor, portal: string) =>
	["Title", "Status"].map((name) => (visitor.sees(portal)!.FindFirstChild(name, true) as TextLabel).Text).join(" / ");

export = () => {
	const scenario = scenarios(it, worlds);

	scenario("each course has its own stage, and a player respawns and rejoins in the last", (obby) => {
		const visitor = obby.join();
		expect(whereabouts(visitor)).to.equal("Lobby 1 on Spawn");
		expect(whereabouts(visitor.dieAndRespawn())).to.equal("Lobby 1 on Spawn");
		expect(whereabouts(travel(visitor, "Lava").dropOn("Lava2").dieAndRespawn())).to.equal("Lava 2 on Lava2");
		expect(whereabouts(travel(visitor, "Main"))).to.equal("Main 1 on Pad1");
		expect(whereabouts(travel(visitor.climb(2, 3), "Lava"))).to.equal("Lava 2 on Lava2");
		const back = obby.rejoin(visitor);
		expectSame([whereabouts(back), obby.record()!.Data.Checkpoint], ["Lava 2 on Lava2", 3]);
		expect(whereabouts(obby.rejoin(back.press("MenuButton", "Lobby")))).to.equal("Lobby 3 on Spawn");
		expect(everyWarning(obby)).to.equal("");
	});

	scenario("a first pad enters its course, and a later pad does not", (obby) => {
		const visitor = obby.join().dropOn("Lava2");
		expectText(visitor.notice(), "part of Lava");
		expect(whereabouts(visitor)).to.equal("Lobby 1 on Lava2");
		expect(whereabouts(climbIn(visitor, "Lava", 1, 2))).to.equal("Lava 2 on Lava2");
		expect(whereabouts(visitor.dropOn("Pad1").dropOn("Lava1"))).to.equal("Lava 2 on Lava1");
		expectText(visitor.notice(), "stage 2");
		expect(whereabouts(visitor.press("Action").waitUntilStanding())).to.equal("Lava 2 on Lava2");
	});

	scenario("a locked course opens by no way until the other is finished, and then for good", (obby) => {
		const visitor = obby.join();
		expectText(signOf(visitor, "ToIce"), "Ice / Finish Lava first");
		visitor.dropOn("ToIce").dropOn("Ice1").remote("EnterCourse").FireServer("Ice");
		runLuau(
			obby.server(),
			`require(game.ServerScriptService.ObbyServer.Obby).SetCourse(game.Players:GetPlayers()[1], "Ice") return 1`,
		);
		obby.run(1);
		expectSame([whereabouts(visitor), visitor.notice()], ["Lobby 1 on Ice1", "Finish Lava first"]);

		travel(visitor, "Lava").dropOn("Lava2");
		expect(signOf(visitor.dropOn("Spawn"), "ToLava")).to.equal("Lava / Stage 2 of 3");
		visitor.dropOn("Lava3", 2).dropOn("Spawn");
		expectSame([signOf(visitor, "ToLava"), signOf(visitor, "ToIce")], ["Lava / Finished", "Ice / Stage 1 of 3"]);
		visitor.press("MenuButton", "Courses", "RunAgain").waitUntilStanding();
		expect(whereabouts(visitor)).to.equal("Lava 1 on Lava1");
		expect(whereabouts(travel(obby.rejoin(visitor), "Ice"))).to.equal("Ice 1 on Ice1");
	});

	scenario("a locked portal does not hold up the one beside it", (obby) => {
		expect(whereabouts(travel(obby.join().dropOn("ToIce", 0.3), "Lava"))).to.equal("Lava 1 on Lava1");
	});

	scenario("the menu leads only where a player has been", (obby) => {
		const visitor = obby.join();
		visitor.remote("EnterCourse").FireServer("Lava");
		expectText(visitor.press("MenuButton", "Courses").reads("EnterLava"), "Find its way in");
		expect(whereabouts(visitor.key(Enum.KeyCode.M))).to.equal("Lobby 1 on Spawn");
		const back = obby.rejoin(travel(visitor, "Lava").press("MenuButton", "Lobby"));
		expect(whereabouts(back.press("MenuButton", "Courses", "EnterLava").waitUntilStanding())).to.equal(
			"Lava 1 on Lava1",
		);
	});

	scenario("coins belong to their course, and come back only with its next run", (obby) => {
		const visitor = travel(obby.join(), "Lava").dropOn("LavaCoin1").dropOn("Coin1");
		climbIn(visitor, "Lava", 2, 3);
		obby.run(5);
		const hidden = () => ["LavaCoin1", "Coin1"].map((name) => visitor.sees(name)!.LocalTransparencyModifier);
		expectSame([visitor.coins(), hidden()], [27, [1, 1]]);
		visitor.press("FinishAgain").waitUntilStanding();
		expectSame(hidden(), [0, 1]);
		expect(climbIn(visitor.dropOn("LavaCoin1").dropOn("Coin1"), "Lava", 2, 3).walk([0, 0], 1).coins()).to.equal(53);
	});

	scenario("an offer to run again is for its own course alone", (obby) => {
		const visitor = climbIn(travel(travel(obby.join(), "Main").climb(2, 3), "Lava"), "Lava", 2, 3);
		expect(travel(travel(visitor, "Main"), "Lava").isShown("Action")).to.equal(true);
		expect(travel(visitor, "Tower").isShown("Action")).to.equal(false);
		travel(visitor, "Main").remote("RunAgain").FireServer("Lava");
		expect(whereabouts(visitor.walk([0, 0], 2))).to.equal("Main 3 on Pad3");
	});

	scenario("before the load, a lock says that it waits for the save", (obby) => {
		obby.cloud.trouble = () => OUTAGE;
		expectText(obby.join().dropOn("ToIce").notice(), "has loaded");
	});

	scenario("an unfinished course cannot be run again", (obby) => {
		const visitor = travel(obby.join(), "Lava").dropOn("LavaCoin1").dropOn("Lava2");
		visitor.remote("RunAgain").FireServer();
		obby.run(3);
		expect(storedCourse(obby, "Lava").Checkpoint).to.equal(2);
	});

	scenario("a save from before the lobby begins on its pad of Main", (obby) => {
		obby.seed({ Checkpoint: 2 });
		expect(whereabouts(obby.join())).to.equal("Main 2 on Pad2");
	});

	scenario("the HUD shows the course, and only the players who are in it", (obby) => {
		const [visitor, other] = [obby.join(), obby.join(2)];
		expect(visitor.hud("Progress", "Stage").Text).to.equal("Lobby");
		travel(other, "Main");
		travel(visitor, "Lava").dropOn("Lava2");
		expectSame([visitor.hud("Progress", "Stage").Text, visitor.hud("Tier").Text], ["Stage 2 of 3", "Lava"]);
		expect(visitor.isShown("OtherPlayer")).to.equal(false);
		travel(other, "Lava");
		expect(visitor.isShown("OtherPlayer")).to.equal(true);
	});

	scenario(
		"one course and no lobby has no pages for them, and saves no course",
		(obby) => {
			const visitor = obby.join().climb(2, 3).press("MenuButton");
			expectSame([visitor.isShown("Courses"), visitor.isShown("Lobby")], [false, false]);
			visitor.leave();
			expectSame([obby.record()!.Data.ObbyLastCourse, obby.record()!.Data.ObbyCourses], ["", {}]);
		},
		threeStages,
	);

	scenario(
		"with no lobby and no Main, players begin in the first course that is open, and stay there",
		(obby) => {
			const visitor = obby.join();
			expect(whereabouts(visitor)).to.equal("Easy 1 on Easy1");
			expect(whereabouts(visitor.dropOn("Easy2", 2))).to.equal("Easy 2 on Easy2");
			expect(whereabouts(visitor.dropOn("Advanced1").dieAndRespawn())).to.equal("Advanced 1 on Advanced1");
		},
		placeOf((studio) => {
			addCourse(studio, "Advanced", 0, 2, { Requires: "easy" });
			addCourse(studio, "Easy", 60, 2);
			addCourse(studio, "Middling", 120, 2);
		}),
	);

	scenario(
		"names are read as they were meant, and a portal to nowhere is named",
		(obby) => {
			const visitor = obby.join();
			expect(whereabouts(travel(visitor, "Typed"))).to.equal("Fire World 1 on A1");
			expect(whereabouts(travel(visitor, "2").dropOn("B2"))).to.equal("2 2 on B2");
			expect(whereabouts(obby.rejoin(visitor).dropOn("ToLvaa"))).to.equal("2 2 on ToLvaa");
			expectText(everyWarning(obby), 'Workspace.ToLvaa leads to "Lvaa"', '"2", "Fire World", "Lobby"');
		},
		placeOf((studio) => {
			addLobby(studio, "Lvaa", "2");
			addPortal(studio, " fire WORLD", [40, 10, 40], "ToTyped");
			addCourse(studio, "A", 60, 2, { Course: "Fire World " });
			addCourse(studio, "B", 120, 2, { Course: 2 });
		}),
	);

	scenario("a course that a script brings in late takes back the players who were last in it", (obby) => {
		const left = travel(obby.join(), "Lava").dropOn("Lava2");
		const hide = `workspace.Lava.Parent = game.ServerStorage return 1`;
		left.leave();
		runLuau(obby.start(), hide);
		const visitor = obby.join();
		expect(whereabouts(visitor)).to.equal("Lobby 1 on Spawn");
		runLuau(obby.server(), `game.ServerStorage.Lava.Parent = workspace return task.wait(1)`);
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Lava 2 on Lava2");
		runLuau(obby.server(), `workspace.Lava:SetAttribute("Course", "Magma") return task.wait(1)`);
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Lobby 1 on Spawn");
	});
};
