import { isSameCourse, LOBBY } from "shared/course/names";
import { checkRequirement } from "shared/course/requirements";
import { remotes } from "shared/remotes";
import { text, titleOfCourse } from "shared/text";
import { allCourses, courseNamed } from "../course";
import { reportProblem } from "../course/problems";
import { lockOf } from "../runs/results";
import { saves } from "../saves";

/** Whether a course, or the lobby, is open to a player. If it is not, they are told what to finish first. */
export function admit(player: Player, name: string): boolean {
	if (isSameCourse(name, LOBBY)) return true;
	const course = courseNamed(name);
	const lock = lockOf(saves.read(player), course);
	if (lock === undefined) return true;
	checkRequirement(course, allCourses(), reportProblem);
	const why = saves.isLoaded(player)
		? text.courses.locked(titleOfCourse(courseNamed(lock).name))
		: text.courses.waitForSave;
	remotes.notice.send(player, why);
	return false;
}
