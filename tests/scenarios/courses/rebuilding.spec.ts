/// <reference types="@rbxts/testez/globals" />
import { runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { type Obby, scenarios } from "tools/testing/scenario";
import { climbIn, travel, whereabouts, worlds } from "tools/testing/worlds";

function asScript(obby: Obby, source: string): void {
	const head = "local Obby, player = require(game.ServerScriptService.ObbyServer.Obby), game.Players:GetPlayers()[1]";
	runLuau(obby.server(), `${head} ${source} return task.wait(1)`);
}

export = () => {
	const scenario = scenarios(it, worlds);

	scenario("a tower that is rebuilt lower is not won by having climbed the old one", (obby) => {
		const visitor = travel(obby.join(), "Tower").dropOn("Tower2").dropOn("Spawn");
		asScript(
			obby,
			`local new = workspace.Tower:Clone() new.Tower3:Destroy() workspace.Tower:Destroy() new.Parent = workspace`,
		);
		expectSame([visitor.walk([0, 0], 40).coins(), visitor.stage()], [0, 1]);
	});

	scenario("a last pad that is away for a while gives no win on the one before it", (obby) => {
		const visitor = travel(obby.join(), "Lava").dropOn("Lava2");
		asScript(obby, `local pad = workspace.Lava.Lava3 pad.Parent = nil task.wait(20) pad.Parent = workspace.Lava`);
		expectSame([visitor.walk([0, 0], 40).coins(), visitor.dropOn("Lava3").coins()], [0, 25]);
	});

	scenario("CourseBuilding on a Folder holds up that course alone", (obby) => {
		const visitor = obby.join();
		asScript(obby, `workspace.Lava:SetAttribute("CourseBuilding", true)`);
		climbIn(travel(visitor, "Lava"), "Lava", 2, 3);
		expect(climbIn(travel(visitor, "Tower"), "Tower", 2, 3).coins()).to.equal(100);
		asScript(obby, `workspace.Lava:SetAttribute("CourseBuilding", nil)`);
		expect(visitor.coins()).to.equal(125);
	});

	scenario("a course that comes back pulls nobody in, and a script can send players there at once", (obby) => {
		const visitor = travel(obby.join(), "Tower");
		asScript(
			obby,
			`workspace.Tower.Parent = game.ServerStorage task.wait(2) game.ServerStorage.Tower:Clone().Parent = workspace`,
		);
		expect(whereabouts(visitor)).to.equal("Lobby 1 on Spawn");
		asScript(
			obby,
			`workspace.Tower:Destroy() task.wait(1) game.ServerStorage.Tower.Parent = workspace Obby.Restart(player, "Tower")`,
		);
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Tower 1 on Tower1");
	});

	scenario("a new body that a script puts back goes on with its climb", (obby) => {
		const visitor = travel(obby.join(), "Tower").dropOn("Tower2");
		asScript(obby, `local at = player.Character:GetPivot() player:LoadCharacterAsync() player.Character:PivotTo(at)`);
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Tower 2 on Tower2");
		asScript(obby, `player:LoadCharacterAsync()`);
		expect(whereabouts(visitor.waitUntilStanding())).to.equal("Tower 1 on Tower1");
	});
};
