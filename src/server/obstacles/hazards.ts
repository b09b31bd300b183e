import { isJudgedByClient } from "shared/obstacles/contact";
import { behaviourOf } from "shared/obstacles/obstacle";
import { obstacles } from "shared/obstacles/watch";
import { remotes } from "shared/remotes";
import { livingBody } from "shared/util/body";
import { onPlayer } from "../players/lifecycle";

/** One hit is a burst of touches. */
const SECONDS_BETWEEN_HITS = 0.5;

const hurtAt = new Map<Player, number>();

function hurt(player: Player, part: BasePart, isClientsReport: boolean): void {
	const humanoid = livingBody(player)?.humanoid;
	const behaviour = humanoid && behaviourOf(part, obstacles);
	if (!humanoid || !behaviour?.harm || isJudgedByClient(behaviour) !== isClientsReport) return;

	const { damage } = behaviour.harm;
	if (damage < humanoid.MaxHealth && os.clock() - (hurtAt.get(player) ?? -math.huge) < SECONDS_BETWEEN_HITS) return;
	hurtAt.set(player, os.clock());
	// Not TakeDamage, which a spawn's force field would stop.
	humanoid.Health = math.max(0, humanoid.Health - damage);
}

export function onHazardTouched(player: Player, part: BasePart): void {
	hurt(player, part, false);
}

export function startHazards(): void {
	onPlayer((player, janitor) => janitor.Add(() => hurtAt.delete(player)));
	// A false report harms only the one who sends it.
	remotes.hazardHit.listen((player, part) => hurt(player, part, true));
}
