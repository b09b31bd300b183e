import { config } from "shared/config";
import { inspectFeatures } from "shared/feature";
import { remotes } from "shared/remotes";
import { reportProblem } from "../course/problems";
import { saves, set } from "../saves";

/** By then a maker's scripts have defined their fields. */
const INSPECT_AFTER_SECONDS = 10;

function inspect(): void {
	// A feature reports on its tagged parts as it meets them.
	inspectFeatures({ config, tagged: () => [], mayBeDefined: () => false, report: reportProblem });
}

export function startSettings(): void {
	remotes.setSetting.listen((player, { name, isOn }) => saves.change(player, set(name, isOn)));
	task.delay(INSPECT_AFTER_SECONDS, inspect);
}
