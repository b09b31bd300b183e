import { checkAnchored, checkTouchable, courseKey, courseNameOf, problemWith, readCoin, Tag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";

export function checkCoins(survey: Survey): void {
	const firstWith = new Map<string, Instance>();
	for (const instance of survey.tagged(Tag.coin)) {
		const coin = readCoin(instance, survey.report);
		if (!coin) continue;
		checkTouchable(instance, survey.report);
		checkAnchored(instance, survey.report);

		// Each course remembers its own coins.
		const key = `${courseKey(courseNameOf(instance))}\n${coin.identity}`;
		const twin = firstWith.get(key);
		if (!twin) firstWith.set(key, instance);
		const rest = `has the same Id or position (${coin.identity}) as ${twin?.GetFullName()}, so only one of them pays. Move it, or give it an Id of its own.`;
		if (twin) survey.report(problemWith(instance, "duplicate-coin", rest));
	}
}
