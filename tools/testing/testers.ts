// The bodies and machines that "Test my obby" must bear.
import type { GuestOptions } from "tools/engine/guest";
import type { Place } from "tools/engine/place";
import { generateShippedPlace } from "tools/place/generate/shipped";
import { shipped } from "./generated";
import { Studio } from "./places";

export const TESTERS: ReadonlyArray<readonly [name: string, tester: GuestOptions]> = [
	["as estimated", {}],
	["acceleration -30%", { physique: { acceleration: 0.7 } }],
	["acceleration +30%", { physique: { acceleration: 1.3 } }],
	["jump height -15%", { physique: { jumpHeight: 0.85 } }],
	["jump height +15%", { physique: { jumpHeight: 1.15 } }],
	["jump 0.05 s late", { physique: { jumpDelaySeconds: 0.05 } }],
	["15 frames a second", { frameRates: [15] }],
	["240 frames a second", { frameRates: [240] }],
	["uneven frames", { frameRates: [60, 30, 60, 60, 20, 30, 60] }],
	["hidden viewport", { hiddenViewport: true }],
	[
		"weak, late, slow and hidden at once",
		{
			physique: { acceleration: 0.7, jumpHeight: 0.85, jumpDelaySeconds: 0.05 },
			frameRates: [15],
			hiddenViewport: true,
		},
	],
];

let place: Place | undefined;

export function shippedPlace(): Place {
	if (place) return place;
	const studio = new Studio();
	generateShippedPlace(studio.file, shipped.stages, shipped.seed);
	return (place = studio.save());
}
