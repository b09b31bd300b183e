import { partsOf } from "shared/for-tools";
import { copyFromKit, moveBy } from "./lane";
import { GOLD } from "./scenery";

/** Half of the width and of the depth of the kit's portal, and its height. */
export const PORTAL = { halfWidth: 6.5, halfDepth: 4, height: 11 };
/** Of every portal that leads back. */
export const WAY_BACK = GOLD;
/** The step stands a little proud of the ground, since two faces at one height would flicker. */
const STEP_STUDS = 0.3;

/** A copy of the kit's portal, on the ground at `at`. */
export function addPortal(parent: Instance, kit: Instance, to: string, color: Color3, at: CFrame): Instance {
	const portal = copyFromKit<Model>(kit, "CoursePortal");
	portal.Name = `Portal to ${to}`;
	portal.SetAttribute("To", to);
	for (const part of partsOf(portal)) if (part.Name === "Glow" || part.Name === "Trim") part.Color = color;
	moveBy(portal, at.mul(new CFrame(0, STEP_STUDS, 0)));
	portal.Parent = parent;
	return portal;
}
