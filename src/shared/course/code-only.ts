import { SETTINGS } from "../settings/overlay";
import type { Problem } from "./problem";

const MESSAGE =
	"Workspace has no checkpoints, as this place holds only code. The course is in place/Obby.rbxl, so open that file. " +
	"To build a course here instead, tag each pad Checkpoint and give it a number attribute named Order.";

/** What a bare `rojo build` makes. A place that the starter's own commands wrote has settings, however empty it is. */
function holdsOnlyCode(place: DataModel): boolean {
	if (place.GetService("ReplicatedStorage").FindFirstChild(SETTINGS)) return false;
	const world = place.GetService("Workspace").GetDescendants();
	return !world.some((instance) => instance.IsA("BasePart") && instance.ClassName !== "Terrain");
}

/** Someone who opens a place with no world has most likely opened the wrong file. */
export function explainIfCodeOnly(problem: Problem, place: DataModel): Problem {
	return problem.code === "no-checkpoints" && holdsOnlyCode(place) ? { ...problem, message: MESSAGE } : problem;
}
