import { MAIN } from "shared/for-tools";
import { finding, testService, type Trial, type TrialResult } from "./protocol";

const NOT_SAVED = "saves last only until Stop. Publish, and turn on Studio access to API services";
/** A test ends a while after it has answered, and the next is refused until then. */
const RETRY = { times: 5, seconds: 2 };

export interface Outcome extends TrialResult {
	readonly course: string;
}

function execute(service: StudioTestService, trial: Trial, retries = 0): TrialResult | string {
	const [ran, result] = pcall((): unknown => service.ExecutePlayModeAsync(trial));
	if (!ran && retries > 0) {
		task.wait(RETRY.seconds);
		return execute(service, trial, retries - 1);
	}
	if (!ran) return `Studio could not start a play-test: ${result}`;
	return typeIs(result, "table") ? (result as TrialResult) : "The play-test was stopped before the bot was done.";
}

/** Plays a course from a stage, and then once more to see whether the save came back. Yields. Text says why there is no result. */
export function runTrials(course: string, stage: number): Outcome | string {
	const service = testService();
	if (!service)
		return "This Studio has no StudioTestService, so a plugin cannot start a play-test. Update Studio, or press Play yourself.";
	const played = execute(service, { obbyTrial: "play", course, stage });
	if (typeIs(played, "string")) return played;
	const again =
		played.saved === undefined ? NOT_SAVED : execute(service, { obbyTrial: "rejoin", ...played.saved }, RETRY.times);
	if (typeIs(again, "string"))
		return { ...played, course, findings: [...played.findings, finding("A rejoin's save", undefined, again)] };
	return {
		...played,
		course,
		findings: [...played.findings, ...again.findings],
		errors: [...played.errors, ...again.errors.filter((line) => !played.errors.includes(line))],
	};
}

export function hasPassed({ legs, findings, errors }: Outcome): boolean {
	return legs.every(({ isWalked }) => isWalked) && findings.every(({ outcome }) => outcome !== "failed") && errors.isEmpty();
}

export function headlineOf({ course, legs }: Outcome): string {
	const failed = legs.filter(({ isWalked }) => !isWalked).map(({ stage }) => stage);
	const rest = failed.isEmpty()
		? ""
		: ` It failed on the way to ${failed.size() === 1 ? "stage" : "stages"} ${failed.join(", ")}.`;
	const where = course === MAIN ? "" : ` in ${course}`;
	return `The bot walked ${legs.size() - failed.size()} of ${legs.size()} legs${where}.${rest}`;
}

/** For a bug report. It names nobody. */
export function reportOf(result: Outcome): string {
	const findings = result.findings.map(({ name, outcome, detail }) => `${name}: ${outcome} (${detail})`);
	return [
		`Obby test, ${os.date("!%Y-%m-%d")}`,
		headlineOf(result),
		...findings,
		...(result.errors.isEmpty() ? ["No errors"] : result.errors),
	].join("\n");
}
