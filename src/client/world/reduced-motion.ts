import { GuiService } from "@rbxts/services";

/** Whether the player has asked Roblox for reduced motion. Obstacles still move, as they are the game. */
export function prefersReducedMotion(): boolean {
	return GuiService.ReducedMotionEnabled;
}
