import { quote } from "../util/rules";
import { findAttribute } from "./attributes";
import type { Pad } from "./course";
import { findCourse, listCourses, type NamedCourse } from "./courses";
import { floorOf } from "./floor";
import { findImpossible } from "./impossible";
import { asCourseName, isSameCourse, LOBBY } from "./names";
import { problemWith, type Report } from "./problem";

/** Something that is tagged LobbySpawn, as a pad that comes before all others. */
export function readLobbySpawn(instance: Instance, report: Report): Pad | undefined {
	const impossible = findImpossible(instance, "error");
	const floor = impossible ? undefined : floorOf(instance);
	if (floor) return { ...floor, instance, order: -math.huge };
	const rest = "is tagged LobbySpawn but has no part to stand on. Tag a Part, or a Model that holds one.";
	report(impossible ?? problemWith(instance, "empty-lobby-spawn", rest));
}

/** A portal's To attribute, as it was typed. */
export function portalTarget(portal: Instance): string | undefined {
	return asCourseName(findAttribute(portal, "To"));
}

/** The name of the course that a portal leads to, or "Lobby". A portal to nowhere is reported. */
export function readPortal(
	portal: Instance,
	courses: ReadonlyArray<NamedCourse>,
	hasLobby: boolean,
	report: Report,
): string | undefined {
	const target = portalTarget(portal);
	const isToLobby = target !== undefined && isSameCourse(target, LOBBY);
	if (isToLobby && hasLobby) return LOBBY;
	const course = target === undefined ? undefined : findCourse(courses, target);
	if (course) return course.name;

	const choices = hasLobby ? `${listCourses(courses)}, ${quote(LOBBY)}` : listCourses(courses);
	let rest = `leads to ${quote(target)}, but no course of that name has a pad. Make its To one of ${choices}.`;
	if (isToLobby) rest = "leads to the lobby, but there is none. Tag a part LobbySpawn, or delete this portal.";
	if (target === undefined) rest = `is tagged CoursePortal but has no To. Add that attribute, as one of ${choices}.`;
	report(problemWith(portal, "portal-to-nowhere", rest, "error"));
}
