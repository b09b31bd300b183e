import type { Janitor } from "@rbxts/janitor";
import { isJudgedByClient } from "shared/obstacles/contact";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles } from "shared/obstacles/watch";
import { remotes } from "shared/remotes";
import { livingBody } from "shared/util/body";
import { onPlayer } from "shared/util/lifecycle";
import { partsOf } from "shared/util/parts";
import { killers } from "../players/deaths";
import { onBodyTouch } from "../players/touches";

const BITE_SECONDS = 0.5;

const nextBiteAt = new Map<Player, number>();
/** A hazard that the client judges needs no CanTouch. If it has been built without, that is no switch. */
const neverTouchable = new Set<BasePart>();

/** The tagged Part or Model that makes a part harmful. */
function hazardOf(instance: Instance): Instance {
	const harms = obstacles.get(instance)?.traits.some(({ harm }) => harm !== undefined) === true;
	return harms ? instance : hazardOf(instance.Parent!);
}

function hurt(player: Player, part: BasePart, isClientsReport: boolean): void {
	const humanoid = livingBody(player)?.humanoid;
	const behaviour = humanoid && behaviourOf(part, obstacles);
	if (!humanoid || !behaviour?.harm) return;
	const isArmed = isJudgedByClient(behaviour)
		? isClientsReport && (part.CanTouch || neverTouchable.has(part))
		: part.CanTouch;
	const [{ damage }, now, dueAt] = [behaviour.harm, os.clock(), nextBiteAt.get(player) ?? -math.huge];
	if (!isArmed || (damage < humanoid.MaxHealth && now < dueAt)) return;
	// Reports come a little after a bite is due. The beat is kept nonetheless.
	nextBiteAt.set(player, (now - dueAt < BITE_SECONDS / 2 ? math.min(dueAt, now) : now) + BITE_SECONDS);
	if (damage >= humanoid.Health) killers.set(humanoid, hazardOf(part));
	// Not TakeDamage, which a spawn's force field would stop.
	humanoid.Health = math.max(0, humanoid.Health - damage);
}

export function onHazardTouched(player: Player, part: BasePart): void {
	hurt(player, part, false);
}

export function addHazard(instance: Instance, janitor: Janitor): void {
	onBodyTouch(instance, janitor, (player, _, part) => onHazardTouched(player, part));
	for (const part of partsOf(instance).filter(({ CanTouch }) => !CanTouch)) {
		neverTouchable.add(part);
		janitor.Add(part.GetPropertyChangedSignal("CanTouch").Once(() => neverTouchable.delete(part)));
		janitor.Add(() => neverTouchable.delete(part));
	}
}

export function startHazards(): void {
	onPlayer((player, janitor) => janitor.Add(() => nextBiteAt.delete(player)));
	// Touched says nothing of a player who stands still. A false report harms only the one who sends it.
	remotes.hazardHit.listen((player, part) => hurt(player, part, true));
}
