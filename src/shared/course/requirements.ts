import { quote } from "../util/rules";
import { findAttribute } from "./attributes";
import { findCourse, listCourses, type NamedCourse } from "./courses";
import { problemWith, type Report } from "./problem";

/** The courses from this one round to itself, if what it requires leads back to it. */
function circleFrom(start: NamedCourse, courses: ReadonlyArray<NamedCourse>): NamedCourse[] | undefined {
	const chain = [start];
	let required = findCourse(courses, start.requires ?? "");
	while (required && !chain.includes(required)) {
		chain.push(required);
		required = findCourse(courses, required.requires ?? "");
	}
	return required === start ? [...chain, start] : undefined;
}

/** Names a Requires that keeps a course locked for good. */
export function checkRequirement(course: NamedCourse, courses: ReadonlyArray<NamedCourse>, report: Report): void {
	const holder = course.holders.find((other) => findAttribute(other, "Requires") !== undefined);
	if (course.requires === undefined || !holder) return;

	if (!findCourse(courses, course.requires)) {
		const rest = `has ${quote(course.requires)} as its Requires, but this place has no such course, so it stays locked. Make it one of ${listCourses(courses)}, unless another place of your experience has that course.`;
		return report(problemWith(holder, "unknown-requirement", rest));
	}
	const circle = circleFrom(course, courses);
	if (!circle) return;
	const chain = circle.map(({ name }) => name).join(" requires ");
	const rest = `can never be unlocked, as ${chain}. Delete the Requires attribute of the course that comes first.`;
	report(problemWith(holder, "requires-circle", rest, "error"));
}
