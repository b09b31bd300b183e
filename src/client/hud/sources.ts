import type { t } from "@rbxts/t";
import { cleanup, source } from "@rbxts/vide";
import type { SaveData } from "shared/save-fields";
import { save } from "../saves";

/** An attribute as a Vide source. */
export function useAttribute<T>(instance: Instance, name: string, check: t.check<T>, fallback: T): () => T {
	function read(): T {
		const value: unknown = instance.GetAttribute(name);
		return check(value) ? value : fallback;
	}
	const state = source(read());
	cleanup(instance.GetAttributeChangedSignal(name).Connect(() => state(read())));
	return state;
}

/** A field of the player's save as a Vide source. */
export function useSaved<Name extends keyof SaveData>(field: Name): () => SaveData[Name] {
	const state = source(save.read(field));
	cleanup(save.watch(field, state));
	return state;
}
