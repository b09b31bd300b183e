import { progressOf } from "server/checkpoints/progress";
import { config } from "shared/config";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles } from "shared/obstacles/watch";
import { mainPart } from "shared/util/parts";

/** Never a part's name: a thousand of those would use up the values that Roblox keeps. */
type Cause = "Fall" | "Hazard" | "Moving hazard" | "Timed hazard" | "Other";

function kindOf(hazard: Instance): Cause {
	const part = mainPart(hazard);
	const behaviour = part && behaviourOf(part, obstacles);
	if (behaviour?.frameAt) return "Moving hazard";
	return behaviour?.isTimed === true ? "Timed hazard" : "Hazard";
}

function hasFallen(player: Player): boolean {
	const root = player.Character?.FindFirstChild("HumanoidRootPart") as BasePart | undefined;
	// Roblox's void takes the body away.
	if (!root) return true;
	const pad = progressOf(player).currentPad();
	return pad !== undefined && root.Position.Y < pad.part.Position.Y - config.spawning.fallStuds;
}

/** @internal "Other" is a maker's own script, or Roblox's Reset Character. */
export function causeOfDeath(player: Player, hazard: Instance | undefined): Cause {
	if (hazard) return kindOf(hazard);
	return hasFallen(player) ? "Fall" : "Other";
}
