import type { Course } from "shared/course/course";

/** Roblox keeps 8,000 combinations of fields. A pad has at most 8, and some are left for a maker's own events. */
const MOST_LABELS = 700;
const GROUP_SIZES = [2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000];

/** @internal A pad goes by its order, since a pad that is put in before it changes its stage. */
export function padLabel(order: number, groupSize = 1): string {
	if (groupSize === 1) return `Pad ${order}`;
	const first = order.idiv(groupSize) * groupSize;
	return `Pads ${first} to ${first + groupSize - 1}`;
}

function countLabels(courses: ReadonlyArray<Course>, groupSize: number): number {
	const labelsOf = (course: Course): Set<string> => new Set(course.map(([{ order }]) => padLabel(order, groupSize)));
	return courses.reduce((count, course) => count + labelsOf(course).size(), 0);
}

/** @internal How many orders share a label. It is 1, unless the game has too many pads for that. */
export function groupSizeFor(courses: ReadonlyArray<Course>): number {
	return [1, ...GROUP_SIZES].find((size) => countLabels(courses, size) <= MOST_LABELS) ?? 1_000_000;
}
