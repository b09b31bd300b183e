import { Players } from "@rbxts/services";
import { config } from "shared/config";
import { livingBody } from "shared/util/body";
import { currentStageOf } from "../checkpoints/progress";
import { courseChanged, currentCourse } from "../course";

const CHECK_SECONDS = 0.25;
/** A drop of this much between two checks is a free fall, and no walk downhill. */
const PLUNGE_STUDS = 10;

/** The height of each stage's lowest pad. */
function padHeights(): number[] {
	return currentCourse().map((pads) => math.min(...pads.map(({ part }) => part.Position.Y)));
}

/** Ends a fall early. Roblox's own void is 500 studs down, which is a long wait between tries. */
export function catchFalls(): void {
	let heights: number[] = [];
	let lowest = -math.huge;
	function measure(): void {
		heights = padHeights();
		lowest = heights.reduce((least, height) => math.min(least, height), heights[0] ?? -math.huge);
	}
	measure();
	courseChanged.connect(measure);

	let before = new Map<BasePart, { readonly y: number; readonly plunges: number }>();
	while (true) {
		task.wait(CHECK_SECONDS);
		const now: typeof before = new Map();
		for (const player of Players.GetPlayers()) {
			const body = livingBody(player);
			if (!body) continue;
			const [y, last, stage] = [body.root.Position.Y, before.get(body.root), currentStageOf(player)];
			// One plunge may be a teleport, so it takes two in a row.
			const plunges = last && last.y - y > PLUNGE_STUDS ? last.plunges + 1 : 0;
			now.set(body.root, { y, plunges });
			const floor = plunges >= 2 && stage > 0 ? math.min(heights[stage - 1], heights[stage] ?? math.huge) : lowest;
			if (y < floor - config.spawning.fallStuds) body.humanoid.Health = 0;
		}
		before = now;
	}
}
