import { partsOf } from "../util/parts";
import { problemWith, type Report } from "./problem";

export function checkTouchable(instance: Instance, report: Report): void {
	const parts = partsOf(instance);
	if (parts.isEmpty() || parts.some((part) => part.CanTouch)) return;
	report(
		problemWith(instance, "untouchable", "has CanTouch off, so no player can touch it. Turn CanTouch on.", "error"),
	);
}
