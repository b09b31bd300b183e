import { config } from "shared/config";
import type { Pad } from "shared/course/course";
import { boxOf } from "shared/course/floor";
import { BODY } from "shared/course/standing";
import { livingBody } from "shared/util/body";
import { distanceTo, groundBetween, topOf } from "shared/util/parts";
import { courseOfPad } from "../course";

/** A boost outlasts its pad, and a route can swing wide of the straight line. */
const HELP_REACHES_STUDS = 150;
/** How much faster than the server has made them a player may seem to be. */
const SPEED_SLACK = 1.5;
/** A head can touch a pad from this far below, at the top of a jump. */
const OVERHEAD_STUDS = 15;

const helpers = new Set<{ readonly position: Vector3; readonly speed: number; readonly onlyLifts: boolean }>();

/** What the server has done for each player since their last pad. A client can do neither, so both are trusted. */
const serverAssists = new Map<Player, { readonly placedAt?: Vector3; readonly speed?: number }>();

/** Allows for something that speeds players up. Returns a function that takes it back. */
export function allowSpeedNear(position: Vector3, speed: number, onlyLifts = false): () => void {
	const helper = { position, speed, onlyLifts };
	helpers.add(helper);
	return () => helpers.delete(helper);
}

/** Measures a player's way to their next pad from where they have just been put. */
export function noteTeleport(player: Player, exit: BasePart): void {
	serverAssists.set(player, { ...serverAssists.get(player), placedAt: exit.Position });
}

export function forgetTeleport(player: Player): void {
	const assists = serverAssists.get(player);
	if (assists?.placedAt) serverAssists.set(player, { speed: assists.speed });
}

export function noteSpeed(player: Player, speed: number): void {
	serverAssists.set(player, {
		...serverAssists.get(player),
		speed: math.max(speed, serverAssists.get(player)?.speed ?? 0),
	});
}

export function forgetPace(player: Player): void {
	serverAssists.delete(player);
}

function helpBetween(start: Vector3, finish: Vector3, isUpward: boolean): number {
	const middle = start.Lerp(finish, 0.5);
	const radius = start.sub(finish).Magnitude / 2 + HELP_REACHES_STUDS;
	let help = 0;
	for (const { position, speed, onlyLifts } of helpers) {
		if (speed > help && (isUpward || !onlyLifts) && position.sub(middle).Magnitude <= radius) help = speed;
	}
	return help;
}

/** The least time in which an honest player gets from one pad to another. */
export function leastSeconds(player: Player, from: Pad, to: Pad): number {
	const { placedAt, speed = 0 } = serverAssists.get(player) ?? {};
	forgetPace(player);
	const [start, finish] = [from.part.Position, to.part.Position];
	const level = placedAt && new Vector3(placedAt.X, finish.Y, placedAt.Z);
	const studs = math.min(
		groundBetween(from.part, to.part),
		level ? math.max(0, distanceTo(to.part, level) - BODY.armSpan / 2) : math.huge,
	);
	const granted = math.max(speed, livingBody(player)?.humanoid.WalkSpeed ?? 0);
	const ownSpeed = math.max(config.checkpoints.maxStudsPerSecond, granted * SPEED_SLACK);
	const secondsAcross = studs / (ownSpeed + helpBetween(start, finish, false));
	if (courseOfPad(to)?.isTower !== true) return secondsAcross;

	// A tower's last pad may lie right over its first.
	const rise = boxOf(to.part).bottom - OVERHEAD_STUDS - math.max(topOf(from.part).Y, placedAt?.Y ?? -math.huge);
	return math.max(secondsAcross, rise / (ownSpeed + helpBetween(start, finish, true)));
}
