/// <reference types="@rbxts/testez/globals" />

import { expectSame } from "tools/testing/expect";
import { playWith } from "tools/testing/luau";
import type { Studio } from "tools/testing/places";

const onTouch = (body: string) => `script.Parent.Touched:connect(function(hit)
	local humanoid = hit.Parent:findFirstChild("Humanoid")
	if humanoid then ${body} end
end)`;

/** A wall that nobody gets round, with a handle in it. */
function shutDoor(studio: Studio, className: "ClickDetector" | "ProximityPrompt", source: string): void {
	studio.part("Road", [0, 10, -30], [6, 1, 54]);
	const door = studio.part("Door", [0, 25, -40], [60, 15, 1]);
	const handle = new Instance(className);
	handle.MaxActivationDistance = 10;
	handle.Parent = door;
	studio.script("Open", door, `local door = script.Parent ${source}`);
	studio.pad(2, [0, 10, -60]);
}

/** Each is a leg that only what the script does makes passable, or that it makes deadly on the straight way. */
const COURSES: Record<string, (studio: Studio) => void> = {
	"kill bricks": (studio) => {
		studio.part("Road", [0, 10, -30], [10, 1, 54]);
		for (const z of [-15, -30, -45])
			studio.script("Kill", studio.part("Lava", [0, 10.2, z], [10, 0.4, 3]), onTouch("humanoid.Health = 0"));
		studio.pad(2, [0, 10, -60]);
	},
	"a trampoline": (studio) => {
		studio.script(
			"Bounce",
			studio.part("Trampoline", [0, 10, -9], [6, 1, 6]),
			"script.Parent.Velocity = Vector3.new(0, 120, 0)",
		);
		studio.pad(2, [0, 35, -19]);
	},
	"a launcher": (studio) => {
		studio.script(
			"Launch",
			studio.part("Launcher", [0, 10, -9], [8, 1, 8]),
			onTouch("humanoid.RootPart.AssemblyLinearVelocity = Vector3.yAxis * 120"),
		);
		studio.pad(2, [0, 35, -20]);
	},
	"a portal": (studio) => {
		studio.script("Send", studio.part("Portal", [0, 10, -9]), onTouch("hit.Parent:MoveTo(Vector3.new(200, 14, 0))"));
		studio.part("Island", [200, 10, 0], [10, 1, 10]);
		studio.pad(2, [200, 10, -12]);
	},
	"a bridge that a button makes": (studio) => {
		const build =
			'local p = workspace:FindFirstChild("Bridge") or Instance.new("Part") p.Anchored, p.Name, p.Size, p.Position, p.Parent = true, "Bridge", Vector3.new(4, 1, 50), Vector3.new(0, 9.5, -30), workspace';
		studio.script("Press", studio.part("Button", [9, 10, 0]), onTouch(build));
		studio.pad(2, [0, 10, -60]);
	},
	"a door that a click opens for a while": (studio) =>
		shutDoor(
			studio,
			"ClickDetector",
			"door.ClickDetector.MouseClick:Connect(function() door.CanCollide = false task.wait(3) door.CanCollide = true end)",
		),
	"a door that a prompt takes away": (studio) =>
		shutDoor(
			studio,
			"ProximityPrompt",
			"door.ProximityPrompt.Triggered:Connect(function(player) assert(player.Character) door:Destroy() end)",
		),
	"a step that comes and goes": (studio) => {
		const step = studio.part("Step", [0, 10, -13], [6, 1, 6]);
		step.CanCollide = false;
		studio.script("Blink", step, "while wait(2) do script.Parent.CanCollide = not script.Parent.CanCollide end");
		studio.pad(2, [0, 10, -26]);
	},
	"a tweened step": (studio) => {
		const slide =
			'game.TweenService:Create(script.Parent, TweenInfo.new(3, "Sine", "InOut", -1, true), { Position = Vector3.new(0, 9.5, -13) }):Play()';
		studio.script("Slide", studio.part("Step", [30, 10, -13], [8, 1, 8]), slide);
		studio.pad(2, [0, 10, -26]);
	},
	"a spinning kill bar": (studio) => {
		studio.part("Road", [0, 10, -20], [14, 1, 34]);
		const spin = "while task.wait() do script.Parent.CFrame *= CFrame.Angles(0, 0.02, 0) end";
		studio.script("Spin", studio.part("Bar", [0, 11.5, -20], [18, 1, 1]), `${onTouch("humanoid.Health = 0")} ${spin}`);
		studio.pad(2, [0, 10, -40]);
	},
};

export = () => {
	for (const [name, build] of pairs(COURSES)) {
		it(`the bot finds out about ${name}`, () => {
			const { walked, carried, errors, scripts, deaths } = playWith((studio) => {
				studio.pad(1, [0, 10, 0]);
				build(studio);
			});
			expectSame([walked, carried, errors, scripts.filter(({ outcome }) => outcome !== "ran")], [1, 0, [], []]);
			if (name === "kill bricks") expect(deaths).to.equal(1);
		});
	}
};
