import { checkAnchored, checkTouchable, problemWith, readCoin, Tag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";

export function checkCoins(survey: Survey): void {
	const firstWith = new Map<string, Instance>();
	for (const instance of survey.tagged(Tag.coin)) {
		const coin = readCoin(instance, survey.report);
		if (!coin) continue;
		checkTouchable(instance, survey.report);
		checkAnchored(instance, survey.report);

		const twin = firstWith.get(coin.identity);
		if (!twin) firstWith.set(coin.identity, instance);
		const rest = `has the same Id or position (${coin.identity}) as ${twin?.GetFullName()}, so only one of them pays. Move it, or give it an Id of its own.`;
		if (twin) survey.report(problemWith(instance, "duplicate-coin", rest));
	}
}
