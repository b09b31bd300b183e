import { Players } from "@rbxts/services";
import { source } from "@rbxts/vide";
import type { CourseList, ListedCourse } from "shared/course/course-list";
import { isSameCourse, LOBBY, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { text, titleOfCourse } from "shared/text";

/** Every course as it stands for this player, as the server last sent it. */
export const courseList = source<CourseList>({ courses: [], hasLobby: false });

export function listedCourse(name: string): ListedCourse | undefined {
	return courseList().courses.find((course) => isSameCourse(course.name, name));
}

export function hasChoiceOfCourse(): boolean {
	return courseList().hasLobby || courseList().courses.size() > 1;
}

/** A course's name, or "Lobby". */
export function currentCourseName(): string {
	return (Players.LocalPlayer.GetAttribute(Stamp.currentCourse) as string | undefined) ?? MAIN;
}

/** Whether the stages of a course are saved. The lobby has none, and those of a tower only prove the way. */
export function hasSavedStages(name: string): boolean {
	return name !== LOBBY && listedCourse(name)?.isTower !== true;
}

/** The line under a course's name: its lock, or how far the player has got. */
export function statusOf({ lockedBy, isOver, isTower, hasFinished, stage, stageCount }: ListedCourse): string {
	if (lockedBy !== undefined) return text.courses.locked(titleOfCourse(lockedBy));
	if (isTower) return hasFinished ? text.courses.finished : text.courses.tower;
	return isOver ? text.courses.finished : text.stage(stage, stageCount);
}
