import { MarketplaceService } from "@rbxts/services";
import { passAttribute } from "shared/course/stamps";
import { asUser } from "../players/as-user";
import { isPresent, onPlayer } from "../players/lifecycle";

const RETRY_SECONDS = 30;

export function ownsPass(player: Player, passId: number): boolean {
	return player.GetAttribute(passAttribute(passId)) === true;
}

/** Finds out who owns a pass, and calls back once for each: as they join, or when they buy it. An id of 0 does nothing. */
export function watchPass(passId: number, onOwner?: (player: Player) => void): void {
	if (passId === 0) return;
	const told = new Set<Player>();
	function grant(player: Player): void {
		if (told.has(player) || !isPresent(player)) return;
		told.add(player);
		player.SetAttribute(passAttribute(passId), true);
		onOwner?.(player);
	}

	MarketplaceService.PromptGamePassPurchaseFinished.Connect(
		(player, id, wasBought) => id === passId && wasBought && grant(player),
	);
	onPlayer((player, janitor) => {
		janitor.Add(() => told.delete(player));
		while (isPresent(player)) {
			const [isAnswered, owns] = pcall(() => MarketplaceService.UserOwnsGamePassAsync(asUser(player.UserId), passId));
			if (isAnswered) return owns && grant(player);
			task.wait(RETRY_SECONDS);
		}
	});
}
