import { Players } from "@rbxts/services";
import { MAX_PATH_BYTES, packPath, SAMPLES_PER_SECOND } from "optional/shared/ghost/path";
import { Stamp } from "shared/course/stamps";
import { isRunClockRunning, onBestTimeChanged, runSecondsOf } from "shared/run-clock";
import { remotes } from "shared/remotes";
import { livingBody } from "shared/util/body";

const MOST_SAMPLES = MAX_PATH_BYTES / 3;
/** The run clock is corrected by a little at each stage. A jump of more is a new run. */
const DRIFT_SECONDS = 1;
const RECORD_LAG_SECONDS = 3;

/** Records where the player goes, by the run's own clock, and sends the path when it has set a record. */
export function record(): void {
	const player = Players.LocalPlayer;
	let startSeconds = 0;
	let points: Vector3[] = [];

	player.GetAttributeChangedSignal(Stamp.currentCourse).Connect(() => (points = []));
	onBestTimeChanged(player, (best = math.huge) => {
		const isOfThisRun = math.abs(runSecondsOf(player) - best) < RECORD_LAG_SECONDS;
		if (isOfThisRun && points.size() > 1) remotes.ghostRecorded.send(packPath({ startSeconds, points }));
	});

	while (task.wait(0.5 / SAMPLES_PER_SECOND) > 0) {
		if (!isRunClockRunning(player)) continue;
		const seconds = runSecondsOf(player);
		const recordedUpTo = startSeconds + points.size() / SAMPLES_PER_SECOND;
		const hasRestarted = seconds < recordedUpTo - (seconds < DRIFT_SECONDS ? 2 / SAMPLES_PER_SECOND : DRIFT_SECONDS);
		if (hasRestarted || points.isEmpty()) {
			startSeconds = seconds;
			points = [];
		}

		const position = livingBody(player)?.root.Position ?? points[points.size() - 1];
		while (
			position !== undefined &&
			points.size() < MOST_SAMPLES &&
			startSeconds + points.size() / SAMPLES_PER_SECOND <= seconds
		)
			points.push(position);
	}
}
