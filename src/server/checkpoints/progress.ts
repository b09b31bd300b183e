import type { Janitor } from "@rbxts/janitor";
import { type Pad, padsAt, stageAt } from "shared/course/course";
import { Stamp } from "shared/course/stamps";
import { Signal } from "shared/util/signal";
import { courseChanged, currentCourse } from "../course";
import { addLeaderstat } from "../players/leaderstats";
import { raise, saves } from "../saves";

/** The pad that each player last reached on foot. It says which of several alternatives is theirs. */
const lastReached = new Map<Player, Pad>();

/** Fires when the pad that a player respawns on may have changed. */
export const padChanged = new Signal<[player: Player]>();
/** Fires when the save, not a touch, changed a player's stage: it loaded late, for one. */
export const relocated = new Signal<[player: Player]>();

export function stageOf(player: Player): number {
	return stageAt(currentCourse(), saves.read(player).Checkpoint);
}

export function padOf(player: Player): Pad | undefined {
	const pads = padsAt(currentCourse(), stageOf(player));
	const reached = lastReached.get(player);
	return pads.find((pad) => pad.instance === reached?.instance) ?? pads[0];
}

export function reach(player: Player, pad: Pad): void {
	lastReached.set(player, pad);
	saves.change(player, raise("Checkpoint", pad.order));
}

export function trackProgress(player: Player, janitor: Janitor): void {
	let stage = stageOf(player);
	const showStage = addLeaderstat(player, Stamp.stage, stage, { isPrimary: true });

	function refresh(): void {
		stage = stageOf(player);
		showStage(stage);
		padChanged.fire(player);
	}

	function onSavedOrder(order: number | undefined): void {
		const before = stage;
		refresh();
		const onFoot = order !== undefined && order === lastReached.get(player)?.order;
		if (stage !== before && !onFoot) relocated.fire(player);
	}

	janitor.Add(saves.watch(player, "Checkpoint", onSavedOrder));
	janitor.Add(courseChanged.connect(refresh));
	janitor.Add(() => lastReached.delete(player));
}
