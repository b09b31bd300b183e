import { checkFooting, type Floor, type Footing, footingOn } from "shared/for-tools";
import { sceneryOf } from "tools/bot/scenery";
import type { Terrain } from "tools/bot/terrain";
import { hasVoxels } from "./doubts";

/** Of a pad or an exit, by the game's own rule. */
export function checkStanding(terrain: Terrain, instance: Instance, floor: Floor): Footing {
	const footing = footingOn(floor, sceneryOf(terrain));
	// The tools do not see terrain, which may well be the floor.
	const isUnknown = footing.flaw === "noFloor" && hasVoxels(terrain.survey.workspace);
	if (!isUnknown) checkFooting(instance, footing, terrain.survey.report);
	return footing;
}
