import { demand } from "shared/util/luau-call";
import { numberFrom } from "shared/util/rules";
import { setCoinMultiplier } from "../coins/economy";
import { watchPass } from "../players/passes";
import { needFunction, needWhole } from "./arguments";
import { whenCounted } from "./drafts";

const FACTOR = numberFrom(0, 1000);

/** @internal */
export function onPass(passId: unknown, onOwner: unknown): void {
	needWhole(passId, "the pass's id", 0);
	needFunction(onOwner);
	watchPass(passId, (player) => onOwner(player));
}

/** @internal */
export function multiplyCoins(name: unknown, factor: unknown, player: unknown): void {
	demand(typeIs(name, "string"), 'it needs a name first, such as "weekend"', name);
	demand(FACTOR.check(factor), `the factor must be ${FACTOR.wants}`, factor);
	const isPlayer = typeIs(player, "Instance") && player.IsA("Player");
	demand(player === undefined || isPlayer, "the third argument must be a Player, or left out", player);
	whenCounted(() => setCoinMultiplier(name, factor, player as Player | undefined));
}
