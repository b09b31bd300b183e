import { FRAME_SECONDS } from "tools/util/clock";
import { column, type Solid } from "./solid";
import { flat, limited, withHeight } from "./vectors";

// Roblox documents none of these. They are set so that a body does no more than a real character is known to.
export const ACCELERATION: Acceleration = { ground: 700, air: 140 };
const STEP_UP_STUDS = 1.5;
const LEDGE_GRAB_STUDS = 0.25;
const STEP_DOWN_STUDS = 0.5;
const CLIMB_SHARE = 0.7;
const TURN_SHARE = 0.3;
const SKIN = 0.01;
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

const WAYS_OUT = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) =>
	vec.create(math.cos((eighth * math.pi) / 4), 0, math.sin((eighth * math.pi) / 4)),
);

export function bodyAt(feet: Vec, facing = vec.create(0, 0, -1)): Body {
	return { feet, facing, velocity: vec.zero };
}

export function jumpSpeed(gravity: number, jumpHeight: number): number {
	return math.sqrt(2 * gravity * jumpHeight);
}

/** How fast the floor's surface moves under the feet. A change of its CFrame is no part of that. */
export function floorVelocity({ floor, feet }: Body): Vec {
	return floor ? flat(floor.velocity.add(vec.cross(floor.spin, feet.sub(floor.centre)))) : vec.zero;
}

/** An anchored part with an upward velocity throws whoever lands on it. */
export function bounceOf({ velocity }: Solid): number | undefined {
	return velocity.y >= BOUNCE_SPEED && velocity.y > vec.magnitude(flat(velocity)) ? velocity.y : undefined;
}

/** The solid that the body would be inside, and the highest top among those. */
function obstruction(solids: ReadonlyArray<Solid>, feet: Vec): LuaTuple<[Solid | undefined, number]> {
	let found: Solid | undefined;
	let top = feet.y;
	for (const solid of solids) {
		if (!solid.canCollide || solid.high.y <= feet.y + SKIN) continue;
		const [low, high] = column(solid, feet);
		if (feet.y > low + SKIN && high > top + SKIN) [found, top] = [solid, high];
	}
	return $tuple(found, top);
}

/** Goes there, up a step if need be. Gives what is in the way otherwise. */
function tryToStand(body: Body, solids: ReadonlyArray<Solid>, feet: Vec): Solid | undefined {
	const [solid, top] = obstruction(solids, feet);
	if (solid) {
		const reach =
			body.floor || body.wall?.isClimbable === true
				? STEP_UP_STUDS
				: LEDGE_GRAB_STUDS - math.min(body.velocity.y, 0) * FRAME_SECONDS;
		if (top - feet.y > reach || obstruction(solids, withHeight(feet, top))[0]) return solid;
	}
	body.feet = withHeight(feet, top);
}

/** A part that moved into the body shoves it aside. */
function squeezeOut(body: Body, solids: ReadonlyArray<Solid>): void {
	const { feet } = body;
	if (!tryToStand(body, solids, feet)) return;
	for (const studs of [0.15, 0.3, 0.6, 1.2, 2.4]) {
		if (WAYS_OUT.some((way) => !tryToStand(body, solids, feet.add(way.mul(studs))))) return;
	}
	body.feet = withHeight(feet, obstruction(solids, feet)[1]);
}

function moveSideways(body: Body, solids: ReadonlyArray<Solid>, travel: Vec): void {
	const wall = tryToStand(body, solids, body.feet.add(travel));
	// Slide along the wall: its own axes first, then the world's.
	for (const axis of wall ? [...wall.axes, WAYS_OUT[0], WAYS_OUT[2]] : []) {
		const slide = flat(axis).mul(vec.dot(travel, flat(axis)));
		if (vec.magnitude(slide) > SKIN && !tryToStand(body, solids, body.feet.add(slide))) break;
	}
	body.wall = wall;
}

function moveUpOrDown(body: Body, solids: ReadonlyArray<Solid>, rise: number): void {
	const { feet } = body;
	let [ground, ceiling] = [-math.huge, math.huge];
	let floor: Solid | undefined;
	for (const solid of solids) {
		if (!solid.canCollide) continue;
		const [low, high] = column(solid, feet);
		if (low >= high) continue;
		if (high <= feet.y + SKIN * 2 && high > ground) [ground, floor] = [high, solid];
		else if (low >= feet.y - SKIN * 2) ceiling = math.min(ceiling, low);
	}
	const lands = rise <= 0 && feet.y + rise - (body.floor ? STEP_DOWN_STUDS : 0) <= ground;
	if (lands || feet.y + rise > ceiling) body.velocity = flat(body.velocity);
	body.floor = lands ? floor : undefined;
	body.feet = withHeight(feet, lands ? ground : math.min(feet.y + rise, ceiling));
}

/** One frame of a character's movement among `solids`. */
export function step(
	body: Body,
	input: Input,
	abilities: Abilities,
	solids: ReadonlyArray<Solid>,
	seconds = FRAME_SECONDS,
): void {
	squeezeOut(body, solids);
	// The arms lie alike whether it faces the way or has its back to it.
	const ahead = vec.dot(body.facing, input.move) < 0 ? body.facing.mul(-1) : body.facing;
	if (input.move !== vec.zero)
		body.facing = vec.normalize(ahead.add(input.move.mul(TURN_SHARE * (seconds / FRAME_SECONDS))));
	const wanted = limited(input.move, 1).mul(abilities.walkSpeed).add(floorVelocity(body));
	const { ground, air } = abilities.acceleration ?? ACCELERATION;
	const change = (body.floor ? ground : air) * seconds;
	const level = flat(body.velocity).add(limited(wanted.sub(flat(body.velocity)), change));
	const bounce = body.floor && bounceOf(body.floor);
	const upwards = bounce ?? (input.jump && body.floor ? abilities.jumpSpeed : body.velocity.y);

	if (level !== vec.zero) moveSideways(body, solids, level.mul(seconds));
	else body.wall = undefined;

	const climbs = body.wall?.isClimbable === true && input.move !== vec.zero;
	const endSpeed = climbs ? abilities.walkSpeed * CLIMB_SHARE : upwards - abilities.gravity * seconds;
	body.velocity = withHeight(level, endSpeed);
	moveUpOrDown(body, solids, (climbs ? endSpeed : (upwards + endSpeed) / 2) * seconds);
}
