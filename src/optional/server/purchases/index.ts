import { addCoinMultiplier } from "server/coins/economy";
import { currentCourse } from "server/course";
import { ownsPass, watchPass } from "server/players/passes";
import { spendFor } from "server/players/spend-for";
import { add, raise } from "server/saves";
import { config } from "shared/config";
import { padsAt, stageAt } from "shared/course/course";
import { remotes } from "shared/remotes";
import { takeReceipts } from "./receipts";

/** `stage` is the one that the player meant to skip, so that a double click uses one credit. */
function skip(player: Player, stage: number): void {
	const [ahead] = padsAt(currentCourse(), stage + 1);
	spendFor(player, ({ Skips, Checkpoint }) =>
		ahead !== undefined && Skips > 0 && stageAt(currentCourse(), Checkpoint) === stage
			? [add("Skips", -1), raise("Checkpoint", ahead.order)]
			: undefined,
	);
}

/** All that is sold for Robux. A purchase gives skip credits and not a skip, so that it is never wasted. */
export function startPurchases(): void {
	takeReceipts();
	const { doubleCoinsPass } = config.purchases;
	remotes.skip.listen(skip);

	watchPass(doubleCoinsPass);
	addCoinMultiplier((player) => (ownsPass(player, doubleCoinsPass) ? 2 : 1));
}
