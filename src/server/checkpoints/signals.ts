import { Signal } from "shared/util/signal";
import type { Cause, Progress } from "./player-progress";

/** Fires whenever a player's course or stage may have changed, with the cause, and the order that they had before. */
export const progressChanged = new Signal<[progress: Progress, cause: Cause, fromOrder: number | undefined]>();
/** Fires when the pad that a player respawns on may have changed. */
export const padChanged = new Signal<[player: Player]>();
/** Fires when a player must be moved to their pad: after a portal, stage select, a skip, or a save that loaded late. */
export const relocated = new Signal<[player: Player]>();
/** Fires when a player has got to a new stage on foot, with the order that they had before. */
export const stageReached = new Signal<
	[player: Player, stage: number, fromOrder: number | undefined, course: string]
>();
/** Fires for each touch of the first pad by a player who has got no further. */
export const startTouched = new Signal<[player: Player]>();
export const stageSelected = new Signal<[player: Player]>();
/** Fires once a skip is stored, with the stage that was skipped and how it was paid for, such as "Free". */
export const stageSkipped = new Signal<[player: Player, stage: number, course: string, payment: string]>();
