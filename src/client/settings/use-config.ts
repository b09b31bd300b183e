import { source } from "@rbxts/vide";
import { configChanged } from "shared/settings/live";

const changes = source(0);
configChanged.connect(() => changes(changes() + 1));

/** A live setting as a Vide source: `useConfig(() => config.daily.coins)`. */
export function useConfig<T>(read: () => T): () => T {
	return () => {
		changes();
		return read();
	};
}
