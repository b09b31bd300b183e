import type { Janitor } from "@rbxts/janitor";
import { RunService } from "@rbxts/services";
import { settleTouches } from "server/checkpoints";
import { progressOf } from "server/checkpoints/progress";
import { progressChanged, stageSkipped } from "server/checkpoints/signals";
import { coinsMoved } from "server/coins/economy";
import { courseChanged } from "server/course";
import { died } from "server/players/deaths";
import { saves } from "server/saves";
import { config } from "shared/config";
import { onPlayer } from "shared/util/lifecycle";
import { logCoins } from "./coins";
import { logCourseStep } from "./course-funnel";
import { isNewPlayer, logOnboarding } from "./onboarding";
import { forgetPlaces } from "./places";
import { followAttempt, logDeath, logLeaving, logSkip } from "./stages";
import { Visit } from "./visit";

const visits = new Map<Player, Visit>();

/** Makes a listener for a signal that names a player. */
function withVisit<Args extends unknown[]>(log: (visit: Visit, ...args: Args) => void) {
	return (player: Player, ...args: Args): void => {
		const visit = visits.get(player);
		if (visit) log(visit, ...args);
	};
}

function logFunnels(visit: Visit): void {
	logOnboarding(visit);
	logCourseStep(visit);
}

function onLoaded(visit: Visit): void {
	visit.isNewPlayer = isNewPlayer(visit.player);
	logFunnels(visit);
}

function endVisit(visit: Visit): void {
	// A pad that was touched in the last moment still counts.
	settleTouches(visit.player);
	visits.delete(visit.player);
	visit.outbox.close();
	logLeaving(visit);
}

function beginVisit(player: Player, janitor: Janitor): void {
	const visit = new Visit(player);
	visits.set(player, visit);
	janitor.Add(() => withVisit(endVisit)(player));
	followAttempt(visit, progressOf(player), "loaded");
	if (saves.isLoaded(player)) onLoaded(visit);
}

/** Tells the Creator Dashboard how far players get, where they die and quit, and how coins flow. Roblox takes nothing from Studio. */
export function startAnalytics(): void {
	if (!config.analytics.enabled || RunService.IsStudio()) return;
	onPlayer(beginVisit);
	// Roblox does not promise that players leave before a server stops.
	game.BindToClose(() => [...visits].forEach(([, visit]) => endVisit(visit)));
	courseChanged.connect(forgetPlaces);

	saves.loaded.connect(withVisit(onLoaded));
	coinsMoved.connect(withVisit(logCoins));
	died.connect(withVisit(logDeath));
	stageSkipped.connect(withVisit(logSkip));
	progressChanged.connect((progress, cause) => {
		const visit = visits.get(progress.player);
		if (!visit) return;
		if (cause === "walked") visit.stagesPassed += 1;
		followAttempt(visit, progress, cause);
		logFunnels(visit);
	});
}
