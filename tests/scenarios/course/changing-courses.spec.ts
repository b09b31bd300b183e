/// <reference types="@rbxts/testez/globals" />
import { runLuau } from "tools/testing/bare";
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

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
};
