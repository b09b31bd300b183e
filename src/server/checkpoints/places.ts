import { courseKey } from "shared/course/names";
import { withEntry } from "shared/util/tables";
import { warnOnce } from "shared/util/warn-once";
import { allCourses } from "../course";
import { courseSaveIn } from "../runs/course-save";
import { saves, set } from "../saves";

// All places of an experience share their saves. Two that have a course of the same name would share its progress.

/** Notes that the player has been in a course, in this place. */
export function notePlace(player: Player, course: string): void {
	const { ObbyPlaces } = saves.read(player);
	if (ObbyPlaces.get(courseKey(course)) === game.PlaceId) return;
	saves.change(player, set("ObbyPlaces", withEntry(ObbyPlaces, courseKey(course), game.PlaceId)));
}

/** It goes with the last write of a visit, so it costs no request. */
export function notePlaceOnLeaving(player: Player): void {
	if (!saves.isLoaded(player)) return;
	for (const { name } of allCourses())
		if (courseSaveIn(saves.read(player), name).Checkpoint !== undefined) notePlace(player, name);
}

export function warnOfOtherPlace(player: Player): void {
	for (const { name, holders } of allCourses()) {
		const other = saves.read(player).ObbyPlaces.get(courseKey(name)) ?? 0;
		if (other === 0 || game.PlaceId === 0 || other === game.PlaceId) continue;
		const fix = holders.isEmpty()
			? "give Workspace a text attribute named Course in one of the two places, with a name for its course"
			: "give one of them another name in its Course attribute";
		warnOnce(
			`A player's progress in the course ${name} was saved by another place (${"%d".format(other)}), so the two places share it. If their courses differ, ${fix}.`,
		);
	}
}
