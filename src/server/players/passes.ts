import type { Janitor } from "@rbxts/janitor";
import { MarketplaceService } from "@rbxts/services";
import { passAttribute } from "shared/course/stamps";
import { isPresent, onPlayer } from "shared/util/lifecycle";
import { asUser } from "./as-user";

const RETRY_SECONDS = 30;

export function ownsPass(player: Player, passId: number): boolean {
	return player.GetAttribute(passAttribute(passId)) === true;
}

/** Finds out who owns a pass, and calls back once for each: as they join, or when they buy it. An id of 0 does nothing. */
export function watchPass(passId: number, onOwner?: (player: Player, janitor: Janitor) => void): void {
	if (passId === 0) return;
	const notYetOwners = new Map<Player, Janitor>();
	function grant(player: Player): void {
		const janitor = notYetOwners.get(player);
		if (!janitor) return;
		notYetOwners.delete(player);
		player.SetAttribute(passAttribute(passId), true);
		onOwner?.(player, janitor);
	}

	MarketplaceService.PromptGamePassPurchaseFinished.Connect(
		(player, id, wasBought) => id === passId && wasBought && grant(player),
	);
	onPlayer((player, janitor) => {
		notYetOwners.set(player, janitor);
		janitor.Add(() => notYetOwners.delete(player));
		if (ownsPass(player, passId)) return grant(player);
		while (isPresent(player)) {
			const [isAnswered, owns] = pcall(() => MarketplaceService.UserOwnsGamePassAsync(asUser(player.UserId), passId));
			if (isAnswered) return owns && grant(player);
			task.wait(RETRY_SECONDS);
		}
	});
}
