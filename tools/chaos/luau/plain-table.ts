import type { Guest } from "tools/engine/guest";

/** SpendCoins takes 1, and all else moves coins by thousands. So the last three digits count its payments. */
export const FIRST_COINS = 50_999;

/** What a deed did to the save, as its script tells it. */
export interface Effect {
	readonly adds?: Record<string, number>;
	readonly sets?: Record<string, unknown>;
	readonly pet?: string;
	readonly sold?: string;
	/** A plain Set, which is dropped if its player has left and the field has been set since. */
	readonly givesWay?: boolean;
}

/** One thing that a maker's script was asked to do. */
export interface Deed {
	readonly id: string;
	readonly kind: string;
	readonly amount: number;
	readonly visit: Guest;
	readonly askedAt: number;
	/** These three once it has run. `lock` is the one that its server last stored. */
	effect?: Effect;
	ranAt?: number;
	lock?: string;
	isPaid?: boolean;
	isGivenUp?: boolean;
}

export interface Values {
	readonly [field: string]: unknown;
	readonly Done: ReadonlySet<string>;
	readonly Coins: number;
	readonly Pets: string[];
	readonly Bag: { readonly Potions: number };
}

/** A returning player's save, which no default resembles. */
export function firstSave(): Values {
	const fields = { Gems: 70, Deaths: 500, LastGift: 1_700_000_000, Best: 900, Title: "old", GotStarter: false };
	return { ...fields, Done: new Set(), Coins: FIRST_COINS, Pets: ["cat"], Bag: { Potions: 3 } };
}

/** What a plain table would hold after these deeds, in the order that they ran. */
export function plainTableAfter(deeds: ReadonlyArray<Deed>): Values {
	const { Pets, Bag } = firstSave();
	const values: Record<string, unknown> = { ...firstSave(), ...Bag };
	for (const { effect } of deeds) {
		const { adds = {}, sets = {}, pet, sold } = effect!;
		for (const [name, amount] of pairs(adds)) values[name] = (values[name] as number) + amount;
		for (const [name, value] of pairs(sets)) values[name] = value;
		if (pet !== undefined) Pets.push(pet);
		if (sold !== undefined && Pets.includes(sold)) Pets.remove(Pets.indexOf(sold));
	}
	return { ...values, Pets, Bag: { Potions: values.Potions } } as unknown as Values;
}
