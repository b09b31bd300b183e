import { Players } from "@rbxts/services";
import type { t } from "@rbxts/t";
import { cleanup, source } from "@rbxts/vide";
import type { SaveData } from "shared/save-fields";
import { isSaveStatus, SAVE_STATUS, type SaveStatus } from "shared/saves/status";
import { save } from "../saves";

function useSignal<T>(signal: RBXScriptSignal, read: () => T): () => T {
	const state = source(read());
	cleanup(signal.Connect(() => state(read())));
	return state;
}

/** An attribute as a Vide source. */
export function useAttribute<T>(instance: Instance, name: string, check: t.check<T>, fallback: T): () => T {
	return useSignal(instance.GetAttributeChangedSignal(name), () => {
		const value: unknown = instance.GetAttribute(name);
		return check(value) ? value : fallback;
	});
}

/** A field of the player's save as a Vide source. */
export function useSaved<Name extends keyof SaveData>(field: Name): () => SaveData[Name] {
	const state = source(save.read(field));
	cleanup(save.watch(field, state));
	return state;
}

export function useSaveStatus(): () => SaveStatus {
	return useAttribute(Players.LocalPlayer, SAVE_STATUS, isSaveStatus, "loading");
}
