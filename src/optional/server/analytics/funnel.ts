const MOST_STEPS = 100;

/** Roblox's funnels have at most 100 steps. On a longer course, stages share them; the start and the finish keep their own. */
export function funnelStep(stage: number, stages: number): number {
	if (stages <= MOST_STEPS || stage === 1) return stage;
	return stage === stages ? MOST_STEPS : 2 + math.floor(((stage - 2) * (MOST_STEPS - 2)) / (stages - 2));
}

/** The first stage of a step. Earlier releases named the step by it. */
export function firstStageOf(stage: number, stages: number): number {
	return stage > 1 && funnelStep(stage - 1, stages) === funnelStep(stage, stages)
		? firstStageOf(stage - 1, stages)
		: stage;
}

/**
 * The orders at which the funnel's steps begin. A pad that was put in between two others, as 2.5 is, shares the step of
 * the pad before it, so that no later step changes its number.
 * @internal
 */
export function stepOrders(orders: number[]): number[] {
	const last = orders.size() - 1;
	const whole = orders.filter((order, index) => order % 1 === 0 || index === 0 || index === last);
	// A course that is numbered 1.1, 1.2 and so on would be left with hardly any steps.
	const counted = whole.size() * 2 > orders.size() ? whole : orders;
	const stepAt = (index: number): number => funnelStep(index + 1, counted.size());
	return counted.filter((_, index) => index === 0 || stepAt(index) > stepAt(index - 1));
}
