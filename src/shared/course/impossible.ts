import { partsOf } from "../util/parts";
import { type Problem, problemWith } from "./problem";

export const IMPOSSIBLE_PART = "impossible-part";

/** Farther out, Roblox's numbers are too coarse to stand on. */
const FARTHEST_STUDS = 1_000_000;
/** Studio stops at 2,048. */
const LARGEST_STUDS = 100_000;

/** NaN fails every comparison, so it is within no limit. */
function isWithin({ X, Y, Z }: Vector3, limit: number): boolean {
	return math.abs(X) <= limit && math.abs(Y) <= limit && math.abs(Z) <= limit;
}

function isDirection({ Magnitude }: Vector3): boolean {
	return math.abs(Magnitude - 1) < 0.5;
}

function flawOf(part: BasePart): { cause: string; fix: string } | undefined {
	// Terrain is a part too, and as large as the world.
	if (part.ClassName === "Terrain") return undefined;
	const { CFrame: frame, Size: size } = part;
	if (!isWithin(frame.Position, FARTHEST_STUDS))
		return { cause: `Position (${frame.Position})`, fix: `Move it to within ${FARTHEST_STUDS} studs of 0, 0, 0` };
	if (!isWithin(size, LARGEST_STUDS)) return { cause: `Size (${size})`, fix: "Give it a Size of up to 2048 studs" };
	if (!isDirection(frame.RightVector) || !isDirection(frame.UpVector) || !isDirection(frame.LookVector))
		return { cause: "Orientation", fix: "Set its Orientation to 0, 0, 0" };
}

/** Whether its place or size is NaN, infinite or absurd, as a faulty script or a damaged file may leave it. */
export function isImpossible(part: BasePart): boolean {
	return flawOf(part) !== undefined;
}

/** The fault of a Part that is impossible, or of a Model that holds one. */
export function findImpossible(instance: Instance, severity?: Problem["severity"]): Problem | undefined {
	const part = partsOf(instance).find(isImpossible);
	if (!part) return undefined;
	const { cause, fix } = flawOf(part)!;
	const subject = part === instance ? "it" : `its part ${part.GetFullName()}`;
	const rest = `is left out of the course, as ${subject} has an impossible ${cause}. ${fix}, or delete it.`;
	return problemWith(instance, IMPOSSIBLE_PART, rest, severity);
}
