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
};
