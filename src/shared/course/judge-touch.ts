export type Verdict = "advance" | "revisit" | "missedPad";

export function judgeTouch(reachedStage: number, touchedStage: number, maxSkip: number): Verdict {
	if (touchedStage <= reachedStage) return "revisit";
	return touchedStage <= reachedStage + 1 + maxSkip ? "advance" : "missedPad";
}
