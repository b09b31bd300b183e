import { isFinish } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { addCoinMultiplier } from "server/coins/economy";
import { spendFor } from "server/players/spend-for";
import { add, once, raise, saves } from "server/saves";
import { config } from "shared/config";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { countFinish, startFinishCount } from "./finish-count";

function countWin(player: Player): void {
	const { RunMarks } = saves.read(player);
	if (!isFinish(player) || RunMarks.has("won")) return;
	const rushed = add("RushedWins", RunMarks.has("rushed") ? 1 : 0);
	if (saves.change(player, once("RunMarks", "won"), add("Wins", 1), rushed).ok) countFinish();
}

function beReborn(player: Player): void {
	spendFor(
		player,
		({ Checkpoint = -math.huge }) =>
			isFinish(player, Checkpoint) ? [add("Rebirths", 1), raise("Furthest", Checkpoint)] : undefined,
		{ newRun: true },
	);
}

/** Wins, and starting over for a coin multiplier. */
export function startRebirth(): void {
	if (!config.rebirth.enabled) return;
	startFinishCount();
	padChanged.connect(countWin);
	addCoinMultiplier((_, { Rebirths }) => coinMultiplier(Rebirths));
	remotes.rebirth.listen(beReborn);
}
