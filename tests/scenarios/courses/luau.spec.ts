/// <reference types="@rbxts/testez/globals" />
import { OUTAGE } from "tools/engine/cloud/cloud";
import { runLuau } from "tools/testing/bare";
import { expectSame, expectText } from "tools/testing/expect";
import { printed } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import { climbIn, layWorlds, storedCourse, travel, whereabouts } from "tools/testing/worlds";

const listening = placeOf((studio) => {
	layWorlds(studio).copy("KillBrick", "Spikes", [80, 9.5, -24]);
	studio.serverScript(`Obby.DefineField("RunGems", 0, { PerRun = true })
		Obby.CheckpointReached:Connect(function(_, stage, course) print(course, stage) end)
		Obby.Finished:Connect(function(_, course, run) print("won", course, run.IsTrusted) end)
		Obby.Died:Connect(function(_, stage, course, cause) print("died", stage, course, cause) end)`);
});

function call<T = string>(obby: Obby, source: string): T {
	const head = "local Obby, player = require(game.ServerScriptService.ObbyServer.Obby), game.Players:GetPlayers()[1]";
	const result = runLuau<T>(obby.server(), `${head} local result = (function() ${source} end)() return result or ""`);
	obby.run(1);
	return result;
}

export = () => {
	const scenario = scenarios(it, listening);

	scenario("the events name the course, and a death its cause", (obby) => {
		const visitor = travel(obby.join().dieAndRespawn(), "Lava").dropOn("Lava2").dropOn("Spikes").waitUntilStanding();
		visitor.client().avatar.teleport(vec.create(-300, 10, 0));
		obby.run(3);
		visitor.waitUntilStanding().dropOn("Lava3", 1);
		travel(visitor, "Tower").dropOn("Tower2").dieAndRespawn();
		call(obby, "player:LoadCharacterAsync()");
		expect(printed(obby)).to.equal(
			"died 0 Lobby nil|Lava 2|died 2 Lava Spikes|died 2 Lava nil|Lava 3|won Lava true|Tower 2|died 2 Tower nil",
		);
	});

	scenario("a tower's pads are told of once for each win, however often the player falls", (obby) => {
		const visitor = climbIn(travel(obby.join(), "Tower").dropOn("Tower2"), "Tower", 1, 3);
		climbIn(visitor, "Tower", 1, 2);
		expect(printed(obby)).to.equal("Tower 2|Tower 3|won Tower true|Tower 2");
	});

	scenario("the calls take a course, or mean the one that the player is in", (obby) => {
		const visitor = obby.join();
		const look = () =>
			call(obby, `return Obby.GetCourse(player) .. Obby.GetStage(player) .. Obby.GetStage(player, "lava")`);
		call(obby, `Obby.SetStage(player, 2, "Lava")`);
		expect(look()).to.equal("Lobby12");
		call(obby, `Obby:SetCourse(player, "Lava")`);
		expectSame([look(), visitor.standsOn()], ["Lava22", "Lava2"]);
		call(obby, `player.leaderstats.Stage.Value += 1`);
		expectSame([look(), visitor.coins(), obby.record()!.Data.Checkpoint === undefined], ["Lava33", 25, true]);
		call(obby, `Obby.SetCourse(player, "Lobby") Obby.SetStage(player, 2)`);
		expect(whereabouts(visitor)).to.equal("Main 2 on Pad2");
		call(obby, `Obby.Buy(player, 5, function() Obby.SetStage(player, 2, "Ice") end)`);
		expectSame([storedCourse(obby, "Ice").Checkpoint, obby.record()!.Data.Coins], [2, 20]);
	});

	scenario("Restart begins one course again, which can be won again", (obby) => {
		const visitor = travel(obby.join(), "Main").dropOn("Coin1").dropOn("Pad2");
		climbIn(travel(visitor, "Lava").dropOn("LavaCoin1"), "Lava", 2, 3);
		const gemsAfter = (restart: string) =>
			call<number>(obby, `Obby.Set(player, "RunGems", 4) ${restart} return Obby.Get(player, "RunGems")`);
		expectSame([gemsAfter("Obby.Restart(player)"), whereabouts(visitor)], [4, "Lava 1 on Lava1"]);
		expect(climbIn(visitor.dropOn("LavaCoin1"), "Lava", 2, 3).dropOn("Coin1").coins()).to.equal(53);
		expectSame([gemsAfter(`Obby.Restart(player, "Main")`), whereabouts(visitor)], [0, "Main 1 on Pad1"]);
		expectSame([visitor.dropOn("Coin1").coins(), storedCourse(obby, "Lava").Checkpoint], [54, 3]);
	});

	scenario("calls before the load wait for the real course, and replayed stages are not told again", (obby) => {
		obby.seed({ ObbyLastCourse: "lava", ObbyCourses: { lava: { Checkpoint: 2 } } });
		obby.cloud.trouble = () => OUTAGE;
		const visitor = climbIn(obby.join(), "Lava", 1, 2);
		obby.clock.after(3, () => (obby.cloud.trouble = () => undefined));
		expect(call(obby, `Obby.SetStage(player, 3) return Obby.GetCourse(player) .. Obby.GetStage(player)`)).to.equal(
			"Lava3",
		);
		expectSame([printed(obby), visitor.coins()], ["won Lava true", 25]);
	});

	scenario("a wrong course is refused with the right ones", (obby) => {
		obby.join();
		const problem = (source: string) => call(obby, `return select(2, pcall(function() ${source} end))`);
		for (const source of [
			`GetStage(player, "Lvaa")`,
			`SetStage(player, 1, "Lobby")`,
			`SetCourse(player)`,
			`Restart(player, {})`,
		])
			expectText(problem(`Obby.${source}`), '"Main", "Ice", "Lava", "Tower"');
		expectText(problem(`Obby.SetStage(player, 9, "Lava")`), "has 3 stages");
	});
};
