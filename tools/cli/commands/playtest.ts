import { groupBy, mostThatFit, SCREEN } from "../grouping";
import { type ExitStatus, FAULT, FINE } from "../outcome";
import { count, progress, report, reportJson } from "../output";
import { readPlace } from "../place-file";
import { runPlaceTool } from "../place-tools";
import { withScratch } from "../scratch";
import { Watchdog } from "../watchdog";
import type { CourseReport, PlaytestReport, ScriptReport } from "../../playtest/report";

const MOST_BARRED = 4;
const PRINTED_LINES = 3;

/** Messages of one kind end in the same advice. */
function describeKinds(label: string, messages: string[], examples: number): string[] {
	return groupBy(messages, (message) => message.replace(/[-\d.]+/g, "").slice(-15)).flatMap((kind) => [
		...kind.slice(0, examples).map((message) => `${label}: ${message}`),
		...(kind.length > examples ? [`  ${kind.length} like this in all. Add --json to list each one.`] : []),
	]);
}

/** Copies of a script fail alike, but for their paths. */
function describeScripts({ scripts, output }: PlaytestReport, examples: number): string[] {
	if (scripts.length === 0) return [];
	const [ran, failed, skipped] = ["ran", "failed", "skipped"].map((wanted) =>
		scripts.filter(({ outcome }) => outcome === wanted),
	);
	function list(label: string, reports: ScriptReport[]): string[] {
		const kinds = groupBy(reports, ({ message }) => message.replace(/^.*?:(\d+): /, "$1").replace(/"[^"]*"/g, ""));
		const lines = kinds.slice(0, examples).map(([{ path, message }, ...copies]) => {
			const text = message.startsWith(path) ? message : `${path}: ${message}`;
			return `${label}: ${text}${copies.length > 0 ? ` (and ${copies.length} more like it)` : ""}`;
		});
		const rest = kinds.slice(examples).flat();
		return rest.length === 0 ? lines : [...lines, `  And ${rest.length} more. Add --json to list each one.`];
	}
	const printed = [...new Set(output)]
		.slice(0, Math.min(examples, PRINTED_LINES))
		.map((line) => `Printed: ${line.split("\n")[0].slice(0, 200)}`);
	return [
		`Your own scripts: ${ran.length} ran, ${failed.length} failed, ${skipped.length} skipped by the engine.`,
		...list("Failed", failed),
		...list("Skipped", skipped),
		...printed,
	];
}

function describeRun({ finished, stages, walked, carried }: Omit<CourseReport, "name">): string {
	return (
		`${finished ? "Finished" : "Did not finish"} ${count(stages, "stage")}: ${count(walked, "leg")} from pad to pad walked, ` +
		`${carried} where the bot found no way and was carried`
	);
}

function describePlay(result: PlaytestReport): string[] {
	const { courses, deaths, coins } = result;
	const totals = `${count(deaths, "death")}, ${count(coins, "coin")}.`;
	if (courses.length <= 1) return [`${describeRun(result)}, ${totals}`];
	const finished = courses.filter((course) => course.finished).length;
	return [
		`Finished ${finished} of ${courses.length} courses: ${totals}`,
		...courses.map((course) => `  ${course.name}. ${describeRun(course)}.`),
	];
}

function describe(result: PlaytestReport): string[] {
	const { courses, rejoined } = result;
	const stage = `stage ${rejoined.stage}${courses.length > 1 ? ` of ${courses[0].name}` : ""}`;
	const lines = [
		...describePlay(result),
		...(rejoined.stage > 0 ? [`Rejoined on another server at ${stage} with ${count(rejoined.coins, "coin")}.`] : []),
		`${result.gameSeconds} s of game time took ${result.wallSeconds} s in the headless engine (not in Roblox).`,
	];
	return mostThatFit(SCREEN.rows, (examples) => [
		...lines,
		...describeScripts(result, examples),
		...describeKinds("Warning", result.warnings, examples),
		...describeKinds("Error", result.errors, examples),
	]);
}

/** Should the maker's scripts bring Lune down, it plays again to see which one did, and then without that. */
async function playWithScripts(scratch: string, request: object): Promise<PlaytestReport> {
	const barred: Array<{ number: number; why: string }> = [];
	for (let isFirst = true; barred.length < MOST_BARRED; isFirst = false) {
		const watchdog = new Watchdog(!isFirst);
		try {
			return await runPlaceTool(
				"playtest",
				scratch,
				{ ...request, scripts: { pulse: isFirst ? "slow" : "eachScript", barred } },
				watchdog,
			);
		} catch (error) {
			if (!watchdog.hasHeard) throw error;
		}
		if (!isFirst && watchdog.script === undefined) break;
		if (!isFirst)
			barred.push({
				number: watchdog.script!,
				why: `It was stopped, as ${watchdog.cause ?? "it brought the engine down"}.`,
			});
		progress("A script of the place has held up the engine. Starting again...");
	}
	return runPlaceTool("playtest", scratch, {
		...request,
		scripts: "The engine broke down while the place's scripts ran, so it played without them.",
	});
}

interface Options {
	readonly place: string;
	readonly players: number;
	readonly json?: boolean;
	readonly scripts?: boolean;
	readonly strict?: boolean;
}

export function playtest(options: Options): Promise<ExitStatus> {
	return withScratch(async (scratch) => {
		const request = { place: readPlace(options.place, scratch), players: options.players };
		const result = await (options.scripts === false
			? runPlaceTool<PlaytestReport>("playtest", scratch, { ...request, scripts: "It was left out by --no-scripts." })
			: playWithScripts(scratch, request));
		const failures = result.scripts.filter(({ outcome }) => outcome === "failed").map(({ message }) => message);
		const kind = options.strict ? "errors" : "warnings";
		if (options.json) reportJson({ ...result, [kind]: [...result[kind], ...new Set(failures)] });
		else report(describe(result).join("\n"));
		return result.finished && result.errors.length === 0 && !(options.strict && failures.length > 0) ? FINE : FAULT;
	});
}
