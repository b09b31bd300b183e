import { existsSync } from "node:fs";
import { type ExitStatus, FINE } from "../outcome";
import { report } from "../output";
import { DEFAULT_PLACE, shown } from "../paths";
import { build } from "./build";
import { generatePlace } from "./generate";
import { playtest } from "./playtest";
import { shippedCourse } from "../shipped-course";

export async function start(): Promise<ExitStatus> {
	if (!existsSync(DEFAULT_PLACE)) await generatePlace({ ...shippedCourse(), isShipped: true, out: DEFAULT_PLACE });
	await build({ place: DEFAULT_PLACE });
	const status = await playtest({ place: DEFAULT_PLACE, players: 1 });
	if (status === FINE) {
		report(
			`\nTo play it yourself: in Roblox Studio, choose File > Open from File, pick ${shown(DEFAULT_PLACE)}, and press Play (F5).`,
		);
	}
	return status;
}
