import { courseNamed } from "server/course";
import { courseSaveIn, inCourse } from "server/runs/course-save";
import { wonAlready } from "server/runs/marks";
import type { Change } from "server/saves/record/changes";
import type { ImportSource } from "optional/shared/imports/source";
import { courseKey, isSameCourse, MAIN } from "shared/course/names";
import { courseFields, type SaveData } from "shared/save-fields";
import { merge } from "./merge";

export const COURSES = "ObbyCourses";

/** An old save that stands at the finish has that win among its wins. */
export function withItsWin(changes: Change[], course: string, hasWins: boolean): Change[] {
	const { stages } = courseNamed(course);
	const finish = stages.size() > 1 ? stages[stages.size() - 1][0].order : math.huge;
	const isAtFinish = changes.some(({ Field, Value }) => Field === "Checkpoint" && (Value as number) >= finish);
	return isAtFinish && hasWins ? [...changes, wonAlready()] : changes;
}

/** The changes that bring the old progress of one more course. `brought` gains its numbers, under the course's path. */
export function mergeCourse(
	course: string,
	old: object,
	data: SaveData,
	step: {
		readonly brought: Map<string, number>;
		readonly isFirst: boolean;
		readonly hasWins: boolean;
		readonly strategy: NonNullable<ImportSource["strategy"]>;
		readonly mayGrow: boolean;
	},
): Change[] {
	if (isSameCourse(course, MAIN)) error(`convert gave ${course} in ${COURSES}. Give its fields at the top instead`, 0);
	const prefix = `${COURSES}/${courseKey(course)}/`;
	const before = new Map<string, number>();
	for (const [path, number] of step.brought)
		if (path.sub(1, prefix.size()) === prefix) before.set(path.sub(prefix.size() + 1), number);

	const current = courseSaveIn(data, course);
	const merged = merge(courseFields, old, current, step.isFirst ? undefined : before, step.strategy, step.mayGrow);
	for (const [path, number] of merged.brought) step.brought.set(prefix + path, number);
	const changes = withItsWin(merged.changes, course, step.hasWins || (merged.brought.get("Wins") ?? 0) > 0);
	return changes.isEmpty() ? [] : (inCourse(course, ...(changes as never[])) as Change[]);
}
