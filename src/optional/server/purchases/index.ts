import { progressOf } from "server/checkpoints/progress";
import { stageSkipped } from "server/checkpoints/signals";
import { addCoinMultiplier } from "server/coins/economy";
import { ownsPass, watchPass } from "server/players/passes";
import { spendFor } from "server/players/spend-for";
import { add } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { takeReceipts } from "./receipts";

/** `stage` is the one that the player meant to skip, so that a double click uses one credit. */
function skip(player: Player, stage: number): void {
	const { run } = progressOf(player);
	if (!run) return;
	const isSkipped = spendFor(player, (data) => {
		const skipped = data.Skips > 0 ? run.skipFrom(stage, data) : undefined;
		return skipped && [add("Skips", -1), ...skipped];
	});
	if (isSkipped) stageSkipped.fire(player, stage, run.course().name, "Credit");
}

/** All that is sold for Robux. A purchase gives skip credits and not a skip, so that it is never wasted. */
export function startPurchases(): void {
	takeReceipts();
	const { doubleCoinsPass } = config.purchases;
	remotes.skip.listen(skip);

	watchPass(doubleCoinsPass);
	addCoinMultiplier((player) => (ownsPass(player, doubleCoinsPass) ? 2 : 1));
}
