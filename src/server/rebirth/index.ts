import { stageAt } from "shared/course/course";
import { config } from "shared/config";
import { coinMultiplier } from "shared/features/rebirth";
import { remotes } from "shared/remotes";
import { padChanged } from "../checkpoints/signals";
import { addCoinMultiplier } from "../coins/economy";
import { currentCourse } from "../course";
import { spendFor } from "../players/spend-for";
import { add, once, saves } from "../saves";
import { countFinish, startFinishCount } from "./finish-count";

function isAtFinish(order: number | undefined): boolean {
	const stages = currentCourse().size();
	return stages > 1 && stageAt(currentCourse(), order) === stages;
}

function countWin(player: Player): void {
	const { Checkpoint, RunMarks } = saves.read(player);
	if (!isAtFinish(Checkpoint) || RunMarks.has("won")) return;
	if (saves.change(player, once("RunMarks", "won"), add("Wins", 1)).ok) countFinish();
}

/** Wins, and starting over for a coin multiplier. */
export function startRebirth(): void {
	if (!config.rebirth.enabled) return;
	startFinishCount();
	padChanged.connect(countWin);
	addCoinMultiplier((player) => coinMultiplier(saves.read(player).Rebirths));
	remotes.rebirth.listen((player) => {
		spendFor(player, ({ Checkpoint }) => (isAtFinish(Checkpoint) ? [add("Rebirths", 1)] : undefined), { newRun: true });
	});
}
