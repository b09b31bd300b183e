import { Dice } from "tools/util/dice";
import { aimCamera } from "./camera";
import { addLandscape } from "tools/builder/landmarks";
import { addMonument } from "./monuments";
import { addFolder } from "tools/builder/parts/folders";
import { layStages, planStages, type Stage } from "tools/builder/stages";

const START_HEIGHT = 60;
const SEA_LEVEL = 0;
/** Between the mountain and the pads beside it. */
const MOUNTAIN_CLEARANCE = 50;
const MOUNTAIN_SLOPE = 0.6;
/** From the pad beside it, away from the mountain. */
const MONUMENT_STUDS = 58;
const LEVEL = new Vector3(1, 0, 1);

export function kitOf(place: DataModel): Instance {
	return place.GetService("ServerStorage").FindFirstChild("ObbyKit")!;
}

/** One beside the third pad of each tier. */
function addMonuments(stages: ReadonlyArray<Stage>): void {
	const palettes = stages.map(({ palette }) => palette);
	stages.forEach(({ model, palette }, index) => {
		if (index !== palettes.indexOf(palette) + 1 || palettes[index + 1] !== palette) return;
		const pad = stages[index + 1].frame.Position;
		const outwards = pad.mul(LEVEL).Unit;
		const spot = pad.add(outwards.mul(MONUMENT_STUDS)).sub(new Vector3(0, 4, 0));
		addMonument(model, palette, CFrame.lookAt(Vector3.zero, outwards.mul(-1)).add(spot));
	});
}

/** Lays a course of `count` checkpoints into Workspace, from the pieces of the place's own kit. */
export function generateCourse(place: DataModel, count: number, seed: number): Stage[] {
	const dice = new Dice(seed);
	const course = addFolder("Course", place.GetService("Workspace"));
	const stages = layStages(course, planStages(count, dice), kitOf(place), dice, START_HEIGHT);
	addMonuments(stages);

	const pads = stages.map(({ frame }) => ({ radius: frame.Position.mul(LEVEL).Magnitude, height: frame.Y }));
	// The mountain stays inside every pad that is not well above it.
	const radiusAt = (level: number): number =>
		pads.reduce(
			(least, { radius, height }) =>
				math.min(
					least,
					radius - MOUNTAIN_CLEARANCE + math.max(0, height - MOUNTAIN_CLEARANCE - level) * MOUNTAIN_SLOPE,
				),
			math.huge,
		);
	addLandscape(course, SEA_LEVEL, pads[count - 1].height - 10, radiusAt, dice);
	aimCamera(place.GetService("Workspace"), stages[0].frame);
	return stages;
}
