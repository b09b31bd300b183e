/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame } from "tools/testing/expect";
import { addCourse, addLobby } from "tools/testing/hubs";
import { onChat, onJoin } from "tools/testing/luau";
import { placeOf, type Studio } from "tools/testing/places";
import { type Obby, scenarios, type TestConfig, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

/** Three pads that lie far from the origin and from each other, and whatever `edit` adds. */
function farCourse(edit: (studio: Studio) => void = () => {}) {
	return placeOf((studio) => {
		for (const order of $range(1, 3)) studio.pad(order, [3000 * order, 200, 500]);
		edit(studio);
	});
}

const playMenu = { config: (config: TestConfig) => (config.spawning.spawnOnJoin = false) };

function cameraOf(visitor: Visitor): Camera {
	return visitor.client().game.GetService("Workspace").CurrentCamera!;
}

function arriveSlowly(obby: Obby): Visitor {
	obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" ? { seconds: 4 } : undefined);
	const visitor = obby.arrive();
	obby.run(1);
	expectSame(visitor.player.Character?.Name, undefined);
	return visitor;
}

/** The part has streamed in, and the camera looks at it from close by. */
function expectViewOf(visitor: Visitor, name: string): void {
	const { CFrame: frame, Focus: focus } = cameraOf(visitor);
	const toPart = visitor.sees(name)!.Position.sub(frame.Position);
	expectBetween(toPart.Magnitude, 10, 20);
	expectBetween(toPart.Unit.Dot(frame.LookVector), 0.9, 1);
	expectBetween(focus.Position.sub(frame.Position).Unit.Dot(frame.LookVector), 0.999, 1.001);
}

export = () => {
	const scenario = scenarios(it, farCourse());

	scenario("while their save loads, a player looks over the first pad towards the second", (obby) => {
		const visitor = arriveSlowly(obby);
		expectViewOf(visitor, "Pad1");
		expectBetween(cameraOf(visitor).CFrame.LookVector.X, 0.9, 1);

		visitor.waitUntilStanding();
		expectSame([cameraOf(visitor).CameraType, visitor.player.ReplicationFocus], [Enum.CameraType.Custom]);
		expect(visitor.walk([0, 0], 11).dropOn("Pad2", 1).sees("Pad1")).to.equal(undefined);
	});

	scenario(
		"in a place with a lobby, they look at its spawn",
		(obby) => expectViewOf(arriveSlowly(obby), "Start"),
		placeOf((studio) => {
			addLobby(studio);
			addCourse(studio, "Lava", 2, [5000, 10, 0]);
		}),
	);

	scenario(
		"behind a Play menu, a returning player sees their own pad for as long as they wait",
		(obby) => {
			obby.seed({ Checkpoint: 3 });
			obby.start(playMenu);
			const visitor = obby.arrive();
			obby.run(40);
			expectViewOf(visitor, "Pad3");
			visitor.guest.chat("play");
			expectSame([visitor.waitUntilStanding().standsOn(), visitor.player.ReplicationFocus], ["Pad3"]);
		},
		farCourse((studio) => studio.serverScript(onChat("player:LoadCharacterAsync()"))),
	);

	for (const theirsFirst of [true, false]) {
		scenario(
			`a maker's own camera and focus stay (their scripts ${theirsFirst ? "first" : "last"})`,
			(obby) => {
				obby.seed({ Checkpoint: 3 });
				obby.start({ ...playMenu, theirsFirst });
				const visitor = arriveSlowly(obby);
				obby.run(10);
				const { CFrame: frame, CameraType } = cameraOf(visitor);
				expectSame([frame.Position, CameraType], [new Vector3(1, 2, 3), Enum.CameraType.Scriptable]);
				visitor.guest.chat("play");
				obby.run(3);
				expect(visitor.player.ReplicationFocus!.Name).to.equal("Backdrop");
			},
			farCourse((studio) => {
				studio.part("Backdrop", [0, 0, 0]);
				studio.serverScript(
					`${onJoin("player.ReplicationFocus = workspace.Backdrop")} ${onChat("player:LoadCharacterAsync()")}`,
				);
				studio.script(
					"MenuCamera",
					studio.file.GetService("StarterPlayer").FindFirstChild("StarterPlayerScripts")!,
					`workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable
					workspace.CurrentCamera.CFrame = CFrame.new(1, 2, 3)`,
					"LocalScript",
				);
			}),
		);
	}

	scenario(
		"a first pad that a script builds later is looked at too",
		(obby) => {
			obby.start(playMenu);
			const visitor = obby.arrive(USER);
			obby.run(6);
			expectViewOf(visitor, "Pad1");
		},
		placeOf((studio) => {
			studio.pad(1, [4000, 50, 0]).Parent = studio.file.GetService("ServerStorage");
			studio.serverScript("task.wait(3) game.ServerStorage.Pad1.Parent = workspace");
		}),
	);
};
