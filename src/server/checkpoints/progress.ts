import type { Janitor } from "@rbxts/janitor";
import type { Pad } from "shared/course/course";
import type { SaveData } from "shared/save-fields";
import type { RunChange } from "../runs/run";
import type { ChangeOf } from "../saves/record/changes";
import { Progress } from "./player-progress";

const progressByPlayer = new Map<Player, Progress>();

/** For a player who has left, it is made afresh from their save. */
export function progressOf(player: Player): Progress {
	return progressByPlayer.get(player) ?? new Progress(player);
}

export function trackProgress(player: Player, janitor: Janitor): void {
	const progress = new Progress(player);
	progressByPlayer.set(player, progress);
	janitor.Add(() => progressByPlayer.delete(player));
	progress.follow(janitor);
}

// Short forms, for the course that a player is in.

/** The furthest stage reached. */
export function stageOf(player: Player): number {
	return progressOf(player).shownRun().stage();
}

export function furthestPadOf(player: Player): Pad | undefined {
	return progressOf(player).shownRun().furthestPad();
}

export function currentStageOf(player: Player): number {
	return progressOf(player).currentStage();
}

export function currentPadOf(player: Player): Pad | undefined {
	return progressOf(player).currentPad();
}

export function isFinish(player: Player, order?: number): boolean {
	return progressOf(player).shownRun().isAtFinish(order);
}

export function reach(player: Player, pad: Pad, change?: ChangeOf<SaveData>): void {
	progressOf(player).reach(pad, change as RunChange | undefined);
}

export function revisit(player: Player, pad: Pad): void {
	progressOf(player).revisit(pad);
}

export function selectStage(player: Player, stage: number): void {
	progressOf(player).selectStage(stage);
}

/** From the lobby, it also takes them into the first course. */
export function setStage(player: Player, stage: number): boolean {
	const progress = progressOf(player);
	const run = progress.shownRun();
	if (!progress.run && stage !== run.stage()) progress.enter(run.course().name);
	return progress.setStage(stage, run);
}
