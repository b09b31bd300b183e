import type { Janitor } from "@rbxts/janitor";
import { progressOf } from "server/checkpoints/progress";
import { progressChanged, startTouched } from "server/checkpoints/signals";
import { bestSecondsIn, currentEdition, editionChanged, watchEdition } from "server/course/edition";
import { courseSaveIn, inCourse } from "server/runs/course-save";
import { type Finish, runFinished } from "server/runs/finish";
import { recordSet, watchResults } from "server/runs/results";
import { lower, saves, set } from "server/saves";
import { config } from "shared/config";
import { BEST_SECONDS } from "shared/run-clock";
import { onPlayer } from "shared/util/lifecycle";
import { withEntry } from "shared/util/tables";
import { Clock } from "./clock";

const clocks = new Map<Player, Clock>();

function keepIfBest({ player, course, seconds, maySetRecord }: Finish): void {
	const data = saves.read(player);
	if (seconds === undefined || !maySetRecord || seconds >= (bestSecondsIn(data, course.name) ?? math.huge)) return;
	const { key, isFirst } = currentEdition(course.name);
	const { BestTimes } = courseSaveIn(data, course.name);
	const newBest = isFirst ? lower("BestSeconds", seconds) : set("BestTimes", withEntry(BestTimes, key, seconds));
	if (saves.change(player, ...inCourse(course.name, newBest)).ok) recordSet.fire(player, seconds, course);
}

function showBest(player: Player): void {
	const { run } = progressOf(player);
	player.SetAttribute(BEST_SECONDS, run && bestSecondsIn(saves.read(player), run.course().name));
}

function follow(player: Player, janitor: Janitor): void {
	const clock = new Clock(progressOf(player));
	clocks.set(player, clock);
	watchResults(player, janitor, () => showBest(player));
	janitor.Add(editionChanged.connect(() => showBest(player)));
	janitor.Add(() => {
		clock.stop();
		clocks.delete(player);
	});
}

/** Times a run on the server: from the last touch of the start pad to the first of the finish, over any number of visits. */
export function startTimer(): void {
	if (!config.timer.enabled) return;
	watchEdition();
	onPlayer(follow);
	progressChanged.connect(({ player }, cause, fromOrder) => {
		clocks.get(player)?.onProgress(cause, fromOrder);
		showBest(player);
	});
	startTouched.connect((player) => clocks.get(player)?.onStartTouched());
	// The stored run may be on the same pad as the one walked before the load, but have another time.
	saves.loaded.connect(
		(player) => progressOf(player).run?.read().Checkpoint !== undefined && clocks.get(player)?.review(),
	);
	saves.closing.connect((player) => clocks.get(player)?.stop());
	runFinished.connect(keepIfBest);
}
