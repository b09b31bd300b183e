import { courseKey, isSameCourse, MAIN } from "shared/course/names";
import { courseFields, type CourseSave, type SaveData } from "shared/save-fields";
import { slotIn } from "shared/saves/slots";
import { type ChangeOf, inSlot } from "../saves/record/changes";

/** What a save holds of one course. */
export function courseSaveIn(data: SaveData, course: string): CourseSave {
	return isSameCourse(course, MAIN) ? data : (slotIn(courseFields, data.ObbyCourses, courseKey(course)) as CourseSave);
}

/** Aims changes at one course's part of the save: `saves.change(player, ...inCourse("Lava", raise("Checkpoint", 7)))`. */
export function inCourse(course: string, ...changes: Array<ChangeOf<CourseSave>>): Array<ChangeOf<SaveData>> {
	return isSameCourse(course, MAIN) ? changes : [inSlot("ObbyCourses", courseKey(course), changes)];
}
