import { HttpService } from "@rbxts/services";
import { findCourse } from "shared/for-tools";
import { coursesNow } from "../edits/orders";
import { joinLogs, openingLine } from "./log";
import { leaveNote } from "./note";
import { encodeTrial, finding, SPARE_SECONDS, testService, type Trial, type TrialResult } from "./protocol";
import { type Attempt, attempt } from "./waiting";

const NOT_SAVED = "saves last only until Stop. Publish, and turn on Studio access to API services";
const NO_SERVICE =
	"This Studio has no StudioTestService, so a plugin cannot start a play-test. Update Studio, or press Play yourself.";
const OWN_TRY_SECONDS = 1200;
/** A test ends a while after it has answered, and the next is refused until then. */
const REFUSED = { tries: 6, pauseSeconds: 2 };
/** A Studio that has only just opened may end a test at once, with no result. A maker's Stop comes later. */
const TOO_EARLY = { tries: 3, withinSeconds: 5, pauseSeconds: 4 };
/** One leg of a tower is as long as a whole course. */
const BOT_SECONDS = { least: 120, leg: 40, towerLeg: 300 };

export interface Outcome extends TrialResult {
	readonly course: string;
}

type Job = Omit<Trial, "id" | "startedAt" | "placeId">;

function playOnce(service: StudioTestService, job: Job, seconds: number): Attempt<unknown> {
	const id = HttpService.GenerateGUID(false).sub(1, 8);
	const trial: Trial = { ...job, id, startedAt: os.time(), placeId: game.PlaceId };
	print(openingLine(id));
	leaveNote(encodeTrial(trial));
	const played = attempt(seconds, (): unknown => service.ExecutePlayModeAsync(trial));
	leaveNote("");
	return played;
}

/** Text says why there is no result. */
function execute(service: StudioTestService, job: Job): TrialResult | string {
	const seconds = job.botSeconds + SPARE_SECONDS.editor;
	for (let tries = 1; ; tries++) {
		const startedAt = os.clock();
		const played = playOnce(service, job, seconds);
		if (played.kind === "late")
			return `The play-test gave no result in ${math.round(seconds / 60)} minutes. Press Stop, restart Studio, and try again.`;
		if (played.kind === "threw") {
			if (tries >= REFUSED.tries) return `Studio could not start a play-test: ${played.why}`;
			task.wait(REFUSED.pauseSeconds);
			continue;
		}
		// The maker's own script may end a test too, with whatever it likes.
		if (typeIs(played.value, "table") && "serverLog" in played.value) return played.value as TrialResult;
		if (os.clock() - startedAt > TOO_EARLY.withinSeconds)
			return `The play-test was stopped before ${job.obbyTrial === "own" ? "you got there" : "the bot was done"}.`;
		if (tries >= TOO_EARLY.tries)
			return "Studio ended the play-test as soon as it began. Wait a moment, and try again.";
		task.wait(TOO_EARLY.pauseSeconds);
	}
}

function botSecondsFor(name: string, stage: number): number {
	const course = findCourse(coursesNow(), name);
	const legs = math.max(0, (course?.stages.size() ?? 0) - stage);
	return BOT_SECONDS.least + legs * (course?.isTower ? BOT_SECONDS.towerLeg : BOT_SECONDS.leg);
}

/** Has the maker play the leg that leads on from a stage. Yields. Gives the reason, unless they made it. */
export function runOwnTry(course: string, stage: number): string | undefined {
	const service = testService();
	if (!service) return NO_SERVICE;
	const result = execute(service, { obbyTrial: "own", course, stage, botSeconds: OWN_TRY_SECONDS });
	if (typeIs(result, "string")) return result;
	const failure = result.findings.find(({ outcome }) => outcome !== "passed");
	return result.findings.isEmpty() ? "The play-test gave no result." : failure?.detail;
}

/** Plays a course from a stage, and then once more to see whether the save came back. Yields. Text says why there is no result. */
export function runTrials(course: string, stage: number): Outcome | string {
	const service = testService();
	if (!service) return NO_SERVICE;
	const played = execute(service, { obbyTrial: "play", course, stage, botSeconds: botSecondsFor(course, stage) });
	if (typeIs(played, "string")) return played;
	const noSave = played.legs.isEmpty() ? "nothing was played" : NOT_SAVED;
	const again = played.saved ? execute(service, { obbyTrial: "rejoin", ...played.saved, botSeconds: 0 }) : noSave;
	if (typeIs(again, "string"))
		return { ...played, course, findings: [...played.findings, finding("A rejoin's save", undefined, again)] };
	const unheard = again.clientLog ? [] : [finding("A rejoin's client", undefined, "its Output was not heard")];
	return {
		...played,
		course,
		findings: [...played.findings, ...again.findings, ...unheard],
		serverLog: joinLogs([played.serverLog, again.serverLog]),
		clientLog: played.clientLog && again.clientLog ? joinLogs([played.clientLog, again.clientLog]) : played.clientLog,
	};
}
