import { t } from "@rbxts/t";

/** One course, as it stands for one player. Their client may not have its pads, so the server tells it. */
const isListedCourse = t.interface({
	name: t.string,
	stage: t.number,
	stageCount: t.number,
	isTower: t.boolean,
	/** Whether it counts towards finishing the game. */
	isMain: t.boolean,
	hasBeenIn: t.boolean,
	/** In any run. */
	hasFinished: t.boolean,
	/** This run is won, so it can be run again. */
	isOver: t.boolean,
	/** The course that must be finished first. */
	lockedBy: t.optional(t.string),
});

export const isCourseList = t.interface({ courses: t.array(isListedCourse), hasLobby: t.boolean });

export type ListedCourse = t.static<typeof isListedCourse>;
export type CourseList = t.static<typeof isCourseList>;
