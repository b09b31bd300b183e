import type { Dice } from "tools/util/dice";
import { addGate, addIslet, addPadBase, addPodium, addStartArea } from "./landmarks";
import { Lane, moveBy, PAD_STUDS } from "./parts/lane";
import { type Palette, TIERS } from "./parts/tiers";
import { choosePatterns } from "./patterns";
import type { Pattern } from "./patterns/pattern";
import { spiralThrough } from "./spiral";

/** Pads are turned against the way that leads to them, so a corner may reach into the last gap. */
const LEAST_LAST_GAP = 3;

export interface StagePlan {
	readonly palette: Palette;
	readonly difficulty: number;
	/** The way on from its pad. The finish has none. */
	readonly pattern?: Pattern;
}

export interface Stage {
	readonly model: Model;
	readonly palette: Palette;
	/** The middle of the top of its pad, facing the way on. */
	readonly frame: CFrame;
}

/** Stages that get harder, through all of the tiers. */
export function planStages(count: number, dice: Dice): StagePlan[] {
	const tiers = table.create(count, 0).map((_, index) => math.floor((index * TIERS.size()) / count));
	const patterns = choosePatterns(tiers, dice);
	return tiers.map((tier, index) => ({
		palette: TIERS[tier],
		difficulty: index / count,
		pattern: index < count - 1 ? patterns[index] : undefined,
	}));
}

/** The lane then ends in the middle of the next pad. */
export function leaveLastGap(lane: Lane): void {
	lane.along += math.max(LEAST_LAST_GAP, lane.gap() - 1) + PAD_STUDS / 2;
}

function buildLane(plans: ReadonlyArray<StagePlan>, index: number, kit: Instance, dice: Dice): Lane {
	const { palette, difficulty, pattern } = plans[index];
	const lane = new Lane(kit, dice, palette, difficulty);
	lane.model.Name = `Stage ${index + 1} ${pattern?.name ?? "Finish"}`;
	lane.pad(index + 1);
	if (!pattern) {
		addPodium(lane.model);
		return lane;
	}
	pattern.build(lane);
	leaveLastGap(lane);
	addPadBase(lane.model, palette);
	addIslet(lane.model, palette, lane.along, lane.height, dice);
	if (index === 0) addStartArea(lane);
	if (palette !== plans[index - 1]?.palette) addGate(lane.model, palette);
	return lane;
}

/** Lays the stages along a spiral round the origin. The first pad is at `startHeight`. */
export function layStages(
	parent: Instance,
	plans: ReadonlyArray<StagePlan>,
	kit: Instance,
	dice: Dice,
	startHeight = 0,
): Stage[] {
	const lanes = plans.map((_, index) => buildLane(plans, index, kit, dice));
	const last = lanes.size() - 1;
	const points = spiralThrough(
		lanes.filter((_, index) => index < last).map(({ along }) => along),
		dice.chance(0.5),
	);
	let height = startHeight;
	return lanes.map((lane, index) => {
		const way = index < last ? points[index + 1].sub(points[index]) : points[index].sub(points[index - 1]);
		const frame = CFrame.lookAt(Vector3.zero, way)
			.add(points[index])
			.add(new Vector3(0, height, 0));
		moveBy(lane.model, frame);
		lane.model.Parent = parent;
		height += lane.height;
		return { model: lane.model, palette: lane.palette, frame };
	});
}
