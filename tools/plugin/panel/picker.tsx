import Vide, { effect, For, source, untrack } from "@rbxts/vide";
import { emptyCourse, findCourse, MAIN, type NamedCourse } from "shared/for-tools";
import type { LiveCheck } from "../check/live-check";
import { MARKS, worstOf } from "../check/view";
import { useSelection } from "../common/studio";
import { courseAround, padOf } from "../edits/orders";
import { Button, Hint, Stack } from "./parts";

/** The narrowest panel has room for this many letters on a button. */
const MOST_LETTERS = 15;

export const pickedName = source(MAIN);

/** The course that the maker is working on. If that one is gone, it is the first. */
export function pickedCourse({ courses }: LiveCheck): NamedCourse {
	return findCourse(courses(), pickedName()) ?? courses()[0] ?? emptyCourse(MAIN);
}

export function hasCourses({ courses }: LiveCheck): boolean {
	return courses().size() > 1;
}

/** " of Lava", in a place where there is another course to take it for. */
export function ofCourse(check: LiveCheck, name: string): string {
	return hasCourses(check) ? ` of ${name}` : "";
}

/** Selecting something of a course picks that course. */
export function followSelection(check: LiveCheck): void {
	const selection = useSelection();
	effect(() => {
		const selected: Instance | undefined = selection()[0];
		if (selected === undefined) return;
		const courses = untrack(check.courses);
		const name = padOf(courses, selected)?.course.name ?? courseAround(courses, selected);
		if (name !== undefined) pickedName(name);
	});
}

function shortened(name: string): string {
	const cut = utf8.len(name)[0] === false ? undefined : utf8.offset(name, MOST_LETTERS + 1);
	return cut === undefined || cut > name.size() ? name : `${name.sub(1, cut - 1)}...`;
}

export function CoursePicker({ check }: { check: LiveCheck }): Vide.Node {
	function markOf(name: string): string {
		const stages = check.stages().filter(({ course }) => course.name === name);
		const mark = MARKS[worstOf(stages.map(({ status }) => status))];
		return mark === "" ? "" : ` ${mark}`;
	}
	return (
		<Stack Name="Courses" LayoutOrder={-5} gap={4} Visible={() => hasCourses(check)}>
			<Hint Text="Pick a course:" />
			<Stack LayoutOrder={1} isRow gap={4}>
				<For each={() => check.courses().map(({ name }) => name)}>
					{(name, index) => (
						<Button
							Name={`Pick ${name}`}
							LayoutOrder={index}
							Text={() => `${shortened(name)}${markOf(name)}`}
							isMain={() => pickedCourse(check).name === name}
							act={() => {
								pickedName(name);
							}}
						/>
					)}
				</For>
			</Stack>
		</Stack>
	);
}
