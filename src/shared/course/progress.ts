import { extentAlong } from "../util/parts";

export type Verdict = "advance" | "revisit" | "missedPad";

export function judgeTouch(reachedStage: number, touchedStage: number, maxSkip: number): Verdict {
	if (touchedStage <= reachedStage) return "revisit";
	return touchedStage <= reachedStage + 1 + maxSkip ? "advance" : "missedPad";
}

/** The least ground that lies between two parts. Height is left out, because a fall is fast and honest. */
export function groundBetween(from: BasePart, to: BasePart): number {
	const offset = to.CFrame.Position.sub(from.CFrame.Position).mul(new Vector3(1, 0, 1));
	if (offset.Magnitude === 0) return 0;
	return math.max(0, offset.Magnitude - extentAlong(from, offset.Unit) - extentAlong(to, offset.Unit));
}
