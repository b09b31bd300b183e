import type { Lane } from "../parts/lane";

/** From the middle of one of a tower's landings to the middle of the next. */
export const FLIGHT_STUDS = 26;
export const LANDING_STUDS = 8;

/** The way along one side of a tower. It lays the 18 studs between two landings, and ends at the height of the second. */
export type Flight = (lane: Lane) => void;

function stones(lane: Lane, piece: string): void {
	const width = lane.scaled(4.6, 3.4);
	const gap = (18 - width * 2) / 3;
	lane.repeat(2, () => lane.step({ piece, gap, width, rise: 2, isRound: piece === "Platform" }));
	lane.height += 2;
}

/** From the easiest to the hardest. Nothing here keeps a player waiting. */
export const FLIGHTS: ReadonlyArray<Flight> = [
	(lane) => stones(lane, "Platform"),
	// Stairs
	(lane) => {
		lane.repeat(3, () => lane.step({ gap: 2.4, rise: 1.8, width: 6, length: 2.8 }));
		lane.height += 1.8;
	},
	// A springboard
	(lane) => {
		const [, y, middle] = lane.step({ gap: 3.5, rise: 1, width: 6, length: 9 });
		lane.put("JumpPad", [0, y + 0.2, middle + 2], [4, 0.4, 4], { attributes: { Power: 75 } });
		lane.height += 9;
	},
	// A beam
	(lane) => {
		lane.step({ gap: 3, rise: 2, width: lane.scaled(2.6, 1.4), length: 12 });
		lane.height += 2;
	},
	// A truss
	(lane) => {
		const [, y, middle] = lane.step({ gap: 3, rise: 1, width: 6, length: 8 });
		lane.put("Truss", [0, y + 5, middle + 3], [2, 10, 2]);
		lane.step({ gap: 0, rise: 10, width: 6, length: 4, height: 11.2 });
	},
	// A hurdle
	(lane) => {
		const [, y, middle] = lane.step({ gap: 2, rise: 2, width: 5, length: 14 });
		lane.put("KillBrick", [0, y + 0.3, middle], [5, 0.6, lane.scaled(1, 2)]);
		lane.height += 2;
	},
	// A conveyor that runs the wrong way
	(lane) => {
		const attributes = { Speed: -lane.scaled(4, 8) };
		const [, y, middle] = lane.step({ piece: "Conveyor", gap: 3, rise: 2, width: 5, length: 12.5, attributes });
		for (const offset of [-3, 3]) lane.arrow([0, y, middle + offset], math.pi);
		lane.height += 1.5;
	},
	(lane) => stones(lane, "FadingStep"),
];
