import { AnalyticsService } from "@rbxts/services";
import { progressOf } from "server/checkpoints/progress";
import { saves } from "server/saves";
import type { SaveData } from "shared/save-fields";
import type { Visit } from "./visit";

const KEY = "Onboarding";

/** Each with the stages that it takes. Only the first can be reached in the lobby. */
const STEPS = [
	{ name: "Joined", stages: 0 },
	{ name: "Entered a course", stages: 0 },
	{ name: "Passed 1 stage", stages: 1 },
	{ name: "Passed 3 stages", stages: 3 },
	{ name: "Passed 5 stages", stages: 5 },
	{ name: "Passed 10 stages", stages: 10 },
];

/** @internal Whether the save, as this visit found it, has never got past a first pad. */
export function isNewPlayer(player: Player): boolean {
	const found = (saves.sessionOf(player)?.found as SaveData | undefined) ?? saves.read(player);
	const hasPlayed = [...found.ObbyCourses].some(([, course]) => (course.Checkpoint ?? course.Furthest) !== undefined);
	return !hasPlayed && (found.Checkpoint ?? found.Furthest) === undefined && found.ObbyFinished.isEmpty();
}

/** @internal Follows a new player through their first visit. */
export function logOnboarding(visit: Visit): void {
	const { player, outbox, loggedSteps, stagesPassed } = visit;
	if (!visit.isNewPlayer) return;
	const hasEntered = stagesPassed > 0 || progressOf(player).run !== undefined;
	const reached = hasEntered ? STEPS.filter(({ stages }) => stages <= stagesPassed).size() : 1;
	for (const step of $range((loggedSteps.get(KEY) ?? 0) + 1, reached)) {
		loggedSteps.set(KEY, step);
		const log = (): void => AnalyticsService.LogOnboardingFunnelStepEvent(player, step, STEPS[step - 1].name);
		// Roblox begins a funnel with its first step. Of the others, the latest stands for all.
		if (step === 1) outbox.send(log);
		else outbox.add(KEY, log);
	}
}
