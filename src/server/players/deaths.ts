import { Signal } from "shared/util/signal";

/** In the lobby the stage is 0. The cause is the hazard, if one killed them. */
export const died = new Signal<[player: Player, stage: number, course: string, cause: Instance | undefined]>();

/** The hazard that took the last of each humanoid's health. */
export const killers = new WeakMap<Humanoid, Instance>();
