// Chooses many stages, so that they vary, teach before they test, and get harder as asked.
import { refuse } from "tools/util/refusal";
import type { Chain, Failure, Link } from "./chain";
import { designOf, type Wish } from "./design";
import { type Palette, TIERS } from "./parts/tiers";
import { GALLERY } from "./patterns";
import { LESSONS } from "./patterns/lessons";
import type { Pattern } from "./patterns/pattern";

/** The share of failed tries that it aims for at the hardest, and the most that it takes. More would make a spike. */
const FAILURES = { wanted: 0.12, most: 0.25, mostAtEasiest: 0.05, nearEnough: 0.04 };
/** How many proven stages it chooses from, and how many patterns it tries before it takes a stage back. */
const TRIES = { proven: 3, patterns: 10 };
/** A pattern that was as hard as is wanted now comes round again sooner, by up to so many stages. */
const HEAD_START = { stages: 50, atMiss: 0.15 };
/** Of what the last stages fell short by, so much is asked of the next. */
const CATCHING_UP = 0.5;
/** No pattern comes twice within so many stages. */
const APART = 6;
const MOST_TAKEN_BACK = 30;

export interface Series {
	readonly count: number;
	/** The difficulty of the first stage and of the last, from 0 to 1. */
	readonly from: number;
	readonly to: number;
	/** They share the stages evenly. */
	readonly palettes: ReadonlyArray<Palette>;
}

class Picker {
	readonly used: Pattern[] = [];

	private readonly lastRatings = new Map<Pattern, number>();
	private shortfall = 0;

	constructor(private readonly chain: Chain) {}

	/** Gives the reason if it could not add one. */
	addOne(wish: Wish): Failure | undefined {
		const usual = FAILURES.wanted * wish.difficulty ** 1.5;
		const most = FAILURES.mostAtEasiest + (FAILURES.most - FAILURES.mostAtEasiest) * wish.difficulty;
		const best = this.nearest(wish, math.clamp(usual + this.shortfall * CATCHING_UP, 0, most), most);
		if (typeIs(best, "string")) return best;
		const [pattern, link] = best;
		this.shortfall = math.min(this.shortfall + usual - link.difficulty!, FAILURES.most);
		this.used.push(pattern);
		this.chain.add(link);
	}

	takeBack(): void {
		this.used.pop();
		this.chain.takeBack();
	}

	private suits(pattern: Pattern, difficulty: number): boolean {
		const { used } = this;
		const isFresh = !used.includes(pattern, math.max(0, used.size() - APART));
		if (!isFresh || pattern.tier > difficulty * (TIERS.size() - 1) + 1) return false;
		if (LESSONS.includes(pattern)) return !used.includes(pattern);
		return !pattern.lesson || used.includes(pattern.lesson);
	}

	/** Those that it has not used for longest come first. */
	private candidates({ difficulty, dice }: Wish, wanted: number): Pattern[] {
		const ranks = new Map(this.used.map((pattern, index) => [pattern, index + 1] as const));
		const suited = GALLERY.filter((pattern) => this.suits(pattern, difficulty));
		for (const pattern of suited) {
			const miss = math.abs((this.lastRatings.get(pattern) ?? wanted) - wanted);
			const delay = math.min(1, miss / HEAD_START.atMiss) * HEAD_START.stages;
			ranks.set(pattern, (ranks.get(pattern) ?? 0) + delay + dice.between(0, 6));
		}
		return suited.sort((a, b) => ranks.get(a)! < ranks.get(b)!).filter((_, index) => index < TRIES.patterns);
	}

	private nearest(wish: Wish, wanted: number, most: number): [Pattern, Link] | Failure {
		const missOf = ({ difficulty }: Link): number => math.abs(difficulty! - wanted);
		const proven: Array<[Pattern, Link]> = [];
		let failure: Failure = "no room";
		for (const pattern of this.candidates(wish, wanted)) {
			const link = this.chain.attempt(designOf(pattern), wish);
			if (link === "no room") continue;
			failure = "not proven";
			const rating = link === "not proven" ? 1 : link.difficulty!;
			this.lastRatings.set(pattern, rating);
			if (link === "not proven" || rating > most) continue;
			// A lesson is meant to be easy.
			if (missOf(link) <= FAILURES.nearEnough || LESSONS.includes(pattern)) return [pattern, link];
			if (proven.push([pattern, link]) === TRIES.proven) break;
		}
		return proven.sort((a, b) => missOf(a[1]) < missOf(b[1]))[0] ?? failure;
	}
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
	const picker = new Picker(chain);
	let takenBack = 0;
	while (picker.used.size() < count) {
		const index = picker.used.size();
		const difficulty = from + ((to - from) * index) / math.max(1, count - 1);
		const failure = picker.addOne({
			...wishFor(index),
			difficulty,
			palette: palettes[(index * palettes.size()).idiv(count)],
		});
		if (failure === undefined) continue;
		if (index === 0 || ++takenBack > MOST_TAKEN_BACK) refuseFor(failure);
		picker.takeBack();
	}
}
