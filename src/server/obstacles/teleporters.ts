import type { Janitor } from "@rbxts/janitor";
import { boxOf, covers } from "shared/course/floor";
import { BODY } from "shared/course/standing";
import type { Body } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { partsOf } from "shared/util/parts";
import { walked } from "../players/movement";
import { onBodyTouch } from "../players/touches";
import { standOn } from "../spawning/placement";

/** Touches and positions from before a trip are still on their way for this long. */
const SETTLE_SECONDS = 0.5;
const CLEAR_STUDS = BODY.armSpan / 2 + 0.5;
const ABOVE_STUDS = 15;

const entrances = new Set<Instance>();
/** The teleporters that each player was put down on, and has not stepped off yet. */
const arrivals = new Map<Player, { readonly at: number; underfoot: Instance[] }>();

function isOn(entrance: Instance, position: Vector3): boolean {
	return partsOf(entrance)
		.map(boxOf)
		.some(
			(box) => covers(box, position, CLEAR_STUDS) && math.abs(position.Y - box.centre.Y) < box.half.Y + ABOVE_STUDS,
		);
}

function travel(player: Player, { root }: Body, entrance: Instance, exit: Instance, facing: Vector3): void {
	const arrival = arrivals.get(player);
	const isArriving = arrival && (os.clock() - arrival.at < SETTLE_SECONDS || arrival.underfoot.includes(entrance));
	if (isArriving || root.Anchored) return;
	standOn(player, exit, facing);
	arrivals.set(player, { at: os.clock(), underfoot: [...entrances].filter((other) => isOn(other, root.Position)) });
}

export function addTeleporter(entrance: Instance, exit: Instance, main: BasePart, janitor: Janitor): void {
	entrances.add(entrance);
	janitor.Add(() => entrances.delete(entrance));
	onBodyTouch(entrance, janitor, (player, body) => travel(player, body, entrance, exit, main.CFrame.LookVector));
}

export function startTeleporters(): void {
	onPlayer((player, janitor) => janitor.Add(() => arrivals.delete(player)));
	walked.connect((player, _body, _from, to) => {
		const arrival = arrivals.get(player);
		if (arrival && os.clock() - arrival.at >= SETTLE_SECONDS)
			arrival.underfoot = arrival.underfoot.filter((entrance) => isOn(entrance, to));
	});
}
