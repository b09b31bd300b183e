/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { runLuau } from "tools/testing/bare";
import { expectBetween, expectSame } from "tools/testing/expect";
import { printed } from "tools/testing/luau";
import { placeOf, type Studio } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { addCourse, addLobby, storedCourse, travel } from "tools/testing/worlds";

const TELL = `Obby.Finished:Connect(function(_, course, run) print(course, run.Seconds and math.round(run.Seconds), run.IsTrusted) end)`;
const telling = (lay: (studio: Studio) => void) => placeOf((studio) => lay(studio.serverScript(TELL)));
const [fiveStages, tenStages] = [telling((studio) => studio.row(5)), telling((studio) => studio.row(10))];

/** 2,940 studs in all. */
const longLegs = telling((studio) => {
	for (const order of $range(1, 50)) studio.pad(order, [0, 10, -60 * order]);
});

/** Its last pad lies 400 studs over its first, and beside the lobby's spawn. */
const tallTower = telling((studio) => {
	addLobby(studio, "Tower");
	addCourse(studio, "Tower", 0, 2, { Tower: true });
	studio.find("Tower2").CFrame = new CFrame(0, 410, -12);
});

const finishes = (obby: Obby) => obby.makers!.output.size();
const wins = (visitor: Visitor) => visitor.player.GetAttribute("Wins");

export = () => {
	const scenario = scenarios(it, fiveStages, "rebirth", "timer");

	for (const [how, source] of pairs({
		"the leaderstat": "player.leaderstats.Stage.Value = 1",
		SetStage: "Obby.SetStage(player, 1)",
		"an Edit": "Obby.Edit(player, function(data) data.Checkpoint = 1 end)",
	})) {
		scenario(`a maker's own rebirth by ${how} gives a second win, with its own time`, (obby) => {
			const visitor = obby.join();
			obby.run(10);
			visitor.dropOn("Pad1", 2).climb(2, 5);
			const head =
				"local Obby, player = require(game.ServerScriptService.ObbyServer.Obby), game.Players:GetPlayers()[1]";
			runLuau(obby.server(), `${head} ${source} return task.wait(1)`);
			visitor.dropOn("Pad1", 0.2).climb(2, 5);
			expectSame([printed(obby), wins(visitor), wins(obby.rejoin(visitor))], ["Main 4 true|Main 2 true", 2, 2]);
		});
	}

	for (const isOld of [false, true]) {
		const whose = isOld ? "an earlier release's" : "today's";
		scenario(
			`a course that has grown gives ${whose} finisher one more win, and tells of it once`,
			(obby) => {
				obby.start({
					before: (server) => {
						for (const order of $range(6, 10)) server.service("Workspace").child(`Pad${order}`)!.destroy();
					},
				});
				obby.join().climb(2, 5).leave();
				if (isOld) obby.seed({ Checkpoint: 5, Wins: 1, RunMarks: { won: true } });
				obby.start();
				const visitor = obby.rejoin(obby.join().climb(6, 7)).climb(8, 10);
				const back = obby.rejoin(visitor).dropOn("Pad9").dropOn("Pad10", 35);
				expectSame([finishes(obby), wins(back)], [2, 2]);
			},
			tenStages,
		);
	}

	scenario("a winner who is put back and forward by a script has no time for that win", (obby) => {
		obby.join().dropOn("Pad1", 2).climb(2, 5);
		const head = "local Obby, player = require(game.ServerScriptService.ObbyServer.Obby), game.Players:GetPlayers()[1]";
		runLuau(obby.server(), `${head} Obby.SetStage(player, 3) Obby.SetStage(player, 5) return task.wait(1)`);
		expect(printed(obby)).to.equal("Main 4 true|Main nil true");
	});

	scenario("a finish that is replayed before the load is no win, and no news", (obby) => {
		obby.join().climb(2, 5).leave();
		obby.cloud.trouble = () => OUTAGE;
		obby.start();
		const visitor = obby.join().climb(2, 5);
		obby.cloud.trouble = () => undefined;
		obby.run(20);
		expectSame([finishes(obby), wins(visitor)], [1, 1]);
	});

	scenario("in a game without wins, an earlier release's finisher is not told of again", (obby) => {
		obby.seed({ Checkpoint: 5 });
		obby.seed({ Checkpoint: 4 }, 2);
		obby.start({ config: (config) => (config.rebirth.enabled = false) });
		obby.join();
		expectSame([wins(obby.join(2).dropOn("Pad5", 2)), printed(obby)], [0, "Main nil true"]);
	});

	const shortCuts: Record<string, (obby: Obby, visitor: Visitor) => Visitor> = {
		"Reset and a rejoin": (obby, visitor) => obby.rejoin(visitor.key(Enum.KeyCode.R)),
		Reset: (_, visitor) => visitor.key(Enum.KeyCode.R),
		"a rejoin": (obby, visitor) => obby.rejoin(visitor),
		"a death": (_, visitor) => visitor.dieAndRespawn(),
	};
	for (const [name, cutShort] of pairs(shortCuts)) {
		scenario(
			`teleporting, and ${name} to spare the wait, sets no record`,
			(obby) => {
				let visitor = obby.join();
				visitor.dropOn("Pad1", 0.1);
				for (let order = 2; order < 9; order += 2)
					visitor = cutShort(obby, visitor.dropOn(`Pad${order}`, 0.15).dropOn(`Pad${order + 1}`, 0.15));
				for (const order of $range(10, 50)) visitor.dropOn(`Pad${order}`, 1.5);
				visitor.leave();
				const { Checkpoint, BestSeconds, BestTimes, RushedWins } = obby.record()!.Data;
				expectSame([Checkpoint, BestSeconds === undefined, BestTimes, RushedWins], [50, true, {}, 1]);
			},
			longLegs,
		);
	}

	scenario(
		"waiting on the first pad buys no speed on the first leg",
		(obby) => {
			obby.join().walk([0, 0], 20).dropOn("Pad1", 0.1).dropOn("Pad2", 3).leave();
			expectBetween(obby.record()!.Data.BestSeconds as number, 2.3, 2.6);
		},
		telling((studio) => {
			studio.pad(1, [0, 10, 0]);
			studio.pad(2, [0, 10, -100]);
		}),
	);

	scenario(
		"a tower's height counts towards its pace",
		(obby) => {
			const visitor = travel(obby.join(), "Tower").dropOn("Tower2", 4);
			expectSame([printed(obby), visitor.player.GetAttribute("BestSeconds") ?? "none"], ["Tower 4 false", "none"]);
			visitor.dieAndRespawn().walk([0, 0], 12).dropOn("Tower2", 1).leave();
			const [[, seconds]] = [...(storedCourse(obby, "Tower").BestTimes as Map<string, number>)];
			expectBetween(seconds, 12, 13.5);
		},
		tallTower,
	);
};
