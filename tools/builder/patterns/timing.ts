import type { Pattern } from "./pattern";

/** Stages in which it matters when one goes. */
export const TIMING: Pattern[] = [
	{
		name: "Thin ice",
		tier: 1,
		build: (lane) =>
			lane.repeat(5, (index, side) => {
				if (index === 2) return lane.sideCoin(lane.step());
				lane.step({ piece: "FadingStep", x: side, attributes: { FadeSeconds: lane.scaled(1.6, 0.9) } });
			}),
	},
	{
		name: "Sweeper",
		tier: 2,
		build: (lane) => {
			lane.sideCoin(lane.step({ length: 8 }));
			const [, y, middle] = lane.step({ gap: 3.5, width: 22, isRound: true, height: 2 });
			lane.put("Platform", [0, y + 1.5, middle], [1.6, 3, 1.6]).Name = "Hub";
			lane.put("Sweeper", [0, y + 0.9, middle], [21, 0.8, 0.8], {
				attributes: { DegreesPerSecond: lane.dice.pick([-1, 1]) * lane.scaled(40, 85) },
			});
			lane.step({ gap: 3.5 });
		},
	},
	{
		name: "On the beat",
		tier: 2,
		build: (lane) =>
			lane.repeat(5, (index) => {
				if (index === 2) return lane.sideCoin(lane.step());
				const attributes = {
					ShownSeconds: lane.scaled(3.4, 2.4),
					HiddenSeconds: 1.2,
					Phase: ((10 - index * 2) % 10) / 10,
				};
				lane.step({ piece: "BlinkingStep", width: lane.scaled(7, 4.5), attributes });
			}),
	},
	{
		name: "Lasers",
		tier: 2,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 7, length: 40 });
			lane.repeat(3, (index) => {
				const along = middle - 12 + index * 12;
				lane.put("Laser", [0, y + 4, along], [7, 8, 0.4], {
					attributes: { OffSeconds: lane.scaled(2.4, 1.3), Phase: (9 - index * 3) / 10 },
				});
				for (const side of [-1, 1]) lane.put("Platform", [side * 4, y + 3.9, along], [1, 10.2, 1]).Name = "Post";
			});
			lane.sideCoin([0, y, middle + 6], 3.5);
		},
	},
	{
		name: "Crossfire",
		tier: 3,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 8, length: 42 });
			lane.repeat(3, (index, side) => {
				const attributes = {
					Offset: new Vector3(side * -16, 0, 0),
					MoveSeconds: lane.scaled(5, 3.2),
					Phase: index / 5,
				};
				const block = lane.put("KillBrick", [side * 8, y + 3.7, middle - 13 + index * 13], [4, 7, 2], { attributes });
				[block.Name, block.CanCollide] = ["Ram", false];
				block.AddTag("Mover");
			});
			lane.sideCoin([0, y, middle + 6.5], 4);
		},
	},
	{
		name: "Crosswinds",
		tier: 3,
		build: (lane) =>
			lane.repeat(4, (index, side) => {
				if (index === 2) return lane.sideCoin(lane.step());
				const heading = (side * math.pi) / 2;
				const [, y, middle] = lane.step({
					piece: "Conveyor",
					gap: 4,
					width: 8,
					attributes: { Speed: lane.scaled(3, 7) },
					turn: CFrame.Angles(0, heading, 0),
				});
				for (const x of [-1.8, 1.8]) lane.arrow([x, y, middle], heading);
			}),
	},
	{
		name: "Windmills",
		tier: 4,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 3, length: 40 });
			lane.repeat(3, (index, side) => {
				const attributes = { Axis: Vector3.zAxis, DegreesPerSecond: side * 60, Phase: index / 6 };
				lane.put("Sweeper", [0, y + 9.5, middle - 12 + index * 12], [18, 1.2, 0.8], { attributes });
				lane.ornament("Hub", [0, y + 9.5, middle - 12 + index * 12], [2.6, 2.6, 2.6]).Shape = Enum.PartType.Ball;
			});
			lane.sideCoin([0, y, middle + 6], 1.5);
		},
	},
	{
		name: "Melting ferry",
		tier: 4,
		build: (lane) => {
			lane.step({ piece: "FadingStep", gap: 4.5, width: 4.5 });
			lane.sideCoin(lane.step({ gap: 4.5, width: 5 }), 2.5);
			lane.step({ piece: "Mover", gap: 2, width: 5, attributes: { Offset: new Vector3(0, 5, -14), MoveSeconds: 5 } });
			lane.step({ piece: "FadingStep", gap: 16, rise: 5, width: 4.5 });
		},
	},
];
