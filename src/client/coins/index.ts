import type { Janitor } from "@rbxts/janitor";
import { Players, RunService } from "@rbxts/services";
import { config } from "shared/config";
import { findImpossible } from "shared/course/impossible";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { livingBody } from "shared/util/body";
import { mainPart, onTouched } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { save } from "../saves";
import { play } from "../sounds";
import { prefersReducedMotion } from "../world/reduced-motion";
import { Nearby } from "../world/nearby";
import { Coin } from "./coin";

/** A coin pops at once, without waiting for the server. If the server has not agreed by then, it comes back. */
const CONFIRM_SECONDS = 3;

// Coins are small, so they are not worth turning from as far as an obstacle is.
const nearby = new Nearby<Coin>(config.obstacles.drawStuds / 2);
const refreshers = new Set<() => void>();

function follow(instance: Instance, main: BasePart, janitor: Janitor): void {
	const coin = janitor.Add(new Coin(instance, main), "restore");
	let isAwaitingServer = false;

	function refresh(): void {
		if (!isAwaitingServer)
			coin.setTaken(save.read("TakenCoins").has(tostring(instance.GetAttribute(Stamp.coinIdentity))));
	}

	onTouched(instance, janitor, (_, hit) => {
		if (!coin.isThere() || hit.Parent !== livingBody(Players.LocalPlayer)?.character) return;
		isAwaitingServer = true;
		coin.pop();
		play("coin");
		task.wait(CONFIRM_SECONDS);
		isAwaitingServer = false;
		if (refreshers.has(refresh)) refresh();
	});

	refresh();
	refreshers.add(refresh);
	nearby.add(coin);
	janitor.Add(instance.GetAttributeChangedSignal(Stamp.coinIdentity).Connect(refresh));
	janitor.Add(
		main.GetAttributeChangedSignal(Stamp.coinHome).Connect(() => {
			coin.moveTo(main.GetAttribute(Stamp.coinHome) as Vector3);
			nearby.add(coin);
		}),
	);
	janitor.Add(() => {
		refreshers.delete(refresh);
		nearby.remove(coin);
	});
}

/** Spins the coins, and hides those that this player has taken. Everyone else still sees them. */
export function startCoins(): void {
	save.watch("TakenCoins", () => refreshers.forEach((refresh) => refresh()));
	// This runs again each time that a coin streams back in, which undoes a client's edits.
	watchTagged(Tag.coin, (instance, janitor) => {
		const main = mainPart(instance);
		if (main && !findImpossible(instance)) follow(instance, main, janitor);
	});
	RunService.PreRender.Connect(() => {
		if (prefersReducedMotion()) return;
		for (const [coin] of nearby.items()) coin.draw(os.clock());
	});
}
