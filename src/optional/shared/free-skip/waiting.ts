import { config } from "shared/config";

export function secondsUntilFreeSkip(takenAt: number, now: number): number {
	return takenAt === 0 ? 0 : math.max(0, math.ceil(takenAt + config.freeSkip.everyMinutes * 60 - now));
}

/** The finish is never given away. */
export function canSkipFrom(stage: number, stageCount: number): boolean {
	return stage + 1 < stageCount;
}
