import type { Terrain } from "tools/bot/terrain";
import { refuse } from "tools/util/refusal";
import type { LiveCheck } from "../check/live-check";
import { giveWay, progress } from "../edits/job";
import { findKit } from "../edits/pieces";

/** For a job. Waits until the check has caught up with the last edit. */
export function currentTerrain(check: LiveCheck): Terrain {
	const before = progress();
	if (check.isBusy()) progress({ text: "Waiting for the check of your place..." });
	while (check.isBusy()) giveWay();
	progress(before);
	return check.terrain!;
}

export function neededKit(): Instance {
	return (
		findKit() ?? refuse("Stages are built from ServerStorage.ObbyKit, which is gone. Copy it from a new Obby.rbxl.")
	);
}

/** A click gives another stage each time. */
export function newSeed(): number {
	return math.random(2 ** 30);
}
