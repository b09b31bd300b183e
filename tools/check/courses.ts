import {
	BOARD,
	checkRequirement,
	courseHolderOf,
	courseNameOf,
	findAttribute,
	findCourse,
	listCourses,
	MAIN,
	type NamedCourse,
	problemWith,
	quote,
	readAttribute,
	Tag,
} from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { breath } from "tools/util/breath";
import { isQuotedIn } from "./foreign-scripts";

/** The attributes that count only beside Course. */
const OPTIONS = ["Requires", "Reward", "Tower"];

function checkLength(survey: Survey, { name, stages }: NamedCourse): void {
	// The one pad of a new place is only a beginning.
	if (stages.size() > 1 || !survey.hasChoice()) return;
	const rest = `is the only stage of ${quote(name)}, so nobody can finish that course. Add a last pad with a higher Order. If players only start here, tag it LobbySpawn in place of Checkpoint.`;
	survey.report(problemWith(stages[0][0].instance, "one-pad-course", rest));
}

/** Coins and boards whose Course is most likely misspelt. */
function checkMembers(survey: Survey): void {
	const { courses, report } = survey;
	for (const member of [...survey.tagged(Tag.coin), ...survey.tagged(Tag.leaderboard)]) {
		breath.take();
		const name = courseNameOf(member);
		if (name === MAIN || findCourse(courses, name)) continue;
		const rest = `has ${quote(name)} as its Course, but no pad belongs to that course. Make it one of ${listCourses(courses)}, or give that course its pads.`;
		report(problemWith(courseHolderOf(member)!, "unknown-course", rest));
	}
}

/** A board with no Course shows the times of Main. */
function checkTimeBoards(survey: Survey): void {
	const { courses, report } = survey;
	if (findCourse(courses, MAIN)) return;
	for (const board of survey.tagged(Tag.leaderboard)) {
		const showsTimes = readAttribute(board, "Board", BOARD, report)?.lower() === "besttime";
		const rest = `shows the best times of ${quote(MAIN)}, but no pad belongs to that course. Give it a Course attribute, as one of ${listCourses(courses)}.`;
		if (showsTimes && courseNameOf(board) === MAIN) report(problemWith(board, "unknown-course", rest));
	}
}

/** Where a maker may well put a course's attributes: on a pad or a portal, or on what holds a pad. */
function likelyHolders(survey: Survey): Instance[] {
	const likely = [...survey.tagged(Tag.portal)];
	const seen = new Set(likely);
	for (const pad of survey.tagged(Tag.checkpoint)) {
		for (let above: Instance | undefined = pad; above && !seen.has(above); above = above.Parent) {
			seen.add(above);
			likely.push(above);
		}
	}
	return likely;
}

function checkOptions(survey: Survey, scripts: ReadonlyArray<LuaSourceContainer>): void {
	const holders = new Set<Instance>();
	for (const course of survey.courses) for (const holder of course.holders) holders.add(holder);
	for (const instance of likelyHolders(survey)) {
		breath.take();
		if (holders.has(instance)) continue;
		for (const option of OPTIONS) {
			// A script of the maker's may have its own use for the name.
			if (findAttribute(instance, option) === undefined || isQuotedIn(scripts, option)) continue;
			const rest = `has a ${option} attribute, which does nothing there. It counts only beside the Course attribute that the pads get their course from. Put both on the Folder or Model that holds the pads.`;
			survey.report(problemWith(instance, "misplaced-attribute", rest));
		}
	}
}

/** The faults of how a place is divided into courses. `scripts` are the maker's own. */
export function checkCourses(survey: Survey, scripts: ReadonlyArray<LuaSourceContainer>): void {
	if (survey.courses.isEmpty()) return;
	for (const course of survey.courses) {
		checkRequirement(course, survey.courses, survey.report);
		checkLength(survey, course);
	}
	checkMembers(survey);
	checkTimeBoards(survey);
	checkOptions(survey, scripts);
}
