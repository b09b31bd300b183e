import { mainPart, partsOf } from "../util/parts";
import { problemWith, type Report } from "./problem";

export function checkTouchable(instance: Instance, report: Report): void {
	const parts = partsOf(instance);
	if (parts.isEmpty() || parts.some((part) => part.CanTouch)) return;
	report(
		problemWith(instance, "untouchable", "has CanTouch off, so no player can touch it. Turn CanTouch on.", "error"),
	);
}

/** Only a warning, since a weld may hold it. */
export function checkAnchored(instance: Instance, report: Report): void {
	if (mainPart(instance)?.Anchored !== false) return;
	report(problemWith(instance, "unanchored", "is not anchored, so it will fall or be pushed away. Turn Anchored on."));
}
