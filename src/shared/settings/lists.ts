// In "1,500" and "1 500", the mark may part two items, or the thousands of one.
import type { Rule } from "../util/rules";
import { inPlainCharacters, isAddress, matches, takesFractionsNear, wantsId } from "./numbers";

interface Word {
	readonly text: string;
	/** What stands between it and the word before. */
	readonly gap: string;
}

/** Words that could be one number. Most runs are a single word. */
type Run = Word[];

function wordsIn(text: string): Word[] {
	const words: Word[] = [];
	for (const [gap, word] of text.gmatch("([,;%s]*)([^,;%s]+)")) {
		words.push({ text: word as string, gap: words.isEmpty() ? "" : (gap as string) });
	}
	return words;
}

function startsWithZero({ text }: Word): boolean {
	return matches(text, "^0%d%d$");
}

function canJoin(run: Run, { text, gap }: Word): boolean {
	const isMark = gap === "," || gap === " ";
	const isGroup = matches(text, "^%d%d%d$") || matches(text, "^%d%d%d%.%d%d?$");
	return isMark && isGroup && matches(run[0].text, "^%-?[1-9]%d?%d?$");
}

function runsOf(words: Word[]): Run[] {
	const runs: Run[] = [];
	for (const word of words) {
		const last = runs[runs.size() - 1] as Run | undefined;
		if (last && canJoin(last, word)) last.push(word);
		else runs.push([word]);
	}
	return runs;
}

/** Whether the list shows that its writer marks thousands so: by "1,000", or by two numbers like "1,500". */
function marksThousandsWith(mark: string, runs: Run[], rule: Rule<unknown>): boolean {
	const marked = runs.filter((run) => run.size() > 1 && run[1].gap === mark);
	const likely = marked.filter((run) => run[0].text.size() === 1 || (wantsId(rule) && run.size() > 2));
	return marked.some((run) => run.some(startsWithZero)) || likely.size() >= 2;
}

function judge(run: Run, runs: Run[], rule: Rule<unknown>): "one" | "several" | "unclear" {
	if (run.size() === 1) return "one";
	const mark = run[1].gap;
	if (run.some(({ gap }, index) => index > 0 && gap !== mark)) return "unclear";
	const alsoPartsItems = runs.some(([first]) => first.gap === mark);
	const endsInZeros = startsWithZero(run[run.size() - 1]);
	if (run.size() === 2 && endsInZeros) return "one";

	if (marksThousandsWith(mark, runs, rule)) {
		// "1,000,500" may be 1,000 and 500.
		const isWhole = run.size() === 2 || endsInZeros || wantsId(rule);
		return isWhole && !alsoPartsItems ? "one" : "unclear";
	}
	if (wantsId(rule)) return "unclear";
	// An id of millions is usual, but an amount is not: "5,100,200" is three.
	if (runs.size() === 1) return run.size() > 2 ? "several" : "unclear";

	// "5,10,100" is three as well, but "500,1,500" may be two.
	const before = runs[runs.indexOf(run) - 1] as Run | undefined;
	const falls = before !== undefined && (tonumber(before[before.size() - 1].text) ?? 0) > tonumber(run[0].text)!;
	return alsoPartsItems && !falls ? "several" : "unclear";
}

/** If the word at `index` may be the end of the one before it for another reason than thousands, the two as one. */
function otherJoinAt(index: number, words: Word[], isJoined: boolean, rule: Rule<unknown>): string | undefined {
	const before = words[index - 1];
	const { text, gap } = words[index];
	// As in "1, 000" and "1,00,000".
	if (startsWithZero(words[index]) && !isJoined) return before.text + text;
	if (gap !== ",") return undefined;
	if (isAddress(before.text) && matches(before.text, "[?#]") && !isAddress(text)) return `${before.text},${text}`;

	const isPair = before.gap !== "," && (words[index + 1] as Word | undefined)?.gap !== ",";
	if (!isPair || wantsId(rule) || !matches(`${before.text},${text}`, "^%-?%d+,%d+$")) return undefined;
	if (isJoined) return undefined;
	// Those who write decimal commas part their lists with semicolons.
	const hasSemicolons = words.some((word) => matches(word.gap, ";")) && text.size() <= 2;
	return hasSemicolons || takesFractionsNear(tonumber(before.text)!, rule) ? `${before.text}.${text}` : undefined;
}

/**
 * The ways to cut a text into items: one, or two if it is unclear.
 * @internal
 */
export function waysToSplit(typed: string, rule: Rule<unknown>): string[][] {
	const words = wordsIn(inPlainCharacters(typed));
	const apart = words.map(({ text }) => text);
	const runs = runsOf(words);
	const verdicts = runs.map((run) => judge(run, runs, rule));
	if (verdicts.includes("unclear")) return [runs.map((run) => run.map(({ text }) => text).join("")), apart];

	const paired: string[] = [];
	words.forEach((word, index) => {
		const { text } = word;
		const isJoined = !runs.some(([first]) => first === word);
		const joined = index > 0 ? otherJoinAt(index, words, isJoined, rule) : undefined;
		if (joined !== undefined) paired.pop();
		paired.push(joined ?? text);
	});
	if (paired.size() < words.size()) return [paired, apart];

	const items: string[] = [];
	runs.forEach((run, index) => {
		const texts = run.map(({ text }) => text);
		if (verdicts[index] === "several") texts.forEach((text) => items.push(text));
		else items.push(texts.join(run.size() > 1 ? run[1].gap : ""));
	});
	return [items];
}
