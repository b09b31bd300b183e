/// <reference types="@rbxts/testez/globals" />
import type { Config } from "shared/config";
import { runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { placeOf, threeStages } from "tools/testing/places";
import { type Obby, scenarios, STORE } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

function withBoard(stages: number) {
	return placeOf((studio) => {
		studio.row(stages).copy("Leaderboard", "Times", [-40, 15, 0]).SetAttribute("Board", "BestTime");
		studio.find("Pad2").SetAttribute("Tier", "Lagoon");
		if (stages > 3) studio.find("Pad5").SetAttribute("Tier", "Dunes");
	});
}
const [short, long] = [withBoard(3), withBoard(6)];

const topTime = (visitor: Visitor) => (visitor.find("Times").FindFirstChild("Score1", true) as TextLabel).Text;
const onBoard = (obby: Obby, scope: string) => obby.cloud.storage.newest(`ordered:${STORE}/${scope}`, "1")?.json;
const wins = (visitor: Visitor) => visitor.player.GetAttribute("Wins");

/** Adds pads 4 to 8, with a pause before each. */
const builder = (pauseSeconds: number, around = ["", ""]) => `task.spawn(function() ${around[0]}
	for order = 4, 8 do
		task.wait(${pauseSeconds})
		local pad = workspace.Pad1:Clone()
		pad.Name = "Pad" .. order pad.Parent = workspace
		pad.Position = Vector3.new(0, 9.5, -12 * order) pad:SetAttribute("Order", order)
	end ${around[1]} end) return true`;

export = () => {
	const scenario = scenarios(it, threeStages);

	for (const [how, pause] of pairs({ "at once": "", "a frame later": "task.wait()", "much later": "task.wait(5)" })) {
		scenario(`coins that a script parents, and positions ${how}, each pay and are seen there`, (obby) => {
			const visitor = obby.join(1, { reducedMotion: false });
			runLuau(
				obby.server(),
				`local template = game:GetService("ServerStorage").ObbyKit:FindFirstChild("Coin", true)
				local a, b = template:Clone(), template:Clone()
				a.Name, b.Name, a.Parent, b.Parent = "A", "B", workspace, workspace ${pause}
				a.Position, b.Position = Vector3.new(0, 12, -24), Vector3.new(0, 12, -36)
				b:SetAttribute("Value", 5) return task.wait(1)`,
			);
			expectSame([visitor.sees("B")!.Position.Z, visitor.dropOn("A").dropOn("B").coins()], [-36, 6]);
		});
	}

	scenario("a coin that a script bobs up and down pays once", (obby) => {
		const visitor = obby.join();
		runLuau(
			obby.server(),
			`task.spawn(function() while true do
				workspace.Coin1.Position = Vector3.new(10, 12 + math.sin(os.clock() * 5) * 2, -12) task.wait()
			end end) return true`,
		);
		expect(visitor.dropOn("Ledge1").walk([0, 0], 4, true).coins()).to.equal(1);
	});

	const winScenario = scenarios(it, threeStages, "rebirth");
	const building = ['workspace:SetAttribute("CourseBuilding", true)', 'workspace:SetAttribute("CourseBuilding", nil)'];
	for (const [how, source, seconds] of [
		["quickly", builder(0.1), 1],
		["slowly", builder(10), 51],
		["very slowly, and says so", builder(60, building), 301],
	] as const) {
		winScenario(`a course that a script builds ${how} hands out no win, until it is whole and finished`, (obby) => {
			obby.seed({ Checkpoint: 4 });
			runLuau(obby.start(), source);
			const visitor = obby.join();
			obby.run(seconds + 40);
			expectSame([wins(visitor), visitor.stage()], [0, 4]);
			expect(wins(visitor.climb(5, 8))).to.equal(1);
		});
	}

	winScenario("a save beyond the end of a shortened course has its win in the end", (obby) => {
		obby.seed({ Checkpoint: 9 });
		const visitor = obby.join();
		obby.run(31);
		expect(wins(visitor)).to.equal(1);
	});

	const timed = scenarios(it, short, "timer", "boards", "rebirth");

	timed("each course has its own best times and board, and a return to one finds them again", (obby) => {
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

	timed("a time from before editions belongs to the first course, also if its player returns later", (obby) => {
		obby.seed({ BestSeconds: 2 });
		obby.start();
		obby.run(1);
		obby.start({ place: long() });
		const visitor = obby.join();
		obby.run(61);
		expectSame([topTime(visitor), visitor.hud("Best").Text], ["", "No best yet"]);
		expect(obby.rejoin(visitor).hud("Best").Text).to.equal("Best 0:02.0");
	});

	timed("a run that began on another course sets no time", (obby) => {
		const visitor = obby.rejoin(obby.join().dropOn("Pad1").dropOn("Pad2"), { place: long() });
		expect(visitor.climb(3, 6).hud("Best").Text).to.equal("No best yet");
	});

	for (const how of ["leaves", "is shut out"]) {
		timed(`a finish reaches both boards though the player ${how} at once, with slow requests`, (obby) => {
			const visitor = obby.join().dropOn("Pad1").dropOn("Pad2");
			obby.cloud.requestSeconds = 1;
			visitor.dropOn("Pad3", 0.3);
			if (how === "leaves") visitor.leave();
			else obby.server().shutDown();
			obby.run(20);
			expectSame([onBoard(obby, "Wins"), onBoard(obby, "BestTime") !== undefined], ["1", true]);
		});
	}

	const badges = { config: (config: Config) => (config.badges = { finish: 0, tiers: { Lagoon: 20, Dunes: 21 } }) };
	scenarios(
		it,
		short,
		"badges",
		"rebirth",
	)("a new tier's badge waits until a reborn player gets there", (obby) => {
		const reborn = obby.join().climb(2, 3).press("MenuButton", "Rebirth", "Reborn");
		const visitor = obby.rejoin(reborn, { ...badges, place: long() });
		expectSame([...obby.cloud.badges], ["1 20"]);
		visitor.climb(2, 5);
		expectSame([...obby.cloud.badges].sort(), ["1 20", "1 21"]);
	});
};
