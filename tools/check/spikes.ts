/** How many stages on each side count as around one. */
const AROUND = 3;
const LEAST_AROUND = 3;
/** By this share of tries, a spike fails more often than the stages around it. */
const RISE = 0.3;

/** Whether a stage is far harder than the mean on either side of it. Stages with no rating are left out. */
export function isSpike(difficultyOf: (stage: number) => number | undefined, stage: number): boolean {
	const side = (way: number): number[] =>
		table.create(AROUND, 0).mapFiltered((_, index) => difficultyOf(stage + way * (index + 1)));
	const [own, sides] = [difficultyOf(stage), [side(-1), side(1)]];
	if (own === undefined || sides[0].size() + sides[1].size() < LEAST_AROUND) return false;
	const means = sides.map((some) => some.reduce((sum, one) => sum + one, 0) / math.max(1, some.size()));
	return own - math.max(...means) >= RISE;
}
