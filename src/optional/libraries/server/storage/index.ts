import { store } from "server/saves";
import { type Changed, changeShared } from "./shared-value";
import { SideValue } from "./side-values";

type Eraser = (userId: number) => string | undefined;

/** All that holds a player's data beside their save, by name. An eraser yields, and gives the reason if it failed. */
export const erasers = new Map<string, Eraser>();

/** Things that still hold a player after an erasure, because they are not this game's to write. They yield. */
export const leftovers: Array<(userId: number) => string[]> = [];

/** @internal A side value that is not among the erasers. Its owner must erase it. */
export function unlistedSideValue(name: string): SideValue {
	return new SideValue(
		store.context.requests,
		name,
		(write, userId) => store.outlast(write, userId),
		(userId) => store.waitForSideWrites(userId),
	);
}

/** Declares a side value. Erasing a player erases it too. */
export function sideValue(name: string): SideValue {
	const value = unlistedSideValue(name);
	erasers.set(name, (userId) => value.erase(userId));
	return value;
}

export function changeSharedValue<T>(name: string, change: (value: T | undefined) => T | undefined): Changed<T> {
	return changeShared(store.context.requests, name, change);
}
