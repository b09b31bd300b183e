/// <reference types="@rbxts/testez/globals" />
import { contains, expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf, threeStages } from "tools/testing/places";
import { type Obby, scenarios, type TestConfig, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import {
	addCourse,
	addLobby,
	climbIn,
	layWorlds,
	storedCourse,
	travel,
	whereabouts,
	worlds,
} from "tools/testing/worlds";

const withBoards = placeOf((studio) => {
	layWorlds(studio);
	["Main", "Lava", "Ice", "Tower"].forEach((course, index) => {
		for (const kind of ["Wins", "BestTime"]) {
			const board = studio.copy("Leaderboard", `${course}${kind}`, [-30 - index * 20, 15, kind.size() * 10]);
			board.SetAttribute("Board", kind);
			board.SetAttribute("Course", course);
		}
	});
});

/** About 2 + 3 seconds. */
const runLava = (visitor: Visitor) => travel(visitor, "Lava").dropOn("Lava1", 2).dropOn("Lava2", 3).dropOn("Lava3", 1);

function command(obby: Obby, line: string, place = worlds()): string {
	const server = obby.start({ place, config: (config) => (config.operator.userIds = [77]) });
	const { guest } = obby.arrive(77, { withoutClient: true });
	obby.run(1);
	for (const part of line.split(";")) {
		guest.chat(`/obby ${part}`);
		obby.run(15);
	}
	return server.output.filter(({ text }) => contains(text, "Operator 77")).pop()!.text;
}

export = () => {
	const needing = (...features: string[]) => scenarios(it, worlds, ...features);

	needing("timer")("each course has its own clock, which stands while the player is elsewhere", (obby) => {
		const visitor = travel(obby.join(), "Lava").dropOn("Lava1", 2).dropOn("Lava2", 1);
		travel(visitor, "Main").dropOn("Pad1", 20).dropOn("Pad2", 10);
		travel(visitor, "Lava").dropOn("Lava3", 1);
		expectBetween(visitor.player.GetAttribute("BestSeconds") as number, 4, 5.5);
		expect(visitor.press("MenuButton", "Lobby").player.GetAttribute("BestSeconds")).to.equal(undefined);
		visitor.leave();
		expectBetween(obby.record()!.Data.RunSeconds as number, 30, 31);
		expect(obby.record()!.Data.BestSeconds).to.equal(undefined);
	});

	needing("timer", "rebirth", "boards")(
		"each course has its own boards, which are read within Roblox's limit",
		(obby) => {
			runLava(obby.join()).leave(240);
			const score = (board: string) =>
				obby.server().service("Workspace").child(board)!.instance().FindFirstChild("Score1", true) as TextLabel;
			const boards = ["LavaWins", "LavaBestTime", "MainWins", "MainBestTime", "IceWins"];
			expectSame([boards.map((board) => score(board).Text), obby.cloud.throttled], [["1", "0:05.0", "1", "", ""], 0]);
		},
		withBoards,
	);

	needing("timer", "ghost")("each course has its own ghost", (obby) => {
		const visitor = runLava(obby.join()).walk([0, 0], 3).press("MenuButton", "Ghost", "Race");
		expect(visitor.sees("Ghost")!.Position.X).to.be.near(60, 1);
		expect(travel(visitor, "Main").sees("Ghost")).to.equal(undefined);
		expectText(visitor.press("MenuButton", "Ghost", "Race").notice(), "Set a best time");
	});

	needing(
		"timer",
		"rebirth",
		"boards",
		"ghost",
		"operator",
	)("an erasure in another place finds them all", (obby) => {
		runLava(obby.join()).walk([0, 0], 3).leave(10);
		const written = obby.cloud.calls.filter(
			({ method, key }) => method === "UpdateAsync" && key?.match("1$")[0] !== undefined,
		);
		const left = () => [
			...new Set(
				written
					.filter(({ target, key }) => obby.cloud.storage.newest(target, key!)?.json !== undefined)
					.map(({ target, key }) => `${target} ${key}`),
			),
		];
		// The save, the ghost, the course's two boards and the wins of all courses.
		expect(left().size()).to.equal(5);
		expectText(command(obby, "erase 1;confirm", threeStages()), "Erased user 1");
		expectSame(left(), []);
	});

	needing("operator")("an operator sees every course, and gives a stage of any", (obby) => {
		obby.seed({ Checkpoint: 2 });
		expectText(command(obby, "gift 1 stage 3 lava;view 1"), "stage 2, Ice stage 1, Lava stage 3, 0 coins");
		expectText(command(obby, "gift 1 stage 2 Tower"), "Tower is a tower");
		expectText(command(obby, "gift 1 stage 2 Lvaa"), '"Main", "Ice", "Lava", "Tower"');
		obby.start();
		expect(obby.join().walk([0, 0], 1).coins()).to.equal(25);
	});

	needing("purchases", "free-skip")("skips and stage select are of the course that the player is in", (obby) => {
		obby.seed({ Skips: 2 });
		const visitor = obby.join();
		visitor.remote("Skip").FireServer(1);
		travel(visitor, "Lava").press("Skip").waitUntilStanding();
		visitor.walk([0, 0], 1.5).press("Skip").waitUntilStanding();
		expectSame([whereabouts(visitor), visitor.coins()], ["Lava 3 on Lava3", 25]);
		expect(whereabouts(visitor.press("MenuButton", "Stages", "Stage2").waitUntilStanding())).to.equal(
			"Lava 3 on Lava2",
		);
		expectSame([obby.record()!.Data.Skips, obby.record()!.Data.Checkpoint === undefined], [1, true]);
	});

	needing("rebirth")("a rebirth needs Main, and begins only Main again", (obby) => {
		const visitor = runLava(obby.join()).press("MenuButton", "Rebirth");
		expect(visitor.hud("Reborn").Text).to.equal("Finish Main Course first");
		visitor.remote("Rebirth").FireServer();
		travel(visitor.key(Enum.KeyCode.M), "Main").climb(2, 3);
		travel(visitor, "Lava").press("MenuButton", "Rebirth", "Reborn").waitUntilStanding();
		const { Rebirths, Wins } = obby.record()!.Data;
		expectSame(
			[whereabouts(visitor), Rebirths, Wins, storedCourse(obby, "Lava").Checkpoint],
			["Main 1 on Pad1", 1, 2, 3],
		);
	});

	needing("rebirth")(
		"with no Main, it needs every course but the towers, and begins them all again",
		(obby) => {
			const visitor = travel(obby.join(), "A").dropOn("A2");
			visitor.remote("Rebirth").FireServer();
			travel(visitor, "B").dropOn("B2").press("MenuButton", "Rebirth", "Reborn").waitUntilStanding();
			const stages = ["A", "B"].map((course) => storedCourse(obby, course).Checkpoint ?? 0);
			expectSame([whereabouts(visitor), obby.record()!.Data.Rebirths, stages], ["Lobby 1 on Spawn", 1, [0, 0]]);
		},
		placeOf((studio) => {
			addLobby(studio, "A", "B");
			["A", "B", "C"].forEach((name, index) => addCourse(studio, name, 60 * index, 2, { Tower: name === "C" }));
		}),
	);

	needing("badges")("a course's badge comes with its finish, and the finish badge with Main's", (obby) => {
		obby.start({
			config: (config) => {
				config.badges.finish = 30;
				config.courseBadges.finish = { tower: 31, Lava: 32 };
			},
		});
		const visitor = climbIn(travel(obby.join(), "Tower"), "Tower", 2, 3).walk([0, 0], 1);
		expectSame([...obby.cloud.badges], ["1 31"]);
		travel(visitor, "Main").climb(2, 3).walk([0, 0], 1);
		expectSame([...obby.cloud.badges].sort(), ["1 30", "1 31"]);
	});

	needing("analytics")("each course is a funnel of its own", (obby) => {
		travel(travel(obby.join(), "Lava").dropOn("Lava2"), "Main");
		expectSame(obby.cloud.analytics, [
			"Course Lava run 1 step 1 Pad 1",
			"Course Lava run 1 step 2 Pad 2",
			"Course run 1 step 1 Pad 1",
		]);
	});

	needing("announcements")("a finish is announced with its course", (obby) => {
		const other = obby.join(2);
		runLava(obby.join());
		expect(other.notice()).to.equal("Player1 finished Lava!");
	});

	needing("imports", "rebirth")(
		"an import brings each world's stage once, and a finished one no second win",
		(obby) => {
			obby.cloud.storage.write("Old", tostring(USER), { lava: 3, ice: 2 });
			const convert = ({ lava, ice }: Record<string, number>) => ({
				Wins: 1,
				ObbyCourses: new Map([
					["Lava", { Checkpoint: lava }],
					["Ice", { Checkpoint: ice }],
				]),
			});
			const importing = {
				config: (config: TestConfig) =>
					(config.imports.sources = [{ name: "old", store: "Old", strategy: "everyJoin", convert }]),
			};
			obby.start(importing);
			const visitor = travel(obby.join().walk([0, 0], 2), "Ice");
			expectSame([whereabouts(visitor), visitor.player.GetAttribute("Wins"), visitor.coins()], ["Ice 2 on Ice2", 1, 0]);
			travel(visitor, "Lava").press("MenuButton", "Courses", "RunAgain");
			expect(whereabouts(obby.rejoin(visitor, importing).walk([0, 0], 3))).to.equal("Lava 1 on Lava1");
		},
	);
};
