import type { SaveData } from "shared/save-fields";
import { Signal } from "shared/util/signal";
import { saves } from "../saves";

/** It is asked again with the real save for a coin that was taken before the load, so read the save from `data`. */
type Multiplier = (player: Player, data: SaveData) => number;

const multipliers: Multiplier[] = [];
const everyonesFactors = new Map<string, number>();
const playersFactors = new WeakMap<Player, Map<string, number>>();

/** Fires after a player gained coins, or with a negative amount spent them. */
export const coinsMoved = new Signal<
	[player: Player, amount: number, kind: Enum.AnalyticsEconomyTransactionType, item: string]
>();

/** Fires when a player has picked up a coin of the course, with what it was worth to them. */
export const coinTaken = new Signal<[player: Player, coin: Instance, worth: number]>();

/** Makes the coins on the course worth more to some players. */
export function addCoinMultiplier(multiplier: Multiplier): void {
	multipliers.push(multiplier);
}

/** A name has one factor at a time, and a player's own counts in place of everyone's. */
export function setCoinMultiplier(name: string, factor: number, player?: Player): void {
	if (player && !playersFactors.has(player)) playersFactors.set(player, new Map());
	(player ? playersFactors.get(player)! : everyonesFactors).set(name, factor);
}

addCoinMultiplier((player) => {
	const factors = table.clone(everyonesFactors);
	playersFactors.get(player)?.forEach((factor, name) => factors.set(name, factor));
	return [...factors].reduce((product, [, factor]) => product * factor, 1);
});

export function worthTo(player: Player, value: number, data = saves.read(player)): number {
	return math.round(multipliers.reduce((worth, multiplier) => worth * multiplier(player, data), value));
}
