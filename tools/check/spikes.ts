/** How many stages on each side count as around one. */
const AROUND = 3;
const LEAST_AROUND = 3;
/** By this share of tries, a spike fails more often than the stages around it. */
const RISE = 0.3;

/** The mean difficulty on the harder side of a leg, if the leg is far harder than that. Legs with no rating are left out. */
export function spikeOver(difficulties: ReadonlyMap<number, number>, stage: number): number | undefined {
	const side = (way: number): number[] =>
		table.create(AROUND, 0).mapFiltered((_, index) => difficulties.get(stage + way * (index + 1)));
	const sides = [side(-1), side(1)];
	if (!difficulties.has(stage) || sides[0].size() + sides[1].size() < LEAST_AROUND) return undefined;
	const usual = math.max(...sides.map((some) => some.reduce((sum, one) => sum + one, 0) / math.max(1, some.size())));
	return difficulties.get(stage)! - usual >= RISE ? usual : undefined;
}
