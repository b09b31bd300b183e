// What a player's runs have come to. One feature writes each of these, and the others ask here.
import type { Janitor } from "@rbxts/janitor";
import type { SaveData } from "shared/save-fields";
import { Signal } from "shared/util/signal";
import { saves } from "../saves";

/** Fires when a run has beaten its player's best time. A best time that is loaded or restored does not fire it. */
export const recordSet = new Signal<[player: Player, seconds: number]>();

/** Which run the player is on. The first is 1. */
export function runNumberIn({ Rebirths }: SaveData): number {
	return Rebirths + 1;
}

/** The highest order reached in any run that has ended. */
export function furthestEarlierOrderIn({ Furthest }: SaveData): number | undefined {
	return Furthest;
}

/** The wins, without those that came too fast to believe. */
export function trustedWinsIn({ Wins, RushedWins }: SaveData): number {
	return Wins - RushedWins;
}

/** Calls back now, and whenever a player's wins or best times change. */
export function watchResults(player: Player, janitor: Janitor, onChange: () => void): void {
	for (const field of ["Wins", "BestSeconds", "BestTimes"] as const) janitor.Add(saves.watch(player, field, onChange));
}
