import { LAUNCH_PER_POWER } from "shared/for-tools";
import { FRAME_SECONDS } from "tools/util/clock";
import { rungAhead } from "./ladder";
import { LEG_STUDS, meetsOutline, NORTH, SOLES, spanOver, TORSO, wayOutOf } from "./outline";
import { BODY_HEIGHT, type Solid } from "./solid";
import { flat, limited, withHeight } from "./vectors";

// Roblox documents none of these. docs/verdicts.md has the measurements that they follow.
export const ACCELERATION: Acceleration = { ground: 740, air: 143 };
/** A body that has walked off an edge can still jump for this long. */
export const LATE_JUMP_SECONDS = 0.125;
const STEP_DOWN_STUDS = 0.5;
const CLIMB_SHARE = 0.7;
const TURN_SHARE = 0.3;
const SKIN = 0.01;
/** A longer stride could come out on the far side of a thin wall. */
const LONGEST_STRIDE = 0.45;
/** A body that is deeper than this inside a part comes out on top of it. */
const DEEPEST_SHOVE = 2.4;
/** A floor that rises more slowly than this is taken for a lift. */
const BOUNCE_SPEED = 25;

export interface Body {
	feet: Vec;
	velocity: Vec;
	/** Level, and 1 long. */
	facing: Vec;
	floor?: Solid;
	/** What stopped it sideways in the last step. */
	wall?: Solid;
	/** The truss or the rung that it climbed in the last step. */
	ladder?: Solid;
	lateJumpSeconds?: number;
}

export interface Input {
	/** Level, and at most 1 long. */
	readonly move: Vec;
	readonly jump: boolean;
}

/** In studs a second, each second. */
export interface Acceleration {
	readonly ground: number;
	readonly air: number;
}

export interface Abilities {
	readonly walkSpeed: number;
	readonly jumpSpeed: number;
	readonly gravity: number;
	/** For a body that differs from our estimate. */
	readonly acceleration?: Acceleration;
}

export const STAND_STILL: Input = { move: vec.zero, jump: false };

export function bodyAt(feet: Vec, facing = NORTH): Body {
	return { feet, facing, velocity: vec.zero };
}

export function jumpSpeed(gravity: number, jumpHeight: number): number {
	return math.sqrt(2 * gravity * jumpHeight);
}

/** As a Humanoid, or StarterPlayer, has it. */
export function launchSpeedOf(gravity: number, usesPower: boolean, power: number, height: number): number {
	return usesPower ? power * LAUNCH_PER_POWER : jumpSpeed(gravity, height);
}

/** How fast the floor's surface moves under the feet. A change of its CFrame is no part of that. */
export function floorVelocity({ floor, feet }: Body): Vec {
	return floor ? flat(floor.velocity.add(vec.cross(floor.spin, feet.sub(floor.centre)))) : vec.zero;
}

/** An anchored part with an upward velocity throws whoever lands on it. */
export function bounceOf({ velocity }: Solid): number | undefined {
	return velocity.y >= BOUNCE_SPEED && velocity.y > vec.magnitude(flat(velocity)) ? velocity.y : undefined;
}

/** Moves the body out of the part that it is deepest in, and gives that part. The deepest first, or a seam would catch it. */
function shoveOnce(body: Body, solids: ReadonlyArray<Solid>): Solid | undefined {
	const { feet, facing } = body;
	let wall: Solid | undefined;
	let shove = vec.zero;
	for (const solid of solids) {
		if (!solid.canCollide || !meetsOutline(solid, feet, facing, TORSO, LEG_STUDS + SKIN * 2, BODY_HEIGHT, -SKIN))
			continue;
		const way = wayOutOf(solid, feet, facing);
		if (vec.magnitude(way) > vec.magnitude(shove)) [wall, shove] = [solid, way];
	}
	if (!wall) return undefined;
	const [, top] = spanOver(wall, feet, facing, TORSO.halfWidth, TORSO.halfDepth);
	body.feet = vec.magnitude(shove) > DEEPEST_SHOVE ? withHeight(feet, top) : feet.add(shove);
	return wall;
}

function moveSideways(body: Body, solids: ReadonlyArray<Solid>, travel: Vec, facedBefore: Vec): void {
	const strides = math.clamp(math.ceil(vec.magnitude(travel) / LONGEST_STRIDE), 1, 50);
	body.wall = undefined;
	for (const _ of $range(1, strides)) {
		const from = body.feet;
		body.feet = from.add(travel.div(strides));
		let wall: Solid | undefined;
		for (const _ of $range(1, 4)) {
			wall = shoveOnce(body, solids);
			if (!wall) break;
			if (body.wall?.isClimbable !== true) body.wall = wall;
		}
		// It is wedged between two parts.
		if (wall && travel !== vec.zero && body.feet.y === from.y) [body.feet, body.facing] = [from, facedBefore];
	}
}

/** The highest floor that the legs reach, its height, and how high the feet can rise before the head meets something. */
function roomAt({ feet, facing }: Body, solids: ReadonlyArray<Solid>): LuaTuple<[Solid | undefined, number, number]> {
	let [ground, ceiling] = [-math.huge, math.huge];
	let floor: Solid | undefined;
	const hips = feet.y + LEG_STUDS + SKIN * 4;
	for (const solid of solids) {
		if (!solid.canCollide) continue;
		if (solid.high.y > hips) {
			const [low, high] = spanOver(solid, feet, facing, TORSO.halfWidth - SKIN * 2, TORSO.halfDepth - SKIN * 2);
			if (low < high && low >= feet.y + BODY_HEIGHT - SKIN * 4) ceiling = math.min(ceiling, low - BODY_HEIGHT);
		}
		if (solid.low.y >= hips || solid.high.y <= ground) continue;
		const [low, high] = spanOver(solid, feet, facing, SOLES.halfWidth, SOLES.halfDepth);
		if (low < high && high <= hips && high > ground) [ground, floor] = [high, solid];
	}
	return $tuple(floor, ground, ceiling);
}

/** Says whether it could. It cannot be lifted onto a floor that has no headroom. */
function moveUpOrDown(body: Body, solids: ReadonlyArray<Solid>, rise: number): boolean {
	const { feet } = body;
	const [floor, ground, ceiling] = roomAt(body, solids);
	if (ground > feet.y + SKIN && ground > ceiling + SKIN) {
		body.wall = floor;
		return false;
	}
	const isLifted = body.ladder !== undefined && ground > feet.y + rise;
	const lands = isLifted || (rise <= 0 && feet.y + rise - (body.floor ? STEP_DOWN_STUDS : 0) <= ground);
	if (lands || feet.y + rise > ceiling) body.velocity = flat(body.velocity);
	body.floor = lands ? floor : undefined;
	body.feet = withHeight(feet, lands ? ground : math.min(feet.y + rise, ceiling));
	return true;
}

/** On a floor, a body steps onto what it can, and climbs only what stops it. In the air it takes hold once it has slowed. */
function ladderOf(body: Body, { move }: Input, solids: ReadonlyArray<Solid>, isRising: boolean): Solid | undefined {
	if (move === vec.zero) return undefined;
	if (body.wall?.isClimbable === true) return body.wall;
	if (isRising || (body.floor && !body.wall)) return undefined;
	return rungAhead(solids, body.feet, vec.normalize(move));
}

/** One frame of a character's movement among `solids`. */
export function step(
	body: Body,
	input: Input,
	abilities: Abilities,
	solids: ReadonlyArray<Solid>,
	seconds = FRAME_SECONDS,
	turns = true,
): void {
	const { feet, facing } = body;
	// The outline is the same whether it faces the way or has its back to it.
	const ahead = vec.dot(facing, input.move) < 0 ? facing.mul(-1) : facing;
	if (input.move !== vec.zero && turns)
		body.facing = vec.normalize(ahead.add(input.move.mul(TURN_SHARE * (seconds / FRAME_SECONDS))));
	const wanted = limited(input.move, 1).mul(abilities.walkSpeed).add(floorVelocity(body));
	const { ground, air } = abilities.acceleration ?? ACCELERATION;
	const change = (body.floor || body.ladder ? ground : air) * seconds;
	const level = flat(body.velocity).add(limited(wanted.sub(flat(body.velocity)), change));

	const lateSeconds = body.floor ? LATE_JUMP_SECONDS : (body.lateJumpSeconds ?? 0) - seconds;
	const jumps = input.jump && lateSeconds > 0 && (body.floor !== undefined || body.velocity.y <= 0);
	const bounce = body.floor && bounceOf(body.floor);
	const upwards = bounce ?? (jumps ? abilities.jumpSpeed : body.velocity.y);
	body.lateJumpSeconds = upwards > 0 ? 0 : lateSeconds;

	moveSideways(body, solids, level.mul(seconds), facing);
	const climbSpeed = abilities.walkSpeed * CLIMB_SHARE;
	body.ladder = ladderOf(body, input, solids, upwards > climbSpeed + SKIN);
	const endSpeed = body.ladder ? climbSpeed : upwards - abilities.gravity * seconds;
	body.velocity = withHeight(level, endSpeed);
	const rise = (body.ladder ? endSpeed : (upwards + endSpeed) / 2) * seconds;
	if (moveUpOrDown(body, solids, rise)) return;
	[body.feet, body.facing] = [feet, facing];
	moveUpOrDown(body, solids, rise);
}
