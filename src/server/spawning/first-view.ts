import type { Janitor } from "@rbxts/janitor";
import { Stamp } from "shared/course/stamps";
import { topOf } from "shared/util/parts";
import { progressOf } from "../checkpoints/progress";
import { padChanged } from "../checkpoints/signals";
import { spawnPadOf } from "./deadly-pads";
import { facingFrom, uprightAt } from "./placement";

/** Until a player has a body, this tells their camera where it will be, and has that spot streamed to them. */
export function showSpawnUntilBody(player: Player, janitor: Janitor): void {
	if (player.Character) return;
	let ourFocus: BasePart | undefined;

	function focusOn(part: BasePart | undefined): void {
		// A maker's Play menu may have a focus of its own.
		if (player.ReplicationFocus !== undefined && player.ReplicationFocus !== ourFocus) return;
		player.ReplicationFocus = part;
		ourFocus = part;
	}
	function show(): void {
		const pad = spawnPadOf(player);
		const feet = pad && topOf(pad.part).sub(Vector3.yAxis.mul(pad.depth));
		player.SetAttribute(Stamp.spawnFrame, feet && uprightAt(feet, facingFrom(pad, progressOf(player))));
		focusOn(pad?.part);
	}
	const stopFollowing = janitor.Add(padChanged.connect((moved) => moved === player && show()));
	function stop(): void {
		stopFollowing();
		player.SetAttribute(Stamp.spawnFrame, undefined);
		focusOn(undefined);
	}
	janitor.Add(player.CharacterAdded.Once(stop));
	show();
}
