// The first stage of a new course, and its last.
import { Dice } from "tools/util/dice";
import { addPadBase, addPodium, addStartArea } from "./landmarks";
import { Lane } from "./parts/lane";
import { type Palette, TIERS } from "./parts/tiers";

export const FINISH = "Finish";

/** A first pad at the origin. With no lobby behind it, it gets a lawn and its boards. */
export function buildStart(kit: Instance, hasLawn: boolean): Model {
	const lane = new Lane(kit, new Dice(1), TIERS[0], 0);
	lane.model.Name = "Start";
	lane.pad(1);
	addPadBase(lane.model, lane.palette);
	if (hasLawn) addStartArea(lane);
	return lane.model;
}

/** A last pad at the origin, with its podium. */
export function buildFinish(kit: Instance, palette: Palette, order: number): Model {
	const lane = new Lane(kit, new Dice(1), palette, 0);
	lane.model.Name = FINISH;
	lane.pad(order);
	addPodium(lane.model);
	return lane.model;
}

export function isFinish(model: Instance): boolean {
	return model.Name.sub(-FINISH.size()) === FINISH && model.FindFirstChild("Podium") !== undefined;
}

/** Whether a part is of what we put round a pad, and so of no way. */
export function isRoundPad({ Parent }: BasePart): boolean {
	return ["Pad base", "Podium", "Start area"].includes(Parent!.Name) || Parent!.Name === "Start";
}
