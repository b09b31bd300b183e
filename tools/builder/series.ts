// Chooses many stages, so that they vary, teach before they test, and get harder as asked.
import { refuse } from "tools/util/refusal";
import type { Chain, Failure, Link } from "./chain";
import { designOf, type Wish } from "./design";
import { type Palette, TIERS } from "./parts/tiers";
import { GALLERY } from "./patterns";
import { LESSONS } from "./patterns/lessons";
import type { Pattern } from "./patterns/pattern";

/** The share of failed tries that it aims for at the hardest, and the most that it takes. More would make a spike. */
const FAILURES = { wanted: 0.18, most: 0.29, mostAtEasiest: 0.05 };
/** How many proven stages it chooses from, and how many patterns it tries before it takes a stage back. */
const TRIES = { proven: 3, patterns: 10 };
const NEAR_ENOUGH = 0.04;
const MOST_TAKEN_BACK = 30;

export interface Series {
	readonly count: number;
	/** The difficulty of the first stage and of the last, from 0 to 1. */
	readonly from: number;
	readonly to: number;
	/** They share the stages evenly. */
	readonly palettes: ReadonlyArray<Palette>;
}

/** The least used first. */
function patternsFor(difficulty: number, used: ReadonlyArray<Pattern>, { dice }: Wish): Pattern[] {
	const tier = difficulty * (TIERS.size() - 1);
	function suits(pattern: Pattern): boolean {
		if (pattern === used[used.size() - 1] || pattern.tier > tier + 1) return false;
		if (LESSONS.includes(pattern)) return !used.includes(pattern);
		return pattern.tier >= tier - 3 && (!pattern.lesson || used.includes(pattern.lesson));
	}
	const suited = GALLERY.filter(suits);
	const lastUse = new Map(used.map((pattern, index) => [pattern, index + 1] as const));
	const ranks = new Map(suited.map((pattern) => [pattern, (lastUse.get(pattern) ?? 0) + dice.between(0, 6)] as const));
	return suited.sort((a, b) => ranks.get(a)! < ranks.get(b)!).filter((_, index) => index < TRIES.patterns);
}

function bestLink(chain: Chain, patterns: ReadonlyArray<Pattern>, wish: Wish): [Pattern, Link] | Failure {
	const wanted = FAILURES.wanted * wish.difficulty ** 1.5;
	const most = FAILURES.mostAtEasiest + (FAILURES.most - FAILURES.mostAtEasiest) * wish.difficulty;
	const missOf = ({ difficulty }: Link): number => math.abs(difficulty! - wanted);
	const proven: Array<[Pattern, Link]> = [];
	let failure: Failure = "no room";
	for (const pattern of patterns) {
		const link = chain.attempt(designOf(pattern), wish);
		if (link === "no room") continue;
		failure = "not proven";
		if (link === "not proven" || link.difficulty! > most) continue;
		// A lesson is meant to be easy.
		if (missOf(link) <= NEAR_ENOUGH || LESSONS.includes(pattern)) return [pattern, link];
		if (proven.push([pattern, link]) === TRIES.proven) break;
	}
	return proven.sort((a, b) => missOf(a[1]) < missOf(b[1]))[0] ?? failure;
}

export function refuseFor(failure: Failure): never {
	return refuse(
		failure === "no room"
			? "There is no room for it. Move what is in the way, or try another turn or shape."
			: "The bot cannot make it with this place's gravity, speed and jump. Try an easier stage, or bring those nearer to the usual.",
	);
}

/** `wishFor` gives all but the difficulty and the palette of each stage, by its index. */
export function laySeries(
	chain: Chain,
	{ count, from, to, palettes }: Series,
	wishFor: (index: number) => Omit<Wish, "difficulty" | "palette">,
): void {
	const used: Pattern[] = [];
	let takenBack = 0;
	while (used.size() < count) {
		const index = used.size();
		const difficulty = from + ((to - from) * index) / math.max(1, count - 1);
		const wish = { ...wishFor(index), difficulty, palette: palettes[(index * palettes.size()).idiv(count)] };
		const best = bestLink(chain, patternsFor(difficulty, used, wish), wish);
		if (typeIs(best, "string")) {
			if (index === 0 || best === "not proven" || ++takenBack > MOST_TAKEN_BACK) refuseFor(best);
			used.pop();
			chain.takeBack();
		} else {
			used.push(best[0]);
			chain.add(best[1]);
		}
	}
}
