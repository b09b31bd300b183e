import { groupBy, listOf, mostThatFit } from "./grouping";
import { type ExitStatus, FAULT, FINE } from "./outcome";
import { count } from "./output";

const MAIN = "Main";
const MOST_COURSES_LISTED = 12;

export interface Located {
	readonly path: string;
	readonly course?: string;
	readonly stage?: number;
	readonly position?: number[];
}

export interface Problem extends Located {
	readonly severity: "error" | "warning";
	readonly code: string;
	readonly message: string;
	/** What a guess went by. */
	readonly reason?: string;
}

export interface Findings {
	readonly checkpoints: Array<{ course?: string; stage: number; order: number; path: string; position: number[] }>;
	readonly problems: Problem[];
}

export function locate({ path, position }: Located): string {
	return position
		? `${path} at (${position.map((studs) => Math.sign(studs) * Math.round(Math.abs(studs)) + 0).join(", ")})`
		: path;
}

function describeProblem({ severity, code, message }: Problem): string {
	return `${severity === "error" ? "Error" : "Warning"} [${code}]: ${message}`;
}

/** The same for problems that differ only in their subject and their figures. */
function wordingOf({ path, message }: Problem): string {
	return message.replace(path, "").replace(/^(, stage \d+( of .*?)?)? at \([^)]*\),?|[-\d.]+/g, "");
}

export function subjectsOf(problems: Problem[]): string {
	if (problems.some(({ stage }) => stage === undefined)) return listOf(problems.map(locate), 2);
	const byCourse = groupBy(problems, ({ course }) => course ?? MAIN).map((ofCourse) => {
		const [{ course = MAIN }] = ofCourse;
		const stages = ofCourse.map(({ stage }) => String(stage));
		return `${stages.length === 1 ? "stage" : "stages"} ${listOf(stages, 12)}${course === MAIN ? "" : ` of ${course}`}`;
	});
	return byCourse.join("; ");
}

function describeKind(problems: Problem[], examples: number): string[] {
	const wordings = groupBy(problems, wordingOf);
	const lines = wordings.slice(0, examples).flatMap(([first, ...others]) => {
		const copies = `  ${others.length + 1} in all, with ${subjectsOf(others)}.`;
		return others.length === 0 ? [describeProblem(first)] : [describeProblem(first), copies];
	});
	const rest = wordings.slice(examples).flat();
	return rest.length === 0 ? lines : [...lines, `  And ${rest.length} more [${rest[0].code}]: ${subjectsOf(rest)}.`];
}

/** Grouped by kind, each with as many examples as fit into `rows` of a terminal. */
export function describeProblems(problems: Problem[], rows: number): string[] {
	const kinds = groupBy(problems, ({ severity, code }) => `${severity} ${code}`);
	return mostThatFit(rows, (examples) => kinds.flatMap((kind) => describeKind(kind, examples)));
}

/** "50 stages", or "2 courses: Main (50 stages) and Lava (12 stages)". */
function sizeOf(checkpoints: Findings["checkpoints"]): string {
	const lastPads = groupBy(checkpoints, ({ course }) => course ?? MAIN).map((pads) => pads.at(-1)!);
	if (lastPads.length <= 1) return count(lastPads[0]?.stage ?? 0, "stage");
	const courses = lastPads.map(({ course, stage }) => `${course} (${count(stage, "stage")})`);
	return `${courses.length} courses: ${listOf(courses, MOST_COURSES_LISTED)}`;
}

export function summarize({ checkpoints, problems }: Findings): string {
	const errors = problems.filter(({ severity }) => severity === "error").length;
	const isGrouped = new Set(problems.map(({ code }) => code)).size < problems.length;
	const figures = `${sizeOf(checkpoints)}, ${count(errors, "error")}, ${count(problems.length - errors, "warning")}.`;
	return isGrouped ? `${figures} Add --json to list each one.` : figures;
}

export function statusOf(problems: Problem[]): ExitStatus {
	return problems.some(({ severity }) => severity === "error") ? FAULT : FINE;
}
