import { AMOUNT, quote, type Rule, textUpTo, yesOrNo } from "../util/rules";
import { findAttribute, readAttribute } from "./attributes";
import { type Course, readCourse } from "./course";
import { asCourseName, COURSE, courseHolderOf, courseKey, courseNameOf, isSameCourse, LOBBY, MAIN } from "./names";
import { problemWith, type Report } from "./problem";
import { readTiers, type Tier } from "./tiers";

/** One of a place's courses. */
export interface NamedCourse {
	readonly name: string;
	readonly stages: Course;
	/** The tier of each stage, the first at index 0. */
	readonly tiers: ReadonlyArray<Tier>;
	/** What carries its Course attribute. Main needs nothing. */
	readonly holders: ReadonlyArray<Instance>;
	/** Its pads only prove the way. A fall or a rejoin begins it again. */
	readonly isTower: boolean;
	/** The course that must be finished first. */
	readonly requires?: string;
	/** The coins for each finish. */
	readonly reward: number;
}

const NAME = textUpTo(50);

export const COURSE_NAME: Rule<string | number> = {
	check: (value): value is string | number => typeIs(value, "string") || typeIs(value, "number"),
	wants: "the name of a course",
};

/** A course with no pads, such as one that a script has yet to build. */
export function emptyCourse(name: string): NamedCourse {
	return { name, stages: [], tiers: [], holders: [], isTower: false, reward: 0 };
}

export function findCourse(courses: ReadonlyArray<NamedCourse>, name: string): NamedCourse | undefined {
	return courses.find((course) => isSameCourse(course.name, name));
}

/** For a message. */
export function listCourses(courses: ReadonlyArray<NamedCourse>): string {
	return courses.map(({ name }) => quote(name)).join(", ");
}

/** Says why, if a pad's Course attribute cannot be used. */
function hasUsableName(pad: Instance, report: Report): boolean {
	const holder = courseHolderOf(pad);
	for (let above: Instance | undefined = pad; above && above !== holder; above = above.Parent)
		readAttribute(above, COURSE, COURSE_NAME, report);
	if (!holder) return true;

	const name = asCourseName(findAttribute(holder, COURSE))!;
	const isLobby = isSameCourse(name, LOBBY);
	if (NAME.check(name) === true && !isLobby) return true;
	const cause = isLobby
		? `"${LOBBY}" is the place between the courses`
		: "a name can be 50 letters long at most, and those outside A to Z count as two or three";
	const rest = `has ${quote(name)} as its Course, but ${cause}. Its pads are left out until you give it another name.`;
	report(problemWith(holder, "bad-course-name", rest, "error"));
	return false;
}

/** Several things may carry one course's name. The first that has an attribute decides it. */
function readOption<T>(holders: Instance[], name: string, rule: Rule<T>, report: Report): T | undefined {
	let first: { readonly holder: Instance; readonly value: T } | undefined;
	for (const holder of holders) {
		const value = readAttribute(holder, name, rule, report);
		if (value === undefined) continue;
		first ??= { holder, value };
		if (tostring(value).lower() === tostring(first.value).lower()) continue;
		const rest = `has ${quote(value)} as its ${name}, but ${first.holder.GetFullName()} is of the same course and has ${quote(first.value)}, which counts. Keep one of the two.`;
		report(problemWith(holder, "course-conflict", rest));
	}
	return first?.value;
}

function readNamedCourse(pads: Instance[], report: Report): NamedCourse {
	const holders = [...new Set(pads.mapFiltered(courseHolderOf))].sort((a, b) => a.GetFullName() < b.GetFullName());
	const stages = readCourse(pads, report);
	return {
		name: courseNameOf(holders[0] ?? pads[0]),
		stages,
		tiers: readTiers(stages, report),
		holders,
		isTower: readOption(holders, "Tower", yesOrNo, report) === true,
		requires: asCourseName(readOption(holders, "Requires", COURSE_NAME, report)),
		reward: readOption(holders, "Reward", AMOUNT, report) ?? 0,
	};
}

function comesBefore(a: NamedCourse, b: NamedCourse): boolean {
	if (a.name === MAIN || b.name === MAIN) return b.name !== MAIN;
	return courseKey(a.name) < courseKey(b.name);
}

/** The courses that have a pad: Main first, and then the others by name. */
export function readCourses(tagged: ReadonlyArray<Instance>, report: Report): NamedCourse[] {
	const padsByCourse = new Map<string, Instance[]>();
	for (const pad of tagged) {
		if (!hasUsableName(pad, report)) continue;
		const key = courseKey(courseNameOf(pad));
		const pads = padsByCourse.get(key) ?? [];
		pads.push(pad);
		padsByCourse.set(key, pads);
	}

	const reportOfPads: Report = (problem) => {
		if (problem.code !== "no-checkpoints") report(problem);
	};
	const courses = [...padsByCourse]
		.sort(([a], [b]) => a < b)
		.map(([, pads]) => readNamedCourse(pads, reportOfPads))
		.filter(({ stages }) => !stages.isEmpty());
	// Only a place with no course at all is told that it has no checkpoints.
	if (courses.isEmpty()) readCourse([], report);
	return courses.sort(comesBefore);
}
