import { asCourseName, COURSE, findAttribute, findCourse, isSameCourse, LOBBY, quote } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { refuse } from "tools/util/refusal";

/** In bytes, as the game counts it. */
export const LONGEST_NAME = 50;

/** Gives the name as the game will read it, or refuses it. */
export function checkNewName(typed: string, survey: Survey): string {
	const name = asCourseName(typed) ?? refuse("A course needs a name. Give it one, such as Lava.");
	if (name.find("%c")[0] !== undefined) refuse("A course's name cannot hold a tab or a line break. Type it without.");
	if (name.size() > LONGEST_NAME) {
		refuse(
			`That name is too long. A course's name may have ${LONGEST_NAME} characters, and one such as "é" counts as two or more. Choose a shorter one.`,
		);
	}
	if (isSameCourse(name, LOBBY)) refuse(`${quote(LOBBY)} is the place between the courses. Choose another name.`);

	const carriesName = (instance: Instance): boolean =>
		isSameCourse(asCourseName(findAttribute(instance, COURSE)) ?? "", name);
	const owner =
		[survey.workspace, ...survey.everything].find(carriesName) ??
		findCourse(survey.courses, name)?.stages[0][0].instance;
	if (owner) {
		refuse(
			`The name ${quote(name)} is taken, as ${owner.GetFullName()} is of that course. Choose another name. Capital letters make no difference.`,
		);
	}
	return name;
}
