import { Players } from "@rbxts/services";
import { config } from "shared/config";
import { livingBody } from "shared/util/body";
import { courseChanged, currentCourse } from "../course";

const CHECK_SECONDS = 0.25;

function fallenHeight(): number {
	let lowest = math.huge;
	for (const stage of currentCourse()) {
		for (const pad of stage) lowest = math.min(lowest, pad.part.Position.Y);
	}
	return currentCourse().isEmpty() ? -math.huge : lowest - config.spawning.fallStuds;
}

/** Ends a fall early. Roblox's own void is 500 studs down, which is a long wait between tries. */
export function catchFalls(): void {
	let height = fallenHeight();
	courseChanged.connect(() => (height = fallenHeight()));

	while (true) {
		task.wait(CHECK_SECONDS);
		for (const player of Players.GetPlayers()) {
			const body = livingBody(player);
			if (body && body.root.Position.Y < height) body.humanoid.Health = 0;
		}
	}
}
