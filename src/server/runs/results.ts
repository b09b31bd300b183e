// What a player's runs have come to. One feature writes each of these, and the others ask here.
import type { Janitor } from "@rbxts/janitor";
import type { NamedCourse } from "shared/course/courses";
import { courseKey, isSameCourse, MAIN } from "shared/course/names";
import type { CourseSave, SaveData } from "shared/save-fields";
import { Signal } from "shared/util/signal";
import { saves } from "../saves";
import { runOf } from "../saves/record/claims";
import { courseSaveIn } from "./course-save";
import { isRunWon } from "./marks";

/** Fires when a run has beaten its player's best time. A best time that is loaded or restored does not fire it. */
export const recordSet = new Signal<[player: Player, seconds: number, course: NamedCourse]>();

/** Which run of a course the player is on. The first is 1. */
export function runNumberIn(data: SaveData, course: string): number {
	const number = runOf(courseSaveIn(data, course));
	return isSameCourse(course, MAIN) ? math.max(number, data.Rebirths + 1) : number;
}

/** Whether the player has ever finished a course, in any place of the experience. */
export function hasFinished(data: SaveData, course: string): boolean {
	if (data.ObbyFinished.has(courseKey(course))) return true;
	// Earlier releases kept no list. In them, only a finish led to a win or a rebirth.
	return isSameCourse(course, MAIN) && (isRunWon(data) || (data.Rebirths > 0 && data.Furthest !== undefined));
}

/** The course that must still be finished before this one opens. */
export function lockOf(data: SaveData, { requires }: NamedCourse): string | undefined {
	return requires === undefined || hasFinished(data, requires) ? undefined : requires;
}

/** The wins, without those that came too fast to believe. */
export function trustedWinsIn({ Wins, RushedWins }: CourseSave): number {
	return Wins - RushedWins;
}

/** Calls back now, and whenever a player's wins or best times may have changed. */
export function watchResults(player: Player, janitor: Janitor, onChange: () => void): void {
	for (const field of ["Wins", "BestSeconds", "BestTimes", "ObbyCourses"] as const)
		janitor.Add(saves.watch(player, field, onChange));
}
