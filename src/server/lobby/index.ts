import { findCourse } from "shared/course/courses";
import { isSameCourse, LOBBY } from "shared/course/names";
import { remotes } from "shared/remotes";
import { livingBody } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { sendTo } from "../checkpoints";
import { admit } from "../checkpoints/locks";
import { progressOf } from "../checkpoints/progress";
import { allCourses, hasChoiceOfCourse, lobbySpawns } from "../course";
import { spendFor } from "../players/spend-for";
import { isRunOver, restartChanges, restartOptions } from "../runs/restart";
import { hasBeenIn, showCourseList } from "./course-list";
import { startPortals } from "./portals";

/** The menu leads only where a player has been. So a portal behind a door or a secret stays the way in. */
function enterFromMenu(player: Player, name: string): void {
	// Whoever has anchored them, such as an admin's freeze, means them to stay.
	if (livingBody(player)?.root.Anchored === true) return;
	const course = findCourse(allCourses(), name);
	if (isSameCourse(name, LOBBY) && !lobbySpawns().isEmpty()) sendTo(player, LOBBY);
	else if (course && hasBeenIn(player, course) && admit(player, course.name)) sendTo(player, course.name);
}

/** `meant` is the course that the offer was for, which they may have left since. */
function runAgain(player: Player, meant: string | undefined): void {
	const { run } = progressOf(player);
	if (!run || !hasChoiceOfCourse()) return;
	const { name, isTower } = run.course();
	if (meant !== undefined && !isSameCourse(meant, name)) return;
	if (isTower) return sendTo(player, name);
	spendFor(player, (data) => (isRunOver(run, data) ? restartChanges(name, data) : undefined), restartOptions(name));
}

/** The ways between courses: portals, and the menu's list. */
export function startLobby(): void {
	startPortals();
	onPlayer(showCourseList);
	remotes.enterCourse.listen(enterFromMenu);
	remotes.runAgain.listen(runAgain);
}
