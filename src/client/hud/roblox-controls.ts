import { GuiService, StarterGui } from "@rbxts/services";

const IN_THE_WAY = [Enum.CoreGuiType.Chat, Enum.CoreGuiType.PlayerList, Enum.CoreGuiType.Backpack];

/** Hides those of Roblox's controls that would lie over a window. It returns what brings back the ones that it hid. */
export function hideRobloxControls(): () => void {
	const hidden = IN_THE_WAY.filter((kind) => StarterGui.GetCoreGuiEnabled(kind));
	const hadTouchControls = GuiService.TouchControlsEnabled;
	for (const kind of hidden) StarterGui.SetCoreGuiEnabled(kind, false);
	GuiService.TouchControlsEnabled = false;
	return () => {
		for (const kind of hidden) StarterGui.SetCoreGuiEnabled(kind, true);
		if (hadTouchControls) GuiService.TouchControlsEnabled = true;
	};
}
