import type { Janitor } from "@rbxts/janitor";
import { config } from "shared/config";
import type { Body } from "shared/util/body";
import { currentStageOf } from "../checkpoints/progress";
import { courseChanged, currentCourse } from "../course";

const CHECK_SECONDS = 0.25;
/** A drop of this much between two checks is a free fall, and no walk downhill. */
const PLUNGE_STUDS = 10;

interface Watch {
	readonly player: Player;
	readonly body: Body;
	height: number;
	plunges: number;
}

const watches = new Set<Watch>();
/** Of each stage's lowest pad, and of the lowest of all. */
let heights: number[] = [];
let lowest = -math.huge;

function measure(): void {
	heights = currentCourse().map((pads) => math.min(...pads.map(({ part }) => part.Position.Y)));
	lowest = heights.reduce((least, height) => math.min(least, height), heights[0] ?? -math.huge);
}

function floorOfLeg(player: Player): number {
	const stage = currentStageOf(player);
	return math.min(heights[stage - 1] ?? lowest, heights[stage] ?? math.huge);
}

function check(watch: Watch): void {
	const height = watch.body.root.Position.Y;
	watch.plunges = watch.height - height > PLUNGE_STUDS ? watch.plunges + 1 : 0;
	watch.height = height;
	// One plunge may be a teleport, so it takes two in a row.
	const floor = watch.plunges >= 2 ? floorOfLeg(watch.player) : lowest;
	if (height < floor - config.spawning.fallStuds) watch.body.humanoid.Health = 0;
}

export function watchForFall(player: Player, body: Body, life: Janitor): void {
	const watch = { player, body, height: -math.huge, plunges: 0 };
	watches.add(watch);
	life.Add(() => watches.delete(watch));
}

/** Ends a fall early. Roblox's own void is 500 studs down, which is a long wait between tries. */
export function catchFalls(): void {
	measure();
	courseChanged.connect(measure);
	while (true) {
		task.wait(CHECK_SECONDS);
		watches.forEach(check);
	}
}
