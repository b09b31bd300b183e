import { statSync } from "node:fs";
import { join } from "node:path";
import { describeProblems, type Findings, type Located, locate, statusOf, subjectsOf, summarize } from "../findings";
import { groupBy, listOf, rowsOf, SCREEN } from "../grouping";
import { type ExitStatus, Refusal } from "../outcome";
import { count, report, reportJson } from "../output";
import { shown } from "../paths";
import { planOutput, readPlace, writePlace } from "../place-file";
import { withScratch } from "../scratch";
import { judgeOnAllCores } from "../verdicts";

interface Adoption extends Findings {
	readonly found?: string;
	readonly leftOut: Located[];
	readonly lobby?: Located[];
	readonly disabledScripts: Array<{ path: string; reason: string }>;
}

interface Options {
	readonly out: string;
	readonly pads?: string;
	readonly start?: string;
	readonly courses?: "one" | "many";
	readonly force?: boolean;
	readonly json?: boolean;
}

const isDoubt = ({ code }: { code: string }): boolean => code.startsWith("doubtful-");
const isGuess = ({ code }: { code: string }): boolean => code === "guessed-order";

function section(title: string, lines: string[]): string[] {
	return lines.length === 0 ? [] : [`${title}:`, ...lines.map((line) => `  ${line}`)];
}

function describeCourses({ checkpoints }: Adoption): string[] {
	const courses = groupBy(checkpoints, ({ course }) => course ?? "");
	if (courses.length === 1)
		return [`The start is ${locate(checkpoints[0])}, and the finish ${locate(checkpoints.at(-1)!)}.`];
	return courses.map((pads) => {
		const last = pads.at(-1)!;
		return `The course ${last.course} has ${count(last.stage, "stage")}, from ${locate(pads[0])} to ${locate(last)}.`;
	});
}

function describeLeftOut({ leftOut }: Adoption): string[] {
	return leftOut.length > 0 ? [`Left out, as no stage: ${listOf(leftOut.map(locate), 3)}.`] : [];
}

function describeFinds(adoption: Adoption): string[] {
	const { found, lobby = [], disabledScripts } = adoption;
	return [
		`${found}.`,
		...describeCourses(adoption),
		...(lobby.length > 0 ? [`Newcomers begin in the lobby, on ${listOf(lobby.map(locate), 2)}.`] : []),
		...describeLeftOut(adoption),
		...groupBy(disabledScripts, ({ reason }) => reason).map((scripts) =>
			scripts.length === 1
				? `Disabled ${scripts[0].path}: ${scripts[0].reason}.`
				: `Disabled ${count(scripts.length, "script")}, such as ${scripts[0].path}: ${scripts[0].reason}.`,
		),
	];
}

/** Doubts come first, since all the rest may be about the wrong course. */
export function describeAdoption(adoption: Adoption): string[] {
	const { problems } = adoption;
	if (adoption.checkpoints.length === 0)
		return [...describeProblems(problems, SCREEN.rows), ...describeLeftOut(adoption)];
	const told = [
		...problems.filter(isDoubt).map(({ message }) => `Not sure: ${message}`),
		...section("Found", describeFinds(adoption)),
		...section(
			"Guessed (change an Order that is wrong)",
			groupBy(problems.filter(isGuess), ({ reason }) => reason!).map(
				(guesses) => `The order of ${subjectsOf(guesses)}: ${guesses[0].reason}.`,
			),
		),
	];
	const others = problems.filter((problem) => !isDoubt(problem) && !isGuess(problem));
	return [...told, ...section("Needs your hand", describeProblems(others, SCREEN.rows - rowsOf(told) - 4))];
}

/** By identity and not by name, so that a link or another letter case is no way round it. */
function isSameFile(first: string, second: string): boolean {
	const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
	return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

export function adopt(input: string, options: Options): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const place = readPlace(input, scratch);
		if (isSameFile(input, options.out))
			throw new Refusal(`adopt never changes ${place.name}. Give --out another name.`);
		const out = join(scratch, "output");
		const { xml } = planOutput(options.out, options.force);
		const flags = { pads: options.pads, start: options.start, courses: options.courses };
		const request = { place, out, xml, flags };
		const adoption = await judgeOnAllCores<Adoption>("adopt", scratch, request, { ...place, file: out, xml });

		const lines = describeAdoption(adoption);
		if (adoption.checkpoints.length > 0) {
			const backup = writePlace(out, options.out);
			const hedge = adoption.problems.some(isDoubt) ? " on a doubtful reading (see the top)" : "";
			lines.push(`Wrote ${shown(options.out)}${hedge}: ${summarize(adoption)}`);
			if (backup) lines.push(`The file that it replaced is in ${shown(backup)}.`);
		}
		if (options.json) reportJson(adoption);
		else report(lines.join("\n"));
		return statusOf(adoption.problems);
	});
}
