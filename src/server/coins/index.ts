import { config } from "shared/config";
import { readCoin } from "shared/course/coin";
import { courseNameOf } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { checkTouchable } from "shared/course/touchable";
import { mainPart } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { makeAtomic } from "../course/atomic";
import { reportProblem } from "../course/problems";
import { onBodyTouch } from "../players/touches";
import { courseSaveIn, inCourse } from "../runs/course-save";
import { add, once, saves } from "../saves";
import { addCoinMultiplier, coinsMoved, coinTaken, worthTo } from "./economy";
import { trackIdentity } from "./identity";

function pay(player: Player, instance: Instance): void {
	const identity = instance.GetAttribute(Stamp.coinIdentity) as string;
	const course = courseNameOf(instance);
	if (courseSaveIn(saves.read(player), course).TakenCoins.has(identity)) return;
	const value = readCoin(instance, reportProblem)?.value ?? 0;
	// With `once`, a coin pays one time, however many visits or servers report it.
	const { ok } = saves.derive(player, (data) => [
		...inCourse(course, once("TakenCoins", identity)),
		add("Coins", worthTo(player, value, data)),
	]);
	if (!ok) return;
	coinsMoved.fire(player, worthTo(player, value), Enum.AnalyticsEconomyTransactionType.Gameplay, "coin");
	coinTaken.fire(player, instance, worthTo(player, value));
}

export function startCoins(): void {
	addCoinMultiplier(() => config.coins.multiplier);
	let hasStarted = false;
	watchTagged(Tag.coin, (instance, janitor) => {
		const main = readCoin(instance, reportProblem) && mainPart(instance);
		if (!main) return;
		makeAtomic(instance);
		checkTouchable(instance, reportProblem);
		trackIdentity(instance, main, janitor, !hasStarted);
		onBodyTouch(instance, janitor, (player) => pay(player, instance));
	});
	hasStarted = true;
}
