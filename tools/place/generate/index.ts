import { Dice } from "tools/util/dice";
import { addGate, addLandscape, addPodium, addStartArea, dressStage } from "./landmarks";
import { Lane, PAD_STUDS } from "./parts/lane";
import { addMonument } from "./monuments";
import { choosePatterns } from "./patterns";
import { spiralThrough } from "./spiral";
import { TIERS } from "./parts/tiers";

const START_HEIGHT = 60;
const SEA_LEVEL = 0;
/** Pads are turned against the way that leads to them, so a corner may reach into the last gap. */
const LEAST_LAST_GAP = 3;
/** Between the mountain and the pads beside it. */
const MOUNTAIN_CLEARANCE = 50;
const MOUNTAIN_SLOPE = 0.6;
/** From the pad beside it, away from the mountain. */
const MONUMENT_STUDS = 58;

function addPad(lane: Lane, order: number): void {
	const { name, color } = lane.palette;
	const attributes = { Order: order, Tier: name };
	lane.put("Checkpoint", [0, -0.5, 0], [PAD_STUDS, 1, PAD_STUDS], { attributes }).Color = color;
}

/** Lays a course of `stages` checkpoints into Workspace, from the pieces of the place's own kit. */
export function generateCourse(place: DataModel, stages: number, seed: number): void {
	const dice = new Dice(seed);
	const kit = place.GetService("ServerStorage").FindFirstChild("ObbyKit")!;
	const course = new Instance("Folder");
	[course.Name, course.Parent] = ["Course", place.GetService("Workspace")];

	const tiers = table.create(stages, 0).map((_, index) => math.floor((index * TIERS.size()) / stages));
	const patterns = choosePatterns(tiers, dice);
	const lanes = tiers.map((tier, index) => {
		const lane = new Lane(kit, dice, TIERS[tier], index / stages);
		const isFinish = index === stages - 1;
		lane.model.Name = `Stage ${index + 1} ${isFinish ? "Finish" : patterns[index].name}`;
		addPad(lane, index + 1);
		if (isFinish) {
			addPodium(lane.model);
			return lane;
		}
		patterns[index].build(lane);
		lane.along += math.max(LEAST_LAST_GAP, lane.gap() - 1) + PAD_STUDS / 2;
		dressStage(lane.model, lane.palette, lane.along, lane.height, dice);
		if (index === 0) addStartArea(lane);
		if (tier !== tiers[index - 1]) addGate(lane.model, lane.palette);
		return lane;
	});

	const legs = lanes.filter((_, index) => index < stages - 1);
	const plan = spiralThrough(
		legs.map(({ along }) => along),
		dice.chance(0.5),
	);
	let height = START_HEIGHT;
	const heights = lanes.map((lane, index) => {
		const way = index < stages - 1 ? plan[index + 1].sub(plan[index]) : plan[index].sub(plan[index - 1]);
		lane.moveTo(
			CFrame.lookAt(Vector3.zero, way)
				.add(plan[index])
				.add(new Vector3(0, height, 0)),
		);
		lane.model.Parent = course;
		height += lane.height;
		return height - lane.height;
	});

	tiers.forEach((tier, index) => {
		if (index === stages - 1 || index !== tiers.indexOf(tier) + 1 || tiers[index + 1] !== tier) return;
		const outwards = plan[index + 1].Unit;
		const place = plan[index + 1].add(outwards.mul(MONUMENT_STUDS)).add(new Vector3(0, heights[index + 1] - 4, 0));
		addMonument(lanes[index].model, TIERS[tier], CFrame.lookAt(Vector3.zero, outwards.mul(-1)).add(place));
	});

	// The mountain stays inside every pad that is not well above it.
	const radiusAt = (level: number): number =>
		plan.reduce(
			(least, { Magnitude }, index) =>
				math.min(
					least,
					Magnitude - MOUNTAIN_CLEARANCE + math.max(0, heights[index] - MOUNTAIN_CLEARANCE - level) * MOUNTAIN_SLOPE,
				),
			math.huge,
		);
	addLandscape(course, SEA_LEVEL, height - 10, radiusAt, dice);
}
