import { Signal } from "shared/util/signal";

/** Fires when the pad that a player respawns on may have changed. */
export const padChanged = new Signal<[player: Player]>();
/** Fires when a player must be moved to their pad: after stage select, a skip, or a save that loaded late. */
export const relocated = new Signal<[player: Player]>();
/** Fires when a player has got to a new stage on foot, with the order that their save held before. */
export const stageReached = new Signal<[player: Player, stage: number, fromOrder: number | undefined]>();
/** Fires for each touch of the first pad by a player who has got no further. */
export const startTouched = new Signal<[player: Player]>();
export const stageSelected = new Signal<[player: Player]>();
