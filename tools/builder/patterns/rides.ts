import type { Pattern } from "./pattern";

/** Stages that carry, throw or speed the player. */
export const RIDES: Pattern[] = [
	{
		name: "Springboard",
		tier: 0,
		build: (lane) => {
			lane.sideCoin(lane.step({ length: 12 }));
			const [, y, middle] = lane.step({ width: 9 });
			lane.put("JumpPad", [0, y + 0.2, middle + 1.5], [5, 0.4, 4]);
			lane.step({ gap: 3, rise: 11, width: lane.scaled(10, 7), height: 3 });
		},
	},
	{
		name: "Conveyors",
		tier: 0,
		build: (lane) =>
			lane.repeat(2, (index) => {
				const Speed = index === 0 ? 8 : -lane.scaled(4, 8);
				const [, y, middle] = lane.step({ piece: "Conveyor", width: 7, length: 14, attributes: { Speed } });
				for (const offset of [-4, 0, 4]) lane.arrow([0, y, middle + offset], Speed > 0 ? 0 : math.pi);
				const landing = lane.step({ gap: 0, width: 7, length: 6 });
				if (index === 0) lane.sideCoin(landing, 3.5);
			}),
	},
	{
		name: "Ferry",
		tier: 1,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 7 }), 3.5);
			lane.step({
				piece: "Mover",
				gap: 1.5,
				width: lane.scaled(8, 5),
				attributes: { Offset: new Vector3(0, 0, -20), MoveSeconds: lane.scaled(8, 5.5) },
			});
			lane.step({ gap: 21.5, width: 7 });
		},
	},
	{
		name: "Lift",
		tier: 1,
		build: (lane) => {
			lane.step();
			lane.step({ width: 7 });
			lane.step({
				piece: "Mover",
				gap: 1.5,
				width: lane.scaled(8, 5),
				attributes: { Offset: new Vector3(0, 14, 0), MoveSeconds: lane.scaled(7, 5) },
			});
			lane.sideCoin(lane.step({ gap: 1.5, rise: 14, width: 7, height: 3 }), 3.5);
		},
	},
	{
		name: "Sprint",
		tier: 1,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 7, length: 16 });
			lane.sideCoin([0, y, middle], 3.5);
			lane.put("SpeedPad", [0, y + 0.05, middle], [7, 0.3, 4], { attributes: { BoostSeconds: 2.5 } });
			lane.repeat(2, () => lane.step({ gap: lane.scaled(11, 12.5), width: 8, length: 10 }));
		},
	},
	{
		name: "Portal",
		tier: 1,
		build: (lane) => {
			lane.sideCoin(lane.step({ length: 10 }));
			const [, y, middle] = lane.step({ width: 9, isRound: true });
			lane.put("Entrance", [0, y + 0.2, middle + 1]);
			const [, top, far] = lane.step({ gap: 16, rise: 8, width: 9, isRound: true });
			lane.put("Exit", [0, top + 0.2, far]);
		},
	},
	{
		name: "Sliders",
		tier: 2,
		build: (lane) => {
			lane.repeat(4, (index, side) => {
				if (index === 2) return lane.sideCoin(lane.step({ gap: 3.5, width: 5 }), 2.5);
				const attributes = { Offset: new Vector3(side * -12, 0, 0), MoveSeconds: lane.scaled(7, 5) };
				lane.step({ piece: "Mover", gap: index === 0 ? 5 : 3.5, x: side * 6, width: lane.scaled(7, 5), attributes });
			});
		},
	},
	{
		name: "Turntables",
		tier: 3,
		build: (lane) =>
			lane.repeat(2, (index, side) => {
				lane.along += 6;
				lane.step({
					piece: "Spinner",
					gap: 3,
					width: 16,
					length: 4,
					attributes: { DegreesPerSecond: side * lane.scaled(30, 50) },
				});
				const rest = lane.step({ gap: 9, width: 5, rise: 1 });
				if (index === 0) lane.sideCoin(rest, 2.5);
			}),
	},
	{
		name: "Bounce chain",
		tier: 4,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 6 }), 3);
			lane.repeat(2, () => {
				const [, y, middle] = lane.step({ gap: 3, width: 5, isRound: true });
				lane.put("JumpPad", [0, y + 0.2, middle], [3.4, 0.4, 3.4], { attributes: { Power: 80 } });
				lane.step({ gap: 3.5, rise: 7, width: 5, height: 2 });
			});
		},
	},
];
