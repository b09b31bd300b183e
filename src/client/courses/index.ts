import { Players } from "@rbxts/services";
import type { CourseList } from "shared/course/course-list";
import { LOBBY, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { watchTagged } from "shared/util/watch-tagged";
import { addPage } from "../hud/menu";
import { notify } from "../hud/notices";
import { courseList, currentCourseName, hasChoiceOfCourse, listedCourse } from "./list";
import { CourseRows, enterCourse, runAgain } from "./page";
import { addPortalSign } from "./portal-sign";

/** The celebration has the screen first. */
const OFFER_AFTER_SECONDS = 4.5;

const added = new Set<string>();

/** A game with one course and no lobby has neither of these. */
function addPages({ hasLobby }: CourseList): void {
	if (hasLobby && !added.has(LOBBY)) {
		added.add(LOBBY);
		const open = (): void => enterCourse(LOBBY);
		addPage({ name: LOBBY, order: 4, title: text.courses.lobby, icon: theme.icons.lobby, rows: () => [], open });
	}
	if (hasChoiceOfCourse() && !added.has("Courses")) {
		added.add("Courses");
		addPage({ name: "Courses", order: 6, title: text.courses.title, rows: CourseRows });
	}
}

function offerAnotherRun(course = currentCourseName()): void {
	if (hasChoiceOfCourse() && listedCourse(course)?.isOver === true)
		notify({ message: text.courses.offerAgain, action: { label: text.courses.again, run: runAgain } });
}

/** A player who has stepped onto a first pad may have got further before. */
function offerWayOn({ course, stage }: { course: string; stage: number }): void {
	if (listedCourse(course)?.isOver === true) return offerAnotherRun(course);
	const action = { label: text.courses.goThere, run: () => enterCourse(course) };
	notify({ message: text.courses.furtherOn(stage), action });
}

export function startCourses(): void {
	remotes.courseList.listen((list) => {
		courseList(list);
		addPages(list);
	});
	watchTagged(Tag.portal, addPortalSign);

	remotes.steppedIn.listen(offerWayOn);
	Players.LocalPlayer.GetAttributeChangedSignal(Stamp.currentCourse).Connect(() => offerAnotherRun());
	remotes.stageReached.listen(({ isFinish }) => {
		// After Main, a rebirth is the better offer.
		if (isFinish && currentCourseName() !== MAIN) task.delay(OFFER_AFTER_SECONDS, offerAnotherRun);
	});
}
