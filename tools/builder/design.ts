// A stage is a Model that holds a pad and the way on from it. A design builds one in a space of its own.
import type { Dice } from "tools/util/dice";
import { Lane } from "./parts/lane";
import type { Palette } from "./parts/tiers";
import type { Pattern } from "./patterns/pattern";
import { leaveLastGap } from "./stages";

/** A maker's "hard" goes this far beyond the last stage of a generated course. */
const HARDEST = 1.25;
/** Of the steps that lift a flat stage. */
const STAIR = { gap: 2.5, rise: 2.5, width: 7, length: 4 };

export interface Wish {
	readonly kit: Instance;
	readonly dice: Dice;
	readonly palette: Palette;
	/** From 0 to 1. */
	readonly difficulty: number;
	readonly order: number;
	readonly leastRise?: number;
	/** Its own pad will be taken out, as one of the course is there already. */
	readonly leavesFromOtherPad?: boolean;
}

/** The top of its pad is at the origin, and the way leads along -Z. */
export interface BuiltStage {
	readonly model: Model;
	readonly pad: Instance;
	/** To the middle of the next pad's top. */
	readonly length: number;
	readonly rise: number;
}

export interface Design {
	readonly name: string;
	/** The maker answers for their own stage, which may rest on scripts. It gets none of our scenery. */
	readonly isOwn?: boolean;
	readonly build: (wish: Wish) => BuiltStage;
}

export function designOf(pattern: Pattern): Design {
	function build({ kit, dice, palette, difficulty, order, leastRise = -math.huge }: Wish): BuiltStage {
		const lane = new Lane(kit, dice, palette, difficulty * HARDEST);
		lane.model.Name = `Stage ${order} ${pattern.name}`;
		const pad = lane.pad(order);
		pattern.build(lane);
		while (lane.height < leastRise) lane.step(STAIR);
		leaveLastGap(lane);
		return { model: lane.model, pad, length: lane.along, rise: lane.height };
	}
	return { name: pattern.name, build };
}
