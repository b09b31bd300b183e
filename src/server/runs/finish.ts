// The one place that decides a finish. Wins, rewards, times, badges and Obby.Finished all follow from here.
import type { NamedCourse } from "shared/course/courses";
import { courseKey, MAIN } from "shared/course/names";
import type { SaveData } from "shared/save-fields";
import { Signal } from "shared/util/signal";
import { coinsMoved } from "../coins/economy";
import { add, join, saves, set } from "../saves";
import type { ChangeOf } from "../saves/record/changes";
import { inCourse } from "./course-save";
import { isRunRushed, isRunWon, maySetRecord, orderOfWin, winOnce, withoutWin } from "./marks";
import type { Run } from "./run";

export interface Finish {
	readonly player: Player;
	readonly course: NamedCourse;
	/** Missing unless every leg was timed. */
	readonly seconds?: number;
	/** It is false if the run was too fast to believe. */
	readonly isTrusted: boolean;
	readonly maySetRecord: boolean;
	/** It is false after a skip, a gift or a script's move to the last stage. */
	readonly wasWalked: boolean;
}

type Prize = (finish: Finish) => Array<ChangeOf<SaveData>>;

const prizes: Prize[] = [];

/** Fires once for each finish, on the server that holds the save. */
export const runFinished = new Signal<[finish: Finish]>();

/** Adds changes to every finish. They are saved together with it, so each counts once. */
export function addFinishPrize(prize: Prize): void {
	prizes.push(prize);
}

function finishOf(run: Run): Finish {
	const state = run.read();
	const isTimed = state.TimedUpTo === state.Checkpoint;
	return {
		player: run.player,
		course: run.course(),
		seconds: isTimed ? math.round(state.RunSeconds * 100) / 100 : undefined,
		isTrusted: !isRunRushed(state),
		maySetRecord: isTimed && maySetRecord(run),
		wasWalked: run.lastReached?.order === state.Checkpoint,
	};
}

function prizesFor(finish: Finish): Array<ChangeOf<SaveData>> {
	return prizes.reduce<Array<ChangeOf<SaveData>>>((changes, prize) => [...changes, ...prize(finish)], []);
}

function noteFinished({ name }: NamedCourse): ChangeOf<SaveData> {
	return join("ObbyFinished", courseKey(name));
}

function count(finish: Finish, changesOfRun: Array<ChangeOf<SaveData>>): void {
	const { player, course } = finish;
	const changes = [...changesOfRun, ...prizesFor(finish), add("Coins", course.reward), noteFinished(course)];
	if (!saves.change(player, ...changes).ok) return;
	if (course.reward > 0)
		coinsMoved.fire(player, course.reward, Enum.AnalyticsEconomyTransactionType.Gameplay, "finish");
	runFinished.fire(finish);
}

/** A run is won once at each finish. So a course that has grown can be won again. */
function isFinishDue(run: Run): boolean {
	return run.isAtFinish() && (orderOfWin(run.read()) ?? -math.huge) < run.finishOrder();
}

function wasWonElsewhere(run: Run): boolean {
	return isRunWon(run.read()) && orderOfWin(run.read()) === undefined;
}

/** In a game that counts no wins, earlier releases did not mark a finish. A save that comes with one has been told of it. */
function cameFinished(run: Run): boolean {
	const found = saves.sessionOf(run.player)?.found as SaveData | undefined;
	if (!found || !prizes.isEmpty() || saves.read(run.player).ObbyFinished.has(courseKey(run.course().name)))
		return false;
	return run.course().name === MAIN && run.isAtFinish() && found.Checkpoint === run.read().Checkpoint;
}

function hasGoneBack(run: Run): boolean {
	return (run.read().Checkpoint ?? -math.huge) < (orderOfWin(run.read()) ?? -math.huge);
}

/** A script has put a winner back, as a maker's own rebirth does. From the first pad, they are timed afresh too. */
function reopen(run: Run): void {
	if (run.stage() > 1) run.change(withoutWin(run.read()), set("TimedUpTo", undefined));
	else run.change(set("RunMarks", new Set<string>()), set("RunSeconds", 0), set("TimedUpTo", run.read().Checkpoint));
}

function settle(run: Run): void {
	const win = (): Array<ChangeOf<SaveData>> => inCourse(run.course().name, ...winOnce(run.read()));
	if (wasWonElsewhere(run) || cameFinished(run)) saves.change(run.player, noteFinished(run.course()), ...win());
	if (hasGoneBack(run)) reopen(run);
	if (isFinishDue(run)) count(finishOf(run), win());
}

/** It runs on the real save, or for a player who plays unsaved, on what there is. */
function onRealSave(player: Player, work: () => void): void {
	saves.whenHeld(player, work, work);
}

/** A fall may end the attempt before the save is ready, so the finish is taken down at once. Its coins come back. */
function finishTower(run: Run): void {
	const finish = finishOf(run);
	run.change(...winOnce(run.read()));
	onRealSave(run.player, () => count(finish, inCourse(finish.course.name, set("TakenCoins", new Set<string>()))));
}

/** Counts the run's finish, if it has one that has not counted yet. Call it whenever the run may have moved. */
export function lookForFinish(run: Run): void {
	if (run.course().isTower) {
		if (hasGoneBack(run)) reopen(run);
		if (isFinishDue(run)) finishTower(run);
	} else if (isFinishDue(run) || wasWonElsewhere(run) || hasGoneBack(run)) onRealSave(run.player, () => settle(run));
}
