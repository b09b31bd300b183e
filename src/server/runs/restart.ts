import { courseKey, isSameCourse, MAIN } from "shared/course/names";
import type { SaveData } from "shared/save-fields";
import { raise } from "../saves";
import { type ChangeOf, inSlot } from "../saves/record/changes";
import type { SpendOptions } from "../saves/record/spend";
import { courseSaveIn } from "./course-save";
import { isRunWon } from "./marks";
import type { Run } from "./run";

/** Whether a run stands at its finish, and has had its win. A new run then loses nothing. */
export function isRunOver(run: Run, data: SaveData): boolean {
	const state = run.read(data);
	return state.Checkpoint !== undefined && run.isAtFinish(state.Checkpoint) && isRunWon(state);
}

// A new run is a spend, so that it is decided on the stored save. It takes both of these.

/** The changes that begin a course again: from its first pad, with its coins back and its clock at 0. */
export function restartChanges(course: string, data: SaveData): Array<ChangeOf<SaveData>> {
	const { Checkpoint } = courseSaveIn(data, course);
	const furthest = Checkpoint === undefined ? [] : [raise("Furthest", Checkpoint)];
	return isSameCourse(course, MAIN) ? furthest : [inSlot("ObbyCourses", courseKey(course), furthest, true)];
}

/** The run of Main is that of the whole save. So it also resets every other field that is `perRun`. */
export function restartOptions(course: string): SpendOptions {
	return { newRun: isSameCourse(course, MAIN) };
}
