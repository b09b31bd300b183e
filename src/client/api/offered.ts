// What the core and the features offer to a maker's LocalScripts. Keep the types in Obby.luau in step.
import { effect, root } from "@rbxts/vide";
import { addCall } from "shared/util/luau-call";
import type { Signal } from "shared/util/signal";

/** @internal */
export const members: Record<string, unknown> = {};
/** @internal Each is in a box, as it may be missing. */
export const values = new Map<string, { readonly value: unknown }>();
/** @internal */
export const valuesChanged = new Instance("BindableEvent");

/** Offers something that the HUD shows to `Obby.Get` and `Obby.Watch`. `read` must rest on Vide sources. */
export function offerValue(name: string, read: () => unknown): void {
	function refresh(): void {
		values.set(name, { value: read() });
		// Later, so that a maker's code runs outside of Vide's update, and sees all that has changed together.
		task.defer(() => valuesChanged.Fire());
	}
	root(() => effect(refresh));
}

const gameScript = new Instance("BindableFunction");
gameScript.OnInvoke = (work: () => void) => work();

/** @internal What a call connects or delays ends with the script that made it. So the game's own script makes it. */
export function callAsGame(
	call: (...args: unknown[]) => unknown,
	first?: unknown,
	second?: unknown,
	third?: unknown,
): unknown {
	let [ran, result]: [boolean, unknown] = [false, undefined];
	gameScript.Invoke(() => {
		[ran, result] = pcall(call, first, second, third);
	});
	return ran ? result : error(result, 0);
}

/** @internal For a call whose work is meant to end with the maker's script. */
export function offerCallAsCaller(usage: string, call: Callback): void {
	addCall(members, usage.split("(")[0], `Obby.${usage}`, call);
}

/** Offers something that the HUD does. `usage`, such as "SelectStage(stage)", names it and begins its errors. */
export function offerCall(usage: string, call: Callback): void {
	offerCallAsCaller(usage, (first: unknown, second: unknown, third: unknown) => callAsGame(call, first, second, third));
}

/** As one of Roblox's own events, whose connections end with their script. A script in StarterGui ends with each life. */
export function offerEvent<Args extends unknown[]>(name: string, signal: Signal<Args>): void {
	const event = new Instance("BindableEvent");
	signal.connect((...args) => event.Fire(...args));
	members[name] = event.Event;
}
