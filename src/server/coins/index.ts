import { readCoin } from "shared/course/coin";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { checkTouchable } from "shared/course/touchable";
import { watchTagged } from "shared/util/watch-tagged";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onBodyTouch } from "../players/touches";
import { add, once, saves } from "../saves";
import { coinsMoved, worthTo } from "./economy";

export function startCoins(): void {
	watchTagged(Tag.coin, (instance, janitor) => {
		const coin = readCoin(instance, reportProblem);
		if (!coin) return;
		makeAtomic(instance);
		checkTouchable(instance, reportProblem);
		instance.SetAttribute(Stamp.coinIdentity, coin.identity);

		// With `once`, a coin pays one time, however many visits or servers report it.
		onBodyTouch(instance, janitor, (player) => {
			if (saves.read(player).TakenCoins.has(coin.identity)) return;
			const worth = worthTo(player, coin.value);
			const { ok } = saves.change(player, once("TakenCoins", coin.identity), add("Coins", worth));
			if (ok) coinsMoved.fire(player, worth, Enum.AnalyticsEconomyTransactionType.Gameplay, "coin");
		});
	});
}
