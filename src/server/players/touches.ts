import type { Janitor } from "@rbxts/janitor";
import { Players } from "@rbxts/services";
import { config } from "shared/config";
import { type Body, livingBody } from "shared/util/body";
import { distanceTo, onTouched } from "shared/util/parts";

type OnTouch = (player: Player, body: Body, part: BasePart) => void;

/** The position that the server has trails the touch, and a body in flight covers much ground in that time. */
const TRAILING_SECONDS = 0.3;
const FASTEST_STUDS_PER_SECOND = 150;

function reachOf({ root }: Body): number {
	const speed = root.AssemblyLinearVelocity.Magnitude;
	return (
		config.touches.reachStuds + (speed < FASTEST_STUDS_PER_SECOND ? speed : FASTEST_STUDS_PER_SECOND) * TRAILING_SECONDS
	);
}

function passOn(part: BasePart, hit: BasePart, onTouch: OnTouch): void {
	// Limbs are the character's own children. A hat's or a tool's handle lies one level deeper.
	const player = hit.Parent?.IsA("Model") === true ? Players.GetPlayerFromCharacter(hit.Parent) : undefined;
	const body = player && livingBody(player);
	// A client can report a touch of anything, from anywhere.
	if (body && distanceTo(part, body.root.Position) <= reachOf(body)) onTouch(player, body, part);
}

/** Calls back when a living player's own body touches a Part or Model, and is really near it. */
export function onBodyTouch(instance: Instance, janitor: Janitor, onTouch: OnTouch): void {
	onTouched(instance, janitor, (part, hit) => passOn(part, hit, onTouch));
}
