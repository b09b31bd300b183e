import { ReplicatedStorage, RunService } from "@rbxts/services";
import { t } from "@rbxts/t";

// A trial is a play-test that the panel has started. Its code runs in the plugin's own copies, so none is put into the place.

/** Made in the test's copy of ReplicatedStorage. It holds a remote, and the course as it was built. */
export const FOLDER = "ObbyTrial";

/** With `rejoin`, it only looks where a new visit begins. */
const isTrial = t.strictInterface({ obbyTrial: t.literal("play", "rejoin"), course: t.string, stage: t.integer });
export type Trial = t.static<typeof isTrial>;

export interface Finding {
	readonly name: string;
	readonly outcome: "passed" | "failed" | "not checked";
	readonly detail: string;
}

export interface LegResult {
	/** That it leads to. */
	readonly stage: number;
	readonly isWalked: boolean;
}

export interface TrialResult {
	readonly legs: LegResult[];
	readonly findings: Finding[];
	readonly errors: string[];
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

/** Missing in a play-test that the maker began by hand. */
export function trialOfThisTest(): Trial | undefined {
	if (RunService.IsServer()) {
		const args: unknown = testService()?.GetTestArgs();
		return isTrial(args) ? args : undefined;
	}
	// A client cannot always ask, so the server tells it.
	if (!game.IsLoaded()) game.Loaded.Wait();
	const folder = ReplicatedStorage.WaitForChild(FOLDER, 10);
	const args = {
		obbyTrial: folder?.GetAttribute("Kind"),
		course: folder?.GetAttribute("CourseName"),
		stage: folder?.GetAttribute("Stage"),
	};
	return isTrial(args) ? args : undefined;
}

export function waitUntil(isDone: () => boolean, seconds: number): boolean {
	const endsAt = os.clock() + seconds;
	while (!isDone() && os.clock() < endsAt) task.wait();
	return isDone();
}

/** The first errors of any script on this side. */
export function collectErrors(side: string): string[] {
	const errors: string[] = [];
	game.GetService("ScriptContext").Error.Connect((message) => {
		const line = `${side}: ${message}`.sub(1, 300);
		if (errors.size() < 10 && !errors.includes(line)) errors.push(line);
	});
	return errors;
}
