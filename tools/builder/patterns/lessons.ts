import type { Lane } from "../parts/lane";
import { BARK, Scenery } from "../parts/scenery";
import type { Pattern } from "./pattern";

/** A wide first step, with a sign and a coin beside it. Gives the middle of its top. */
function classroom(lane: Lane, hint: string): readonly [number, number, number] {
	const [, y, middle] = lane.step({ gap: 4, width: 12 });
	const sign = new Scenery("Hint", lane.model, new CFrame(-10, y, -middle - 4).mul(CFrame.Angles(0, 0.4, 0)));
	sign.block([0, 1.5, 0], [0.6, 5, 0.5], BARK, Enum.Material.Wood);
	sign.inscribe(sign.block([0, 5.5, 0], [8, 3.6, 0.6], lane.palette.color), hint);
	lane.sideCoin([0.01, y, middle - 2], 6);
	return [0, y, middle];
}

/** A bar for something to hang from. */
function gantry(lane: Lane, y: number, along: number): void {
	lane.ornament("Gantry", [0, y, along], [12, 1, 1]).Color = BARK;
}

/** A handle over the edge that the way has got to, and a landing far off. */
function zipline(lane: Lane, handleHeight: number, gap: number, width: number, Destination: string): void {
	lane.put("ZiplineHandle", [0, lane.height + handleHeight, lane.along], undefined, { attributes: { Destination } });
	const [, y, middle] = lane.step({ gap, rise: -3, width });
	lane.put("ZiplineEnd", [0, y + 7, middle - width / 4]).Name = Destination;
}

function wind(lane: Lane, at: [number, number, number], size: [number, number, number], Push: Vector3): void {
	lane.put("WindZone", at, size, { attributes: { Push } });
}

const oneWay: Pattern = {
	name: "Ice steps",
	tier: 0,
	build: (lane) => {
		const [, y, middle] = classroom(lane, "Jump up through the ice");
		for (const rise of [5, 10]) lane.put("OneWayPlatform", [0, y + rise - 0.3, middle + 1]);
		lane.step({ gap: 0, rise: 13, width: 9, height: 12 });
	},
};

const shuttle: Pattern = {
	name: "Shuttle",
	tier: 1,
	build: (lane) => {
		classroom(lane, "It waits for you at each stop");
		lane.net(28);
		lane.step({ piece: "Shuttle", gap: 1, width: 7, attributes: { MoveSeconds: 6, PauseSeconds: 0.8 } });
		lane.step({ gap: 19, rise: 10, width: 9 });
	},
};

const zip: Pattern = {
	name: "Zipline",
	tier: 1,
	build: (lane) => {
		classroom(lane, "Walk into the handle. Jump lets go");
		lane.net(30, 5);
		zipline(lane, 5.2, 30, 12, "ZiplineEnd");
	},
};

const draft: Pattern = {
	name: "Updraft",
	tier: 2,
	build: (lane) => {
		const [, y, middle] = classroom(lane, "Let the wind lift you");
		wind(lane, [0, y + 9, middle + 3], [7, 18, 6], new Vector3(0, 26, 0));
		const [, top, far] = lane.step({ gap: 0, rise: 14, width: 9, length: 18, height: 13 });
		wind(lane, [0, top + 4, far + 2], [9, 8, 10], new Vector3(0, 0, 6));
		for (const offset of [0, 4]) lane.arrow([0, top, far + offset], math.pi);
	},
};

const falling: Pattern = {
	name: "Loose planks",
	tier: 2,
	build: (lane) => {
		classroom(lane, "Keep moving: planks sink");
		lane.net(23, 6.5);
		lane.repeat(2, () => lane.step({ piece: "FallingPlatform", gap: 3, width: 7, attributes: { FallSeconds: 3 } }));
		lane.step({ gap: 3, rise: 1.5, width: 8 });
	},
};

const door: Pattern = {
	name: "Locked door",
	tier: 3,
	build: (lane) => {
		const [, y, middle] = classroom(lane, "The button opens the door");
		const Group = lane.model.Name;
		lane.put("SwitchButton", [3.5, y + 0.25, middle + 2], undefined, { attributes: { Group, Seconds: 0 } });
		const [, , hall] = lane.step({ gap: 0, width: 6, length: 18 });
		lane.put("SwitchDoor", [0, y + 6, hall], [22, 14, 1], { attributes: { Group } });
	},
};

const swing: Pattern = {
	name: "Swing",
	tier: 3,
	build: (lane) => {
		classroom(lane, "Ride the swing");
		lane.net(27);
		const middle = lane.along + 13.5;
		lane.putModel("Swing", [0, lane.height - 2, middle], { Axis: Vector3.xAxis, SwingSeconds: 6 });
		gantry(lane, lane.height + 18.5, middle);
		lane.step({ gap: 27, rise: 2, width: 8 });
	},
};

const boost: Pattern = {
	name: "Moon jump",
	tier: 4,
	build: (lane) => {
		const [, y, middle] = classroom(lane, "Step on pink, then jump high");
		lane.put("JumpBoost", [0, y + 0.2, middle]);
		lane.step({ gap: 0, rise: 12, width: 9, height: 11 });
	},
};

/** Each shows one obstacle, with a hint, where a miss costs nothing. */
export const LESSONS: Pattern[] = [oneWay, shuttle, zip, draft, falling, door, swing, boost];

/** The same obstacles over the void. */
export const TRIALS: Pattern[] = [
	{
		name: "Ice tower",
		tier: 0,
		lesson: oneWay,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 8 });
			lane.repeat(3, (index, side) => lane.put("OneWayPlatform", [side * 3, y + index * 5 + 4.7, middle + index * 2]));
			lane.sideCoin(lane.step({ gap: 6, rise: 17, width: 7 }), 3.5);
		},
	},
	{
		name: "Zip chain",
		tier: 1,
		lesson: zip,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 7 }), 3.5);
			lane.repeat(2, (index) => zipline(lane, 8, 24, 7, `ZiplineEnd${index + 1}`));
			lane.step({ gap: 3, rise: 4, width: 7 });
		},
	},
	{
		name: "Changing trains",
		tier: 2,
		lesson: shuttle,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 7 }), 3.5);
			const attributes = { MoveSeconds: 6, PauseSeconds: 0.5 };
			lane.step({ piece: "Shuttle", gap: 2, width: 5, attributes });
			lane.step({ gap: 20, rise: 10, width: 4 });
			lane.step({
				piece: "Mover",
				gap: 2,
				width: 5,
				attributes: { Offset: new Vector3(0, 0, -14), PauseSeconds: 0.6 },
			});
			lane.step({ gap: 16, width: 6 });
		},
	},
	{
		name: "Sandstorm",
		tier: 2,
		lesson: draft,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 7 }), 3.5);
			lane.repeat(2, (_, side) => {
				const [, y, middle] = lane.step({ gap: 3.5, width: 6, length: 12 });
				wind(lane, [0, y + 5, middle], [12, 10, 12], new Vector3(side * 6, 0, 0));
				for (const offset of [-3, 3]) lane.arrow([0, y, middle + offset], (-side * math.pi) / 2);
			});
			lane.step({ gap: 3.5, width: 6 });
			wind(lane, [0, lane.height + 4, lane.along + 6], [8, 22, 8], new Vector3(0, 30, 0));
			lane.step({ gap: 11, rise: 11, width: 7 });
		},
	},
	{
		name: "Quicksand",
		tier: 2,
		lesson: falling,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 6 }), 3);
			lane.repeat(4, (_, side) => lane.step({ piece: "FallingPlatform", gap: 3.5, x: side * 2, width: 5 }));
			lane.step({ gap: 3.5, width: 6 });
		},
	},
	{
		name: "Race the bridge",
		tier: 3,
		lesson: door,
		build: (lane) => {
			const [, y, middle] = lane.step({ width: 9 });
			const Group = lane.model.Name;
			lane.put("SwitchButton", [0, y + 0.25, middle], undefined, { attributes: { Group, Seconds: 4 } });
			lane.repeat(2, (_, side) =>
				lane.step({ piece: "SwitchBridge", gap: 3, x: side, width: 4, length: 13, attributes: { Group } }),
			);
			lane.sideCoin(lane.step({ gap: 3, width: 6 }), 3);
		},
	},
	{
		name: "Hammers",
		tier: 3,
		lesson: swing,
		build: (lane) => {
			lane.sideCoin(lane.step({ width: 6 }), 3);
			const [, y, middle] = lane.step({ gap: 3, width: 4, length: 38 });
			lane.repeat(3, (index) => {
				const along = middle + (index - 1) * 12;
				lane.putModel("Hammer", [0, y + 3, along], { Phase: index / 4 });
				gantry(lane, y + 17, along);
			});
		},
	},
	{
		name: "Star hopping",
		tier: 4,
		lesson: boost,
		build: (lane) => {
			const start = lane.step({ width: 7 });
			lane.sideCoin(start, 3.5);
			lane.put("JumpBoost", [0, start[1] + 0.2, start[2]]);
			lane.repeat(3, (_, side) => lane.step({ gap: 5, rise: 9, x: side * 2, width: 5, isRound: true }));
		},
	},
];
