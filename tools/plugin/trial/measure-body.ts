import { Players, Workspace } from "@rbxts/services";
import { livingBody } from "shared/for-tools";
import { jumpHeight, type Terrain } from "tools/bot/terrain";
import { type Abilities, ACCELERATION, type Input, jumpSpeed, launchSpeedOf, STAND_STILL } from "tools/physics/body";
import { flat, toVector, toVector3 } from "tools/physics/vectors";
import type { Controls } from "./controls";
import type { Figure } from "./protocol";
import type { RealPuppet } from "./puppet";
import { waitUntil } from "./waiting";

/** Half the width of the floor that it measures on, and the room that it wants around that. */
const ROOM_STUDS = { least: 24, most: 500 };
const AIRBORNE_STUDS = 0.3;
const RUN_SECONDS = 0.4;
const EAST: Input = { move: vec.create(1, 0, 0), jump: false };
const WEST: Input = { move: vec.create(-1, 0, 0), jump: false };

/** The body as a frame begins. */
interface Sample {
	/** Since the first sample. */
	readonly time: number;
	readonly height: number;
	readonly velocity: Vec;
}

interface Jump {
	readonly height: number;
	readonly airSeconds: number;
	readonly delaySeconds: number;
}

interface Rate {
	readonly value: number;
	/** The whole change fitted into one frame, so the truth may be more. */
	readonly isAtLeast: boolean;
}

export interface Physique {
	/** For the bot to plan with. What could not be measured is our estimate. */
	readonly abilities: Abilities;
	readonly jumpDelaySeconds: number;
	readonly figures: Figure[];
}

/** Steers for so long, and gives what the body did. */
function record(controls: Controls, seconds: number, inputAfter: (samples: Sample[]) => Input): Sample[] {
	const samples: Sample[] = [];
	let time = 0;
	controls.decide = (frameSeconds) => {
		const root = livingBody(Players.LocalPlayer)?.root;
		if (root) samples.push({ time, height: root.Position.Y, velocity: toVector(root.AssemblyLinearVelocity) });
		time += frameSeconds;
		return root ? inputAfter(samples) : STAND_STILL;
	};
	waitUntil(() => time > seconds, seconds * 2 + 2);
	controls.release();
	return samples;
}

function isAirborne(samples: Sample[], sample = samples[samples.size() - 1]): boolean {
	return sample.height - samples[0].height > AIRBORNE_STUDS;
}

/** The start, the top and the end fall between frames. Each is worked out from the nearest sample, by gravity. */
function jumpIn(samples: Sample[], gravity: number): Jump | undefined {
	const flight = samples.filter((sample) => isAirborne(samples, sample));
	if (flight.size() < 2 || isAirborne(samples)) return undefined;
	const topFrom = ({ height, velocity }: Sample): number =>
		height - samples[0].height + velocity.y ** 2 / (2 * gravity);
	const secondsFromFloor = (sample: Sample): number =>
		(jumpSpeed(gravity, topFrom(sample)) - math.abs(sample.velocity.y)) / gravity;
	const highest = flight.reduce((best, sample) => (sample.height > best.height ? sample : best));
	const last = flight[flight.size() - 1];
	const leftAt = flight[0].time - secondsFromFloor(flight[0]);
	const landedAt = last.time + secondsFromFloor(last);
	return { height: topFrom(highest), airSeconds: landedAt - leftAt, delaySeconds: math.max(leftAt, 0) };
}

/** The quickest change of speed in a turn from full speed to full speed. */
function accelerationIn(samples: Sample[], walkSpeed: number): Rate | undefined {
	let best: Rate | undefined;
	for (const index of $range(1, samples.size() - 1)) {
		const change = vec.magnitude(flat(samples[index].velocity.sub(samples[index - 1].velocity)));
		const value = change / (samples[index].time - samples[index - 1].time);
		if (value > (best?.value ?? 0) && value < math.huge) best = { value, isAtLeast: change > walkSpeed * 1.9 };
	}
	return best;
}

/** A pad may be small, or have a roof. So it measures on a floor of its own, which only this client has. */
function buildFloor(terrain: Terrain, above: Vec, ours: Abilities): Part {
	const room = math.clamp(math.max(ours.walkSpeed, jumpHeight(ours)) * 1.5, ROOM_STUDS.least, ROOM_STUDS.most);
	let middle = above;
	do middle = middle.add(vec.create(0, room, 0));
	while (!terrain.around(middle, room).isEmpty());
	const floor = new Instance("Part");
	floor.Name = "ObbyMeasuringFloor";
	floor.Anchored = true;
	floor.Size = new Vector3(room * 2, 2, room * 2);
	floor.CFrame = new CFrame(toVector3(middle));
	floor.Transparency = 0.5;
	floor.Parent = Workspace;
	return floor;
}

function estimateFor(humanoid: Humanoid): Abilities {
	const gravity = Workspace.Gravity;
	const speed = launchSpeedOf(gravity, humanoid.UseJumpPower, humanoid.JumpPower, humanoid.JumpHeight);
	return { gravity, walkSpeed: humanoid.WalkSpeed, jumpSpeed: speed };
}

function figure(name: string, format: string, measured: number | undefined, ours: number, prefix = ""): Figure {
	return {
		name,
		measured: measured === undefined ? "not measured" : prefix + format.format(measured),
		ours: format.format(ours),
	};
}

function rateFigure(name: string, rate: Rate | undefined, ours: number): Figure {
	return figure(name, "%.0f studs/s/s", rate?.value, ours, rate?.isAtLeast ? "at least " : "");
}

function toPlanWith(rate: Rate | undefined, ours: number): number {
	if (!rate) return ours;
	return rate.isAtLeast ? math.max(rate.value, ours) : rate.value;
}

function runAndJump(controls: Controls, humanoid: Humanoid): Physique {
	const ours = estimateFor(humanoid);
	const { gravity, walkSpeed } = ours;
	const ourAirSeconds = (2 * ours.jumpSpeed) / gravity;
	const jumpSeconds = math.min(ourAirSeconds * 1.5, 10) + 0.5;
	const hasLeft = (samples: Sample[]): boolean => samples.some((sample) => isAirborne(samples, sample));

	const jump = jumpIn(
		record(controls, jumpSeconds, (samples) => ({ ...STAND_STILL, jump: !hasLeft(samples) })),
		gravity,
	);
	const turn = record(controls, RUN_SECONDS * 2, (samples) =>
		samples[samples.size() - 1].time < RUN_SECONDS ? EAST : WEST,
	);
	const ground = accelerationIn(turn, walkSpeed);
	const topSpeed = turn.isEmpty() ? undefined : vec.magnitude(flat(turn[turn.size() - 1].velocity));
	const leap = record(controls, math.min(jumpSeconds, 1.2), (samples) =>
		hasLeft(samples) ? EAST : { ...WEST, jump: true },
	);
	const air = accelerationIn(
		leap.filter((sample) => isAirborne(leap, sample)),
		walkSpeed,
	);

	const setting = humanoid.UseJumpPower
		? "JumpPower %g".format(humanoid.JumpPower)
		: "JumpHeight %g".format(humanoid.JumpHeight);
	return {
		abilities: {
			...ours,
			jumpSpeed: jump ? jumpSpeed(gravity, jump.height) : ours.jumpSpeed,
			acceleration: { ground: toPlanWith(ground, ACCELERATION.ground), air: toPlanWith(air, ACCELERATION.air) },
		},
		jumpDelaySeconds: jump?.delaySeconds ?? 0,
		figures: [
			figure(
				"Jump height with %s and Gravity %g".format(setting, gravity),
				"%.2f studs",
				jump?.height,
				jumpHeight(ours),
			),
			figure("Airtime", "%.3f s", jump?.airSeconds, ourAirSeconds),
			figure("Delay of a jump", "%.3f s", jump?.delaySeconds, 0),
			figure("Walking speed", "%.1f studs/s", topSpeed, walkSpeed),
			rateFigure("Acceleration on the ground", ground, ACCELERATION.ground),
			rateFigure("Acceleration in the air", air, ACCELERATION.air),
		],
	};
}

/** Has the body run and jump high above where it stands, and puts it back. Missing if it does not stand. */
export function measureBody(controls: Controls, puppet: RealPuppet, terrain: Terrain): Physique | undefined {
	const humanoid = livingBody(Players.LocalPlayer)?.humanoid;
	if (!humanoid || !puppet.isReady()) return undefined;
	const home = puppet.body()!.feet;
	const floor = buildFloor(terrain, home, estimateFor(humanoid));
	puppet.teleport(toVector(floor.Position).add(vec.create(0, 1.5, 0)));
	task.wait(1);
	const physique = puppet.isReady() ? runAndJump(controls, humanoid) : undefined;
	puppet.holdAt(() => home, 1);
	floor.Destroy();
	// A death on the way spoils the figures.
	return humanoid.Health > 0 ? physique : undefined;
}
