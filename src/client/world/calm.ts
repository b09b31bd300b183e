import { GuiService } from "@rbxts/services";

/** Whether the player has asked Roblox for reduced motion. Obstacles still move, as they are the game. */
export function prefersCalm(): boolean {
	return GuiService.ReducedMotionEnabled;
}
