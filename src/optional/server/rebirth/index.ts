import { isFinish } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { addCoinMultiplier } from "server/coins/economy";
import { spendFor } from "server/players/spend-for";
import { isRunRushed, isRunWon, winOnce } from "server/runs/marks";
import { add, raise, saves } from "server/saves";
import { config } from "shared/config";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { countFinish, startFinishCount } from "./finish-count";

function countWin(player: Player): void {
	const data = saves.read(player);
	if (!isFinish(player) || isRunWon(data)) return;
	const rushed = add("RushedWins", isRunRushed(data) ? 1 : 0);
	const counted = saves.change(player, winOnce(), add("Wins", 1), rushed);
	if (counted.ok) countFinish();
}

function rebirth(player: Player): void {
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
	remotes.rebirth.listen(rebirth);
}
