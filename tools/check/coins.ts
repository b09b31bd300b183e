import { checkAnchored, checkTouchable, courseKey, courseNameOf, problemWith, readCoin, Tag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { breath } from "tools/util/breath";

/** Each coin is checked once: all of them, or those that are new. */
export function checkCoins(survey: Survey, coins = survey.tagged(Tag.coin)): void {
	for (const instance of coins) {
		breath.take();
		const coin = readCoin(instance, survey.report);
		if (!coin) continue;
		checkTouchable(instance, survey.report);
		checkAnchored(instance, survey.report);

		// Each course remembers its own coins.
		const key = `${courseKey(courseNameOf(instance))}\n${coin.identity}`;
		const twin = survey.coins.get(key);
		if (!twin) survey.coins.set(key, instance);
		const rest = `has the same Id or position (${coin.identity}) as ${twin?.GetFullName()}, so only one of them pays. Move it, or give it an Id of its own.`;
		if (twin) survey.report(problemWith(instance, "duplicate-coin", rest));
	}
}
