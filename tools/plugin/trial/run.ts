import { findCourse, MAIN } from "shared/for-tools";
import { coursesNow } from "../edits/orders";
import { type Outcome, runTrials } from "./launch";
import { hasPassed, reportOf } from "./report";

export interface WholeTest {
	readonly passed: boolean;
	/** The report, as plain text. It has been printed to the Output too. */
	readonly text: string;
	/** Missing if no play-test gave a result. The text then says why. */
	readonly outcome?: Outcome;
}

function usualCourse(): string {
	const courses = coursesNow();
	return (findCourse(courses, MAIN) ?? courses[0])?.name ?? MAIN;
}

function test(course: string, stage: number): WholeTest {
	const outcome = runTrials(course, stage);
	if (typeIs(outcome, "string")) return { passed: false, text: outcome };
	return { passed: hasPassed(outcome), text: reportOf(outcome), outcome };
}

/** "Test my obby". Call it in the place that is edited. It yields until the test is over, and never throws. */
export function runWholeTest(course?: string, stage = 1): WholeTest {
	const [ran, result] = pcall(() => test(course ?? usualCourse(), stage));
	const whole = ran ? result : { passed: false, text: `The Obby plugin could not run its test: ${result}` };
	print(whole.text);
	return whole;
}
