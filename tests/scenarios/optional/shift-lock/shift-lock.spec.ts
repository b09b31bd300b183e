/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame } from "tools/testing/expect";
import { jumpHeight } from "tools/testing/moves";
import { threeStages } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { SCREENS } from "tools/engine/gui/screens";

export = () => {
	const scenario = scenarios(it, threeStages, "shift-lock");

	scenario("shift lock has a button on phones, a click on gamepads, and outlasts a death", (obby) => {
		const turnsFreely = (visitor: Visitor) => visitor.walk([0, 0], 0.2).client().avatar.humanoid()!.get("AutoRotate");
		const phone = obby.join(USER, { screen: SCREENS[0] }).press("ShiftLock");
		expectSame(
			[turnsFreely(phone), turnsFreely(phone.dieAndRespawn()), turnsFreely(phone.press("ShiftLock"))],
			[false, false, true],
		);
		const pad = obby.join(2, { gamepad: true, screen: SCREENS[3] });
		expectSame([turnsFreely(pad.key(Enum.KeyCode.ButtonL3)), pad.player.FindFirstChild("ShiftLock", true)], [false]);
		expectBetween(jumpHeight(pad), 6, 7.5);
	});

	const cameraOf = (visitor: Visitor): Camera => visitor.client().game.GetService("Workspace").CurrentCamera!;

	/** How far the camera turns while they step sideways, in degrees. */
	function swing(visitor: Visitor): number {
		const before = cameraOf(visitor.walk([0, 0], 0.3)).CFrame;
		visitor.walk([before.RightVector.X, before.RightVector.Z], 0.15);
		return math.deg(math.acos(math.min(1, cameraOf(visitor).CFrame.LookVector.Dot(before.LookVector))));
	}

	scenario("a phone's camera keeps its way under shift lock, after a death too, and follows again without", (obby) => {
		const phone = obby.join(USER, { screen: SCREENS[0], movesCamera: true }).press("ShiftLock");
		expectBetween(swing(phone), 0, 0.1);
		expectBetween(swing(phone.dieAndRespawn()), 0, 0.1);
		expectBetween(swing(phone.dieAndRespawn().press("ShiftLock")), 3, 45);
	});

	scenario("shift lock leaves alone a camera that a script has taken", (obby) => {
		const phone = obby.join(USER, { screen: SCREENS[0] }).press("ShiftLock");
		cameraOf(phone).CameraType = Enum.CameraType.Scriptable;
		expect(cameraOf(phone.walk([0, 0], 0.2)).CameraType).to.equal(Enum.CameraType.Scriptable);
		expect(cameraOf(phone.press("ShiftLock")).CameraType).to.equal(Enum.CameraType.Scriptable);
	});
};
