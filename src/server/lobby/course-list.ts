import type { Janitor } from "@rbxts/janitor";
import type { CourseList, ListedCourse } from "shared/course/course-list";
import type { NamedCourse } from "shared/course/courses";
import { courseKey } from "shared/course/names";
import { remotes } from "shared/remotes";
import { isPresent } from "shared/util/lifecycle";
import { deepEqual } from "shared/util/tables";
import { progressOf } from "../checkpoints/progress";
import { padChanged } from "../checkpoints/signals";
import { allCourses, courseNamed, courseSettled, firstCourse, lobbySpawns, mainCourses } from "../course";
import { isRunOver } from "../runs/restart";
import { hasFinished, lockOf } from "../runs/results";
import { saves } from "../saves";

export function hasBeenIn(player: Player, course: NamedCourse): boolean {
	const beganThere = lobbySpawns().isEmpty() && course === firstCourse();
	const hasStages = progressOf(player).runIn(course.name).stage() > 1;
	return beganThere || hasStages || saves.read(player).ObbyPlaces.has(courseKey(course.name));
}

function listed(player: Player, course: NamedCourse): ListedCourse {
	const data = saves.read(player);
	const run = progressOf(player).runIn(course.name);
	const lock = lockOf(data, course);
	return {
		name: course.name,
		stage: run.stage(),
		stageCount: course.stages.size(),
		isTower: course.isTower,
		isMain: mainCourses().includes(course),
		hasBeenIn: hasBeenIn(player, course),
		hasFinished: hasFinished(data, course.name),
		isOver: isRunOver(run, data),
		lockedBy: lock === undefined ? undefined : courseNamed(lock).name,
	};
}

/** Keeps a player's client told of every course, for the menu and the portals' signs. */
export function showCourseList(player: Player, janitor: Janitor): void {
	let sent: CourseList | undefined;
	let isDue = false;
	function send(): void {
		isDue = false;
		if (!isPresent(player)) return;
		const list = { courses: allCourses().map((course) => listed(player, course)), hasLobby: !lobbySpawns().isEmpty() };
		if (!deepEqual(list, sent)) remotes.courseList.send(player, list);
		sent = list;
	}
	function sendSoon(): void {
		if (!isDue) task.defer(send);
		isDue = true;
	}
	janitor.Add(padChanged.connect((moved) => moved === player && sendSoon()));
	janitor.Add(courseSettled.connect(sendSoon));
	for (const field of ["Checkpoint", "RunMarks", "ObbyCourses", "ObbyFinished", "ObbyPlaces"] as const)
		janitor.Add(saves.watch(player, field, sendSoon));
}
