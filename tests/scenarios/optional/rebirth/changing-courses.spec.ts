/// <reference types="@rbxts/testez/globals" />
import { runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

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
	const scenario = scenarios(it, threeStages, "rebirth");
	const building = ['workspace:SetAttribute("CourseBuilding", true)', 'workspace:SetAttribute("CourseBuilding", nil)'];
	for (const [how, source, seconds] of [
		["quickly", builder(0.1), 1],
		["slowly", builder(10), 51],
		["very slowly, and says so", builder(60, building), 301],
	] as const) {
		scenario(`a course that a script builds ${how} hands out no win, until it is whole and finished`, (obby) => {
			obby.seed({ Checkpoint: 4 });
			runLuau(obby.start(), source);
			const visitor = obby.join();
			obby.run(seconds + 40);
			expectSame([wins(visitor), visitor.stage()], [0, 4]);
			expect(wins(visitor.climb(5, 8))).to.equal(1);
		});
	}

	scenario("a save beyond the end of a shortened course has its win in the end", (obby) => {
		obby.seed({ Checkpoint: 9 });
		const visitor = obby.join();
		obby.run(31);
		expect(wins(visitor)).to.equal(1);
	});
};
