import type { Janitor } from "@rbxts/janitor";
import { Workspace } from "@rbxts/services";
import { isFinish, stageOf } from "server/checkpoints/progress";
import { startTouched, stageReached, stageSelected } from "server/checkpoints/signals";
import { currentCourse } from "server/course";
import { bestSecondsIn, currentEdition, editionChanged, watchEdition } from "server/course/edition";
import { markStageSelected, maySetRecord, playedOnThisEdition } from "server/runs/marks";
import { recordSet } from "server/runs/results";
import { add, lower, raise, saves, set } from "server/saves";
import type { ChangeOf } from "server/saves/record/changes";
import { config } from "shared/config";
import { BEST_SECONDS, RUN_STOPPED_AT, RUN_ZERO_AT } from "shared/run-clock";
import type { SaveData } from "shared/save-fields";
import { onPlayer } from "shared/util/lifecycle";
import { withEntry } from "shared/util/tables";

/** Feet touch many times a second, and each restart is sent to every client. */
const RESTART_SECONDS = 0.1;

/** When each player's clock was last brought up to date in their save. It is missing while the clock stands. */
const countedAt = new Map<Player, number>();

function isUnderWay(player: Player): boolean {
	return stageOf(player) > 1 && stageOf(player) < currentCourse().size();
}

function setRunning(player: Player, isRunning: boolean): void {
	const now = Workspace.GetServerTimeNow();
	const { RunSeconds } = saves.read(player);
	if (isRunning) countedAt.set(player, now);
	else countedAt.delete(player);
	player.SetAttribute(RUN_STOPPED_AT, RunSeconds);
	player.SetAttribute(RUN_ZERO_AT, isRunning ? now - RunSeconds : undefined);
}

// Time alone is never a reason to write. It goes along with a new stage, and with the last write of a visit.
function takeElapsed(player: Player): number {
	const now = Workspace.GetServerTimeNow();
	const elapsed = now - (countedAt.get(player) ?? now);
	if (countedAt.has(player)) countedAt.set(player, now);
	return elapsed;
}

function keepIfBest(player: Player): void {
	const data = saves.read(player);
	const isWhole = saves.isLoaded(player) && isFinish(player) && data.TimedUpTo === data.Checkpoint;
	if (!isWhole || !maySetRecord(data)) return;
	const seconds = math.round(data.RunSeconds * 100) / 100;
	if (seconds >= (bestSecondsIn(data) ?? math.huge)) return;
	const { key, isFirst } = currentEdition();
	const newBest = isFirst ? lower("BestSeconds", seconds) : set("BestTimes", withEntry(data.BestTimes, key, seconds));
	const kept = saves.change(player, newBest);
	if (kept.ok) recordSet.fire(player, seconds);
}

/** Before the load, the player may be walking stages that their stored run has behind it. Those count for nothing. */
function addToRun(player: Player, ...changes: Array<ChangeOf<SaveData>>): void {
	const { Checkpoint, TimedUpTo } = saves.read(player);
	saves.derive(player, (data) => (data.Checkpoint === Checkpoint && data.TimedUpTo === TimedUpTo ? changes : []));
}

function onLeg(player: Player, fromOrder: number | undefined, elapsed: number | undefined): void {
	const { Checkpoint, TimedUpTo } = saves.read(player);
	const timed = elapsed !== undefined && TimedUpTo === fromOrder ? [raise("TimedUpTo", Checkpoint!)] : [];
	addToRun(player, add("RunSeconds", elapsed ?? 0), playedOnThisEdition(), ...timed);
	keepIfBest(player);
}

function follow(player: Player, janitor: Janitor): void {
	let reviewedOrder: number | undefined;
	// Whatever moved the player, be it the load, a skip or a rebirth, the clock runs if there is a way left to go.
	function review(): void {
		reviewedOrder = saves.read(player).Checkpoint;
		saveElapsed(player);
		setRunning(player, isUnderWay(player));
	}
	function onLoaded(): void {
		if (saves.read(player).Checkpoint !== reviewedOrder) takeElapsed(player);
		else if (reviewedOrder !== undefined) {
			keepIfBest(player);
			review();
		}
	}
	janitor.Add(saves.loaded.connect((owner) => owner === player && onLoaded()));
	janitor.Add(saves.watch(player, "Checkpoint", () => task.defer(review)));
	const showBest = (): void => player.SetAttribute(BEST_SECONDS, bestSecondsIn(saves.read(player)));
	for (const field of ["BestSeconds", "BestTimes"] as const) janitor.Add(saves.watch(player, field, showBest));
	janitor.Add(editionChanged.connect(showBest));
	janitor.Add(() => stopCounting(player));
}

function saveElapsed(player: Player): void {
	const elapsed = isUnderWay(player) ? takeElapsed(player) : 0;
	if (elapsed > 0) addToRun(player, add("RunSeconds", elapsed));
}

function stopCounting(player: Player): void {
	saveElapsed(player);
	countedAt.delete(player);
}

/** Times a run on the server: from the last touch of the start pad to the first of the finish, over any number of visits. */
export function startTimer(): void {
	if (!config.timer.enabled) return;
	watchEdition();
	onPlayer(follow);
	saves.closing.connect(stopCounting);
	stageReached.connect((player, _, fromOrder) =>
		onLeg(player, fromOrder, countedAt.has(player) ? takeElapsed(player) : undefined),
	);
	stageSelected.connect((player) => {
		if (isUnderWay(player)) markStageSelected(player);
	});
	startTouched.connect((player) => {
		if (Workspace.GetServerTimeNow() - (countedAt.get(player) ?? 0) >= RESTART_SECONDS) setRunning(player, true);
	});
}
