import { HttpService, ReplicatedStorage, RunService } from "@rbxts/services";
import { t } from "@rbxts/t";
import type { Effort } from "tools/bot/bot";
import type { Log } from "./log";
import { leaveNote, readNote } from "./note";
import { waitUntil } from "./waiting";

// A trial is a play-test that the panel has started. Its code runs in the plugin's own copies, so none is put into the place.

/** Made in the test's copy of ReplicatedStorage. It holds a remote, and the course as it was built. */
export const FOLDER = "ObbyTrial";
/** The folder's attribute that holds the trial, as text. */
export const ARGS = "Args";
/** A note that is older than this was left by a crash, and must not take over the maker's own Play. */
const NOTE_SECONDS = 120;
const ARGS_SECONDS = 10;
const FOLDER_SECONDS = 60;
/** Beyond the bot's own time. Each side gives up before the one that waits for it. */
export const SPARE_SECONDS = { client: 120, server: 360, editor: 480 };

const isTrial = t.strictInterface({
	/** With `rejoin`, it only looks where a new visit begins. With `own`, the maker plays one leg. */
	obbyTrial: t.literal("play", "rejoin", "own"),
	id: t.string,
	/** By `os.time`. */
	startedAt: t.number,
	placeId: t.number,
	course: t.string,
	stage: t.integer,
	botSeconds: t.number,
});
export type Trial = t.static<typeof isTrial>;

export interface Finding {
	readonly name: string;
	readonly outcome: "passed" | "failed" | "not checked";
	readonly detail: string;
}

/** Something that was measured, beside what our engine takes it to be. */
export interface Figure {
	readonly name: string;
	readonly measured: string;
	readonly ours: string;
}

export interface LegResult extends Effort {
	/** That it leads to. */
	readonly stage: number;
	readonly isWalked: boolean;
}

export interface Observations {
	readonly legs: LegResult[];
	readonly findings: Finding[];
	readonly figures: Figure[];
}

/** What the client sends each second: all that it has so far. */
export interface Pulse extends Observations {
	readonly log: Log;
	readonly isDone: boolean;
}

export interface TrialResult extends Observations {
	readonly serverLog: Log;
	/** Missing if the client was never heard from. */
	readonly clientLog?: Log;
	/** Where the player was at the end, if that was saved. */
	readonly saved?: { readonly course: string; readonly stage: number };
}

export function finding(name: string, hasPassed: boolean | undefined, detail: string): Finding {
	return { name, outcome: hasPassed === undefined ? "not checked" : hasPassed ? "passed" : "failed", detail };
}

/** Missing in a Studio that is too old. */
export function testService(): StudioTestService | undefined {
	const [isThere, service] = pcall(() => game.GetService("StudioTestService"));
	return isThere ? service : undefined;
}

export function encodeTrial(trial: Trial): string {
	return HttpService.JSONEncode(trial);
}

function decodeTrial(text: unknown): Trial | undefined {
	if (!typeIs(text, "string") || text === "") return undefined;
	const [, trial] = pcall(() => HttpService.JSONDecode(text));
	return isTrial(trial) ? trial : undefined;
}

function askForTrial(): Trial | undefined {
	const [, args] = pcall((): unknown => testService()?.GetTestArgs());
	return isTrial(args) ? args : undefined;
}

function trialOfServer(): Trial | undefined {
	if (waitUntil(() => askForTrial() !== undefined, ARGS_SECONDS)) {
		leaveNote("");
		return askForTrial();
	}
	const noted = decodeTrial(readNote());
	if (!noted || noted.placeId !== game.PlaceId || os.time() - noted.startedAt > NOTE_SECONDS) return undefined;
	leaveNote("");
	return noted;
}

/** Missing in a play-test that the maker began by hand. */
export function trialOfThisTest(): Trial | undefined {
	if (RunService.IsServer()) return trialOfServer();
	// A client cannot always ask, so the server tells it.
	if (!game.IsLoaded()) game.Loaded.Wait();
	return decodeTrial(ReplicatedStorage.WaitForChild(FOLDER, FOLDER_SECONDS)?.GetAttribute(ARGS));
}
