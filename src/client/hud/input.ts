import { GuiService, UserInputService } from "@rbxts/services";

/** Calls back on a key or a gamepad button, unless the player is typing or Roblox's own UI took it. */
export function onKey(keys: ReadonlyArray<Enum.KeyCode>, onPress: () => void): void {
	UserInputService.InputBegan.Connect(({ KeyCode }, isTaken) => {
		if (GuiService.MenuIsOpen) return;
		// While a button has the gamepad's focus, Roblox marks its presses as taken. Otherwise a prompt has taken X.
		const hasFocus = GuiService.SelectedObject !== undefined;
		const isGamepadBack = KeyCode === Enum.KeyCode.ButtonB || (KeyCode === Enum.KeyCode.ButtonX && hasFocus);
		if ((!isTaken || isGamepadBack) && keys.includes(KeyCode)) onPress();
	});
}

export function usesGamepad(): boolean {
	return UserInputService.PreferredInput === Enum.PreferredInput.Gamepad;
}
