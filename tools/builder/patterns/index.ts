import type { Dice } from "tools/util/dice";
import { JUMPS } from "./jumps";
import { LESSONS, TRIALS } from "./lessons";
import type { Pattern } from "./pattern";
import { RIDES } from "./rides";
import { STAPLES } from "./staples";
import { TIMING } from "./timing";

export const PATTERNS: ReadonlyArray<Pattern> = [...JUMPS, ...RIDES, ...TIMING, ...LESSONS, ...TRIALS];

/** All that the plugin offers, from the easiest to the hardest. */
export const GALLERY: ReadonlyArray<Pattern> = [...PATTERNS, ...STAPLES].sort((a, b) =>
	a.tier === b.tier ? a.name < b.name : a.tier < b.tier,
);

/** A pattern for each leg, given its tier. A tier shows its own new patterns before it repeats any. */
export function choosePatterns(tiers: ReadonlyArray<number>, dice: Dice): Pattern[] {
	const chosen: Pattern[] = [];
	let deck: Pattern[] = [];
	tiers.forEach((tier, leg) => {
		if (deck.isEmpty() || tier !== tiers[leg - 1]) {
			const ofTiers = (from: number, to: number): Pattern[] =>
				dice.shuffle(PATTERNS.filter((pattern) => pattern.tier >= from && pattern.tier <= to));
			const legs = tiers.filter((other) => other === tier).size();
			const known = [...ofTiers(tier, tier), ...ofTiers(tier - 2, tier - 1).filter((old) => !LESSONS.includes(old))];
			deck = dice.shuffle(known.filter((_, index) => index < legs));
		}
		// The very first leg is the plainest, and no pattern comes twice in a row if that can be helped.
		const index = deck.findIndex((pattern) => (leg === 0 ? pattern === JUMPS[0] : pattern !== chosen[leg - 1]));
		const drawn = leg === 0 && index < 0 ? JUMPS[0] : deck.remove(math.max(index, 0))!;
		const untaught = drawn.lesson && !chosen.includes(drawn.lesson) ? drawn.lesson : undefined;
		if (untaught && deck.includes(untaught)) deck[deck.indexOf(untaught)] = drawn;
		chosen.push(untaught ?? drawn);
	});
	return chosen;
}
