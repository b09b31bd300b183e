import { ReplicatedStorage, RunService } from "@rbxts/services";
import { CARRIED_CODE } from "tools/util/studio-test";
import { listen } from "./trial/log";
import { keepNotesIn } from "./trial/note";
import { trialOfThisTest } from "./trial/protocol";

/**
 * Studio starts a copy in the place that is edited, and one more on each side of every play-test.
 * There is no `plugin` if the place itself carries this code, as it does for `npm run studio -- --test`.
 */
export function start(plugin?: Plugin): void {
	keepNotesIn(plugin);
	// Imported late, so that a copy with nothing to do loads nothing.
	if (plugin && RunService.IsEdit()) return import("./editor").expect().startEditor(plugin);
	const listener = listen();
	const trial = trialOfThisTest();
	if (!trial) return listener.stop();
	// Two bots must not steer one body.
	if (plugin && ReplicatedStorage.FindFirstChild(CARRIED_CODE)) return listener.stop();
	if (RunService.IsServer()) import("./trial/server").expect().runTrial(trial, listener);
	else import("./trial/client").expect().runTrial(trial, listener);
}
