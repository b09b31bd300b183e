import type { Janitor } from "@rbxts/janitor";
import { Players, RunService } from "@rbxts/services";
import { config } from "shared/config";
import { findImpossible } from "shared/course/impossible";
import { courseKey, courseNameOf, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { livingBody } from "shared/util/body";
import { mainPart, onTouched } from "shared/util/parts";
import { save } from "../saves";
import { play } from "../sounds";
import { prefersReducedMotion } from "../world/reduced-motion";
import { Nearby } from "../world/nearby";
import { watchTaggedParts } from "../world/watch-parts";
import { Coin } from "./coin";

/** A coin pops at once, without waiting for the server. If the server has not agreed by then, it comes back. */
const CONFIRM_SECONDS = 3;

// Coins are small, so they are not worth turning from as far as an obstacle is.
const nearby = new Nearby<Coin>(config.obstacles.drawStuds / 2);
/** By a course's key: what redraws each of its coins, and the taken coins that they were last drawn by. */
const courses = new Map<string, { readonly refreshers: Set<() => void>; taken?: ReadonlySet<string> }>();

function takenIn(course: string): ReadonlySet<string> | undefined {
	return course === courseKey(MAIN) ? save.read("TakenCoins") : save.read("ObbyCourses").get(course)?.TakenCoins;
}

function refreshChangedCourses(): void {
	for (const [course, coins] of courses) {
		if (coins.taken === takenIn(course)) continue;
		coins.taken = takenIn(course);
		coins.refreshers.forEach((refresh) => refresh());
	}
}

function follow(instance: Instance, main: BasePart, janitor: Janitor): void {
	const coin = janitor.Add(new Coin(instance, main), "restore");
	const course = courseKey(courseNameOf(instance));
	if (!courses.has(course)) courses.set(course, { refreshers: new Set(), taken: takenIn(course) });
	const { refreshers } = courses.get(course)!;
	let isAwaitingServer = false;

	function refresh(): void {
		if (!isAwaitingServer)
			coin.setTaken(takenIn(course)?.has(tostring(instance.GetAttribute(Stamp.coinIdentity))) === true);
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
	save.watch("TakenCoins", refreshChangedCourses);
	save.watch("ObbyCourses", refreshChangedCourses);
	// This runs again each time that a coin streams back in, which undoes a client's edits.
	watchTaggedParts(Tag.coin, (instance, janitor) => {
		const main = mainPart(instance);
		if (main && !findImpossible(instance)) follow(instance, main, janitor);
	});
	RunService.PreRender.Connect(() => {
		if (prefersReducedMotion()) return;
		for (const [coin] of nearby.items()) coin.draw(os.clock());
	});
}
