import { publicKeys } from "optional/shared/live/keys";
import { remotes } from "shared/remotes";
import { configChanged, setLiveValue } from "shared/settings/live";

/** Keeps this client's `config` in step with the server's. */
export function startLive(): void {
	remotes.liveValues.listen((values) => {
		for (const { key, holder, name } of publicKeys()) setLiveValue(holder, name, values.get(key));
		configChanged.fire();
	});
}
