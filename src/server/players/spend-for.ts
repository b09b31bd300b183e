import type { SaveData } from "shared/save-fields";
import { isSaveWorking } from "shared/saves/status";
import { saves } from "../saves";
import type { ChangeOf } from "../saves/record/changes";
import type { SpendOptions } from "../saves/record/spend";

const busy = new Set<Player>();

/**
 * A spend that a player asked for. It costs a request, so it is made only if saving works, their last one is through,
 * and it would succeed on what the server knows now. Yields, and says whether it was stored.
 */
export function spendFor(
	player: Player,
	decide: (data: SaveData) => Array<ChangeOf<SaveData>> | undefined,
	options?: SpendOptions,
): boolean {
	if (busy.has(player) || !isSaveWorking(saves.status(player)) || !decide(saves.read(player))) return false;
	busy.add(player);
	const { ok } = saves.spend(player, decide, options);
	busy.delete(player);
	return ok;
}
