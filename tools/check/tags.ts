import { findAttribute, hasTag, kinds, ORDER, problemWith, Tag } from "shared/for-tools";
import { breath } from "tools/util/breath";
import type { Survey } from "tools/bot/survey";

const KNOWN = [
	Tag.checkpoint,
	Tag.coin,
	Tag.leaderboard,
	Tag.lobbySpawn,
	Tag.portal,
	Tag.passDoor,
	...kinds.map(({ tag }) => tag),
];

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function editsBetween(a: string, b: string): number {
	const rows: number[][] = [];
	for (const i of $range(0, a.size())) {
		rows[i] = [];
		for (const j of $range(0, b.size())) {
			const isSwap = i > 1 && j > 1 && a.sub(i - 1, i) === b.sub(j - 1, j).reverse();
			const change = i > 0 && j > 0 ? rows[i - 1][j - 1] + (a.sub(i, i) === b.sub(j, j) ? 0 : 1) : i + j;
			rows[i][j] =
				i * j === 0
					? change
					: math.min(change, rows[i - 1][j] + 1, rows[i][j - 1] + 1, isSwap ? rows[i - 2][j - 2] + 1 : math.huge);
		}
	}
	return rows[a.size()][b.size()];
}

/** The tag that was probably meant. Short tags have too many honest neighbours ("Hill", "Cover") to allow a change of first letter. */
export function meantTag(typed: string): string | undefined {
	if (KNOWN.some((tag) => tag.lower() === typed)) return undefined;
	const [plain] = typed.lower().gsub("[^%w]", "");
	for (const tag of KNOWN) {
		const known = tag.lower();

		const isShort = known.size() < 8;
		if (math.abs(plain.size() - known.size()) > 2 || (isShort && plain.sub(1, 1) !== known.sub(1, 1))) continue;
		if (editsBetween(plain, known) <= (isShort ? 1 : 2)) return tag;
	}
}

export function checkTags(survey: Survey): void {
	for (const typed of survey.tagNames()) {
		const meant = meantTag(typed);
		for (const instance of meant === undefined ? [] : survey.tagged(typed)) {
			if (hasTag(instance, meant!)) continue;
			const spelling = instance.GetTags().find((tag) => tag.lower() === typed);
			survey.report(
				problemWith(instance, "near-miss-tag", `has the tag "${spelling}", which does nothing. Did you mean ${meant}?`),
			);
		}
	}
	for (const instance of survey.everything) {
		breath.take();
		const looksLikePad =
			instance.Name.lower().match("^check ?point")[0] !== undefined && findAttribute(instance, ORDER) !== undefined;
		if (looksLikePad && instance.GetTags().isEmpty()) {
			survey.report(
				problemWith(instance, "untagged-pad", "has an Order but no tag, so it is no stage. Tag it Checkpoint."),
			);
		}
	}
}
