import {
	courseHolderOf,
	courseNameOf,
	findCourse,
	type NamedCourse,
	type Pad,
	problemWith,
	quote,
} from "shared/for-tools";
import type { Router } from "tools/bot/router";
import type { Survey } from "tools/bot/survey";
import { Doubts } from "./doubts";
import { codeOf, isLive, isQuotedIn, mentions } from "./foreign-scripts";
import { isTested } from "./tested";

/** How far from a first pad a script may lie, and still be taken for a way in. */
const DOUBT_STUDS = 100;

function padsOf(courses: ReadonlyArray<NamedCourse>): Pad[] {
	const all: Pad[] = [];
	for (const { stages } of courses) for (const pads of stages) for (const pad of pads) all.push(pad);
	return all;
}

/** The course that newcomers start in, unless they start in a lobby. */
function startOf({ courses, lobby }: Survey): NamedCourse | undefined {
	if (!lobby.isEmpty()) return undefined;
	return courses.find(({ requires }) => requires === undefined) ?? courses[0];
}

/** The courses that need no way in: where newcomers start, and those that the maker or their scripts answer for. */
function givenCourses({ terrain }: Router, scripts: ReadonlyArray<LuaSourceContainer>): NamedCourse[] {
	const { courses } = terrain.survey;
	if (scripts.some((source) => isLive(source) && mentions(codeOf(source), "setcourse", "entercourse"))) return courses;
	const start = startOf(terrain.survey);
	return courses.filter(
		(course) =>
			course === start || isQuotedIn(scripts, course.name) || isTested(course.stages[0], terrain.survey.report),
	);
}

/** Whether a player who may stand on these pads has a way into the course. `cutOff` are the courses that they cannot play. */
function leadsTo(router: Router, course: NamedCourse, from: Pad[], cutOff: NamedCourse[]): boolean {
	const { terrain } = router;
	const portals = terrain.survey.portalsTo(course.name);
	const entrances = [...portals, ...course.stages[0].map(({ instance }) => instance)];
	if (router.mayReach(from, terrain.piecesOfAll(entrances))) return true;

	// The bot may miss the way to a portal. So each one counts, unless it lies in a course that is cut off.
	return portals.some((portal) => {
		const isHeld = courseHolderOf(portal) !== undefined && findCourse(cutOff, courseNameOf(portal)) !== undefined;
		return !isHeld && !router.mayReach(padsOf(cutOff), terrain.piecesOf(portal));
	});
}

function coursesWithNoWayIn(router: Router, scripts: ReadonlyArray<LuaSourceContainer>): NamedCourse[] {
	const { courses, lobby } = router.terrain.survey;
	const ledTo = new Set(givenCourses(router, scripts));
	/** It has a way in, and so has each course that must be finished before it. */
	function isPlayable(course: NamedCourse, after: NamedCourse[] = []): boolean {
		if (!ledTo.has(course)) return false;
		if (course === startOf(router.terrain.survey)) return true;
		const required = findCourse(courses, course.requires ?? "");
		// A circle is a fault of its own.
		return !required || after.includes(required) || isPlayable(required, [...after, course]);
	}

	while (true) {
		const left = courses.filter((course) => !ledTo.has(course));
		const from = [...lobby, ...padsOf(courses.filter((course) => isPlayable(course)))];
		const cutOff = courses.filter((course) => !isPlayable(course));
		const found = left.filter((course) => leadsTo(router, course, from, cutOff));
		if (found.isEmpty()) return left;
		for (const course of found) ledTo.add(course);
	}
}

/** Names each course that nothing leads to. `scripts` are the maker's own. */
export function checkWaysIn(router: Router, scripts: ReadonlyArray<LuaSourceContainer>): void {
	const { terrain } = router;
	const { survey } = terrain;
	if (!survey.hasChoice()) return;
	let doubts: Doubts | undefined;
	for (const { name, stages } of coursesWithNoWayIn(router, scripts)) {
		const [{ instance, part }] = stages[0];
		const [portal] = survey.portalsTo(name);
		const cause =
			portal === undefined
				? "no portal leads there, and players cannot get to this pad"
				: `players can get neither to this pad nor to its portal, ${portal.GetFullName()}`;
		const fix = `Put a part where players can get to it, tag it CoursePortal, and set its To attribute to ${quote(name)}.`;
		doubts ??= new Doubts(terrain, scripts);
		const doubt = doubts.carrierNear(terrain.pieces.get(part)!.still.centre, DOUBT_STUDS);
		const hedge = doubt === undefined ? "" : ` But ${doubt}. If there is a way, give this pad a true Tested attribute.`;
		const rest = `begins ${quote(name)}, which has no way in: ${cause}. ${fix}${hedge}`;
		survey.report(problemWith(instance, "no-way-in", rest));
	}
}
