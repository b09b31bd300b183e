import { Janitor } from "@rbxts/janitor";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { watchTagged } from "shared/util/watch-tagged";
import { save } from "../saves";
import { hide } from "./hide";

/** Hides the coins that this player has taken. Everyone else still sees them. */
export function startCoins(): void {
	const refreshers = new Set<() => void>();
	save.watch("TakenCoins", () => refreshers.forEach((refresh) => refresh()));

	// This runs again each time that a coin streams back in, which undoes a client's edits.
	watchTagged(Tag.coin, (coin, janitor) => {
		const hidden = janitor.Add(new Janitor());
		let wasTaken = false;

		function refresh(): void {
			const isTaken = save.read("TakenCoins").has(tostring(coin.GetAttribute(Stamp.coinIdentity)));
			if (isTaken === wasTaken) return;
			wasTaken = isTaken;
			if (isTaken) hide(coin, hidden);
			else hidden.Cleanup();
		}

		refresh();
		refreshers.add(refresh);
		janitor.Add(() => refreshers.delete(refresh));
		janitor.Add(coin.GetAttributeChangedSignal(Stamp.coinIdentity).Connect(refresh));
	});
}
