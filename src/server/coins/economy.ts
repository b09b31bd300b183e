import { Signal } from "shared/util/signal";

type Multiplier = (player: Player) => number;

const multipliers: Multiplier[] = [];

/** Fires after a player gained coins, or with a negative amount spent them. */
export const coinsMoved = new Signal<
	[player: Player, amount: number, kind: Enum.AnalyticsEconomyTransactionType, item: string]
>();

/** Makes the coins on the course worth more to some players. */
export function addCoinMultiplier(multiplier: Multiplier): void {
	multipliers.push(multiplier);
}

export function worthTo(player: Player, value: number): number {
	return math.round(multipliers.reduce((worth, multiplier) => worth * multiplier(player), value));
}
