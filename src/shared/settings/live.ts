import type { Each, Rule } from "../util/rules";
import { Signal } from "../util/signal";

type Values = Record<string, unknown>;

/** Fires when values in `config` have changed while the game runs, on the server and on each client. */
export const configChanged = new Signal();

/** The values that live ones have replaced, by the table that holds them. */
const replaced = new Map<object, Map<string, { readonly value: unknown }>>();

/**
 * Marks the rule of a setting that may change while the game runs: `setting(10, live(AMOUNT), "...")`.
 * Read such a setting from `config` each time that you use it, and on a page with `useConfig`.
 */
export function live<T extends Rule<unknown> | Each>(rule: T): T {
	return { ...rule, isLive: true };
}

/** @internal */
export function isLive(rules: object): boolean {
	return "isLive" in rules;
}

/** @internal What the code or ObbySettings gave a setting, whatever is in force now. */
export function placeValueOf(holder: object, name: string): unknown {
	const before = replaced.get(holder)?.get(name);
	return before ? before.value : (holder as Values)[name];
}

/** @internal Puts a value in force. With none, the place's own comes back. */
export function setLiveValue(holder: object, name: string, value: unknown): void {
	const placeValue = placeValueOf(holder, name);
	const before = replaced.get(holder) ?? new Map<string, { readonly value: unknown }>();
	replaced.set(holder, before);
	if (value === undefined) before.delete(name);
	else before.set(name, { value: placeValue });
	(holder as Values)[name] = value ?? placeValue;
}

/** Whether a buyer saw the price that is in force. One whose request names no price is taken to know the place's own. */
export function isPriceAsShown(item: { readonly price: number }, shownPrice?: number): boolean {
	return item.price === (shownPrice ?? placeValueOf(item, "price"));
}
