import { config } from "shared/config";
import type { Pad } from "shared/course/course";
import { BODY } from "shared/course/standing";
import { livingBody } from "shared/util/body";
import { distanceTo, groundBetween } from "shared/util/parts";

/** A boost outlasts its pad, and a route can swing wide of the straight line. */
const HELP_REACHES_STUDS = 150;
/** How much faster than the server has made them a player may seem to be. */
const SPEED_SLACK = 1.5;

const helpers = new Set<{ readonly position: Vector3; readonly speed: number }>();

/** What the server has done for each player since their last pad. A client can do neither, so both are trusted. */
const serverAssists = new Map<Player, { readonly placedAt?: Vector3; readonly speed?: number }>();

/** Allows for something that speeds players up. Returns a function that takes it back. */
export function allowSpeedNear(position: Vector3, speed: number): () => void {
	const helper = { position, speed };
	helpers.add(helper);
	return () => helpers.delete(helper);
}

/** Measures a player's way to their next pad from where they have just been put. */
export function noteTeleport(player: Player, exit: BasePart): void {
	serverAssists.set(player, { ...serverAssists.get(player), placedAt: exit.Position });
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

/** The least time in which an honest player gets from one pad to another. */
export function leastSeconds(player: Player, from: Pad, to: Pad): number {
	const { placedAt, speed = 0 } = serverAssists.get(player) ?? {};
	forgetPace(player);
	const start = from.part.Position;
	const finish = to.part.Position;
	const level = placedAt && new Vector3(placedAt.X, finish.Y, placedAt.Z);
	const studs = math.min(
		groundBetween(from.part, to.part),
		level ? math.max(0, distanceTo(to.part, level) - BODY.armSpan / 2) : math.huge,
	);

	const middle = start.Lerp(finish, 0.5);
	const radius = start.sub(finish).Magnitude / 2 + HELP_REACHES_STUDS;
	let help = 0;
	for (const helper of helpers) {
		if (helper.speed > help && helper.position.sub(middle).Magnitude <= radius) help = helper.speed;
	}
	const granted = math.max(speed, livingBody(player)?.humanoid.WalkSpeed ?? 0);
	return studs / (math.max(config.checkpoints.maxStudsPerSecond, granted * SPEED_SLACK) + help);
}
