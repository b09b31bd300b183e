import { Players } from "@rbxts/services";
import type { CourseList } from "shared/course/course-list";
import { LOBBY } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { addNextStep } from "../checkpoints/finish";
import { addPage } from "../hud/menu";
import { type Notice, notice, notify } from "../hud/notices";
import { watchTaggedParts } from "../world/watch-parts";
import { courseList, currentCourseName, hasChoiceOfCourse, listedCourse } from "./list";
import { CourseRows, enterCourse, runAgain } from "./page";
import { addPortalSign } from "./portal-sign";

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

/** The latest offer, which ends when the player leaves its course. */
let offered: { readonly course: string; readonly notice: Notice } | undefined;

function offer(course: string, message: string, label: string, run: () => void): void {
	offered = { course, notice: { message, action: { label, run } } };
	notify(offered.notice);
}

function offerAnotherRun(course: string): void {
	if (hasChoiceOfCourse() && listedCourse(course)?.isOver === true)
		offer(course, text.courses.offerAgain, text.courses.again, () => runAgain(course));
}

function onCourseChanged(): void {
	if (offered && offered.course !== currentCourseName() && notice() === offered.notice) notice(undefined);
	offerAnotherRun(currentCourseName());
}

/** A player who has stepped onto a first pad may have got further before. */
function offerWayOn({ course, stage }: { course: string; stage: number }): void {
	if (listedCourse(course)?.isOver === true) return offerAnotherRun(course);
	offer(course, text.courses.furtherOn(stage), text.courses.goThere, () => enterCourse(course));
}

function addNextSteps(): void {
	addNextStep({
		name: "FinishAgain",
		title: text.courses.again,
		icon: theme.icons.reset,
		order: 20,
		isOffered: hasChoiceOfCourse,
		take: () => runAgain(currentCourseName()),
	});
	addNextStep({
		name: "FinishLobby",
		title: text.courses.lobby,
		icon: theme.icons.lobby,
		order: 30,
		isOffered: () => courseList().hasLobby,
		take: () => enterCourse(LOBBY),
	});
}

export function startCourses(): void {
	remotes.courseList.listen((list) => {
		courseList(list);
		addPages(list);
	});
	watchTaggedParts(Tag.portal, addPortalSign);

	remotes.steppedIn.listen(offerWayOn);
	Players.LocalPlayer.GetAttributeChangedSignal(Stamp.currentCourse).Connect(onCourseChanged);
	addNextSteps();
}
