import { padsAt } from "shared/course/course";
import { findCourse, listCourses, type NamedCourse } from "shared/course/courses";
import { asCourseName, courseKey, isSameCourse, LOBBY, MAIN } from "shared/course/names";
import type { SaveData } from "shared/save-fields";
import { demand } from "shared/util/luau-call";
import { sendTo } from "../checkpoints";
import { admit } from "../checkpoints/locks";
import { progressOf, setStage } from "../checkpoints/progress";
import { allCourses, lobbySpawns } from "../course";
import { restartChanges, restartOptions } from "../runs/restart";
import type { Run } from "../runs/run";
import { saves } from "../saves";
import type { Draft } from "../saves/draft";
import { needPlayer, needWhole } from "./arguments";
import { draftOf, isEditing, whenCounted } from "./drafts";
import { readyData } from "./readiness";

function needCourse(typed: unknown): string {
	const find = (): NamedCourse | undefined => findCourse(allCourses(), asCourseName(typed) ?? "");
	// A course that the script has only just built is read at the end of the frame.
	if (!find() && coroutine.isyieldable() && !isEditing()) task.wait();
	const course = find();
	const wanted = allCourses().isEmpty() ? "one that has pads" : `one of ${listCourses(allCourses())}`;
	demand(course !== undefined, `the course must be ${wanted}`, typed);
	return course.name;
}

/** Which course they are in is known only once the save is held. So a name is checked now, and the run is found then. */
function runFinder(player: Player, typed: unknown): () => Run {
	const name = typed === undefined ? undefined : needCourse(typed);
	return () => (name === undefined ? progressOf(player).shownRun() : progressOf(player).runIn(name));
}

function inTurn(player: Player, work: () => void): void {
	whenCounted(() => saves.whenHeld(player, work));
}

export function getCourse(player: unknown): string {
	needPlayer(player);
	readyData(player);
	return progressOf(player).courseName();
}

export function getStage(player: unknown, course?: unknown): number {
	needPlayer(player);
	const findRun = runFinder(player, course);
	const data = readyData(player);
	return findRun().stage(data);
}

function setOrderInDraft(draft: Draft<SaveData>, course: string, order: number): void {
	if (course === MAIN) draft.Checkpoint = order;
	else draft.ObbyCourses.set(courseKey(course), { ...draft.ObbyCourses.get(courseKey(course)), Checkpoint: order });
}

/** One past the finish is the finish, so that a skip may simply add 1. */
export function goToStage(player: unknown, stage: unknown, course?: unknown): void {
	needPlayer(player);
	needWhole(stage, "the stage", 1);
	const findRun = runFinder(player, course);
	const isCourseKnown = course !== undefined || saves.isLoaded(player);
	const sizes = (isCourseKnown ? [findRun().course()] : allCourses()).map(({ stages }) => stages.size());
	const last = math.max(0, ...sizes);
	demand(last > 0 && stage <= last + 1, `the course has ${last} stages. It needs one of those`, stage);

	const draft = draftOf(player);
	const { name, stages, isTower } = findRun().course();
	if (draft && !isTower) return setOrderInDraft(draft, name, padsAt(stages, math.min(stage, last))[0].order);
	inTurn(player, () => {
		const run = findRun();
		const wanted = math.min(stage, run.course().stages.size());
		if (course === undefined) setStage(player, wanted);
		else progressOf(player).setStage(wanted, run);
	});
}

export function goToCourse(player: unknown, course: unknown): void {
	needPlayer(player);
	const isToLobby = isSameCourse(asCourseName(course) ?? "", LOBBY);
	if (isToLobby && lobbySpawns().isEmpty()) error("this place has no lobby. Tag a part LobbySpawn.", 0);
	const name = isToLobby ? LOBBY : needCourse(course);
	inTurn(player, () => admit(player, name) && sendTo(player, name));
}

export function restart(player: unknown, course?: unknown): void {
	needPlayer(player);
	const findRun = runFinder(player, course);
	inTurn(player, () => {
		const { name } = findRun().course();
		const result = saves.spend(player, (data) => restartChanges(name, data), restartOptions(name));
		if (result.ok && admit(player, name)) sendTo(player, name);
	});
}
