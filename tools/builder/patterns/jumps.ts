import type { Pattern } from "./pattern";

/** Stages in which nothing moves. */
export const JUMPS: Pattern[] = [
	{
		name: "Stepping stones",
		tier: 0,
		build: (lane) =>
			lane.repeat(4, (index, side) => {
				const spot = lane.step({ x: side * 1.5, rise: 0.5, isRound: true, width: lane.scaled(8, 4) });
				if (index === 1) lane.sideCoin(spot, lane.scaled(4, 2));
			}),
	},
	{
		name: "Stairs",
		tier: 0,
		build: (lane) =>
			lane.repeat(5, (index) => {
				const spot = lane.step({ gap: lane.scaled(2.5, 4.5), rise: 2, width: 8, length: lane.scaled(5, 3), height: 2 });
				if (index === 2) lane.sideCoin(spot, 4);
			}),
	},
	{
		name: "Zigzag",
		tier: 0,
		build: (lane) =>
			lane.repeat(5, (index, side) => {
				const spot = lane.step({ gap: lane.scaled(1.5, 4), x: side * (index % 4 === 0 ? 2 : 4), rise: 0.8 });
				if (index === 2) lane.sideCoin(spot);
			}),
	},
	{
		name: "Ramps",
		tier: 0,
		build: (lane) =>
			lane.repeat(2, (index) => {
				const width = lane.scaled(8, 4);
				lane.step({ width, length: 4 });
				// A wedge rises towards its back.
				lane.put("Ramp", [0, lane.height + 2, lane.along + 5], [width, 4, 10], { turn: CFrame.Angles(0, math.pi, 0) });
				const top = lane.step({ gap: 10, rise: 4, width, length: 4 });
				if (index === 0) lane.sideCoin(top, width / 2);
			}),
	},
	{
		name: "Hurdles",
		tier: 0,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 9, length: 38 });
			const depth = lane.scaled(1, 3);
			for (const offset of [-11, 0, 11]) lane.put("KillBrick", [0, y + 0.3, middle + offset], [9, 0.6, depth]);
			lane.sideCoin([0, y, middle + 5.5], 4.5);
		},
	},
	{
		name: "Truss",
		tier: 0,
		build: (lane) => {
			lane.step();
			const [, y, middle] = lane.step({ width: 8 });
			lane.put("Truss", [0, y + 6, middle + 3], [2, 12, 2]);
			const top = lane.step({ gap: 0, rise: 12, width: 8, height: 13.2 });
			lane.sideCoin(top, 4);
			lane.step({ rise: -1 });
		},
	},
	{
		name: "Beams",
		tier: 1,
		build: (lane) =>
			lane.repeat(3, (index, side) => {
				const width = lane.scaled(3, 1.4);
				const spot = lane.step({ gap: lane.gap() - 1, x: side * 1.5, width, length: 11, rise: 1 });
				if (index === 1) lane.sideCoin(spot, width / 2);
			}),
	},
	{
		name: "Lava field",
		tier: 1,
		build: (lane) => {
			const start = lane.along + 4;
			lane.repeat(4, (index, side) => {
				const spot = lane.step({ gap: index === 0 ? 5 : lane.gap() - 0.5, x: side * 2, height: 2.5 });
				if (index === 2) lane.sideCoin(spot);
			});
			lane.put("KillBrick", [0, lane.height - 3, (start + lane.along) / 2], [13, 1, lane.along - start]);
		},
	},
	{
		name: "Slalom",
		tier: 2,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 12, length: 40 });
			const opening = lane.scaled(5.5, 4);
			lane.repeat(4, (index, side) =>
				lane.put("KillBrick", [(side * opening) / 2, y + 4, middle - 13.5 + index * 9], [12 - opening, 8, 0.8]),
			);
			lane.sideCoin([0, y, middle], 6);
		},
	},
	{
		name: "Pillars",
		tier: 3,
		build: (lane) =>
			lane.repeat(5, (index, side) => {
				const spot = lane.step({
					gap: lane.gap() - 0.8,
					x: side * 1.2,
					rise: index % 2 === 0 ? 2.5 : -1,
					width: 3,
					height: 12,
					isRound: true,
				});
				if (index === 2) lane.sideCoin(spot, 1);
			}),
	},
];
