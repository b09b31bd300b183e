import { config } from "shared/config";
import type { Pad } from "shared/course/course";
import { livingBody } from "shared/util/body";
import { groundBetween } from "shared/util/parts";

/** A boost outlasts its pad, and a route can swing wide of the straight line. */
const HELP_REACHES_STUDS = 150;
/** How much faster than their WalkSpeed a player may seem to be. */
const WALK_SLACK = 1.5;

const helpers = new Set<{ readonly position: Vector3; readonly speed: number }>();
/** Where a teleporter last put each player, since their last pad. */
const exits = new Map<Player, BasePart>();

/** Allows for something that speeds players up. Returns a function that takes it back. */
export function allowSpeedNear(position: Vector3, speed: number): () => void {
	const helper = { position, speed };
	helpers.add(helper);
	return () => helpers.delete(helper);
}

/** Measures a player's way to their next pad from where the game has just put them. */
export function noteTeleport(player: Player, exit: BasePart): void {
	exits.set(player, exit);
}

export function forgetPace(player: Player): void {
	exits.delete(player);
}

/** The least time in which an honest player gets from one pad to another. */
export function leastSeconds(player: Player, from: Pad, to: Pad): number {
	const studs = math.min(groundBetween(from.part, to.part), groundBetween(exits.get(player) ?? from.part, to.part));
	forgetPace(player);
	const [start, finish] = [from.part.Position, to.part.Position];
	const [middle, radius] = [start.Lerp(finish, 0.5), start.sub(finish).Magnitude / 2 + HELP_REACHES_STUDS];
	let help = 0;
	for (const { position, speed } of helpers) {
		if (speed > help && position.sub(middle).Magnitude <= radius) help = speed;
	}
	// A client cannot change the WalkSpeed that the server sees, so a raised one is the game's own doing.
	const walking = math.max(
		config.checkpoints.maxStudsPerSecond,
		(livingBody(player)?.humanoid.WalkSpeed ?? 0) * WALK_SLACK,
	);
	return studs / (walking + help);
}
