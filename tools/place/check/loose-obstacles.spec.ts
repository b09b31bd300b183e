/// <reference types="@rbxts/testez/globals" />
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { checkRules } from "tools/check/rules";
import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";

type Home = "in the ball" | "beside the ball" | "on the server" | "in storage";

/** The faults of a loose Kill part in Workspace.Slope, with one script. */
function faultsWith(home: Home, source: string, name = "Boulder"): string[] {
	const studio = new Studio().row(2);
	const ball = studio.part(name, [60, 20, 0]);
	ball.Anchored = false;
	ball.Parent = studio.folder("Slope");
	ball.AddTag("Kill");
	const homes: Record<Home, Instance> = {
		"in the ball": ball,
		"beside the ball": ball.Parent,
		"on the server": studio.file.GetService("ServerScriptService"),
		"in storage": studio.file.GetService("ServerStorage"),
	};
	const survey = new Survey(studio.file);
	checkRules(new Terrain(survey), [studio.script("Script", homes[home], source)]);
	return survey.problems.map(({ code }) => code);
}

const HANDLED: Array<Parameters<typeof faultsWith>> = [
	["in the ball", "while task.wait(5) do script.Parent.CFrame = start end"],
	["in the ball", "script.Parent.Position = root.Position + Vector3.yAxis * 20"],
	["beside the ball", "script.Parent.Part:Clone().Parent = workspace", "Part"],
	["beside the ball", "for _, ball in script.Parent:GetChildren() do\nball.Anchored = false end"],
	["on the server", "local ball = workspace:FindFirstChild('Boulder', true)\nball:ApplyImpulse(push)"],
	["on the server", "for _, ball in workspace.Slope:GetChildren() do ball:PivotTo(top) end"],
	["on the server", "for _, ball in tags:GetTagged('Kill') do ball.AssemblyLinearVelocity = push end"],
];

const FORGOTTEN: Array<Parameters<typeof faultsWith>> = [
	["in the ball", "script.Parent.Color = Color3.new() -- script.Parent:Clone()"],
	["in the ball", "script.Parent.Touched:Connect(function(hit)\nhit.Parent:MoveTo(start)\nend)"],
	["beside the ball", "script.Parent.Door.Position += Vector3.yAxis"],
	["on the server", "workspace.Slope.Door.Position += Vector3.yAxis"],
	["on the server", "workspace.Lift.Part.Position += Vector3.yAxis", "Part"],
	["in storage", "workspace.Slope.Boulder:Clone()"],
];

export = () => {
	for (const [home, source, name] of HANDLED)
		it(`says nothing with a script ${home}: ${source}`, () => expectSame(faultsWith(home, source, name), []));
	for (const [home, source, name] of FORGOTTEN)
		it(`still warns with a script ${home}: ${source}`, () =>
			expectSame(faultsWith(home, source, name), ["unanchored"]));
};
