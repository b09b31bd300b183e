import type { LegFinding } from "../map/scene";
import { groupBy } from "./grouping";

const BARS = "▁▂▃▄▅▆▇█";
const UNRATED = "?";
const MOST = { bars: 50, courses: 3, spikes: 3 };
/** Fewer legs make no curve. */
const LEAST_LEGS = 4;

const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** A bar for each leg, or on a long course for the hardest of several. */
function barsOf(legs: LegFinding[]): string {
	const perBar = Math.ceil(legs.length / MOST.bars);
	return groupBy(legs, ({ stage }) => String(Math.floor((stage - legs[0].stage) / perBar)))
		.map((some) => some.flatMap(({ difficulty }) => difficulty ?? []))
		.map((shares) => (shares.length === 0 ? UNRATED : BARS[Math.ceil(Math.max(...shares) * (BARS.length - 1))]))
		.join("");
}

function describeSpike({ course, stage, difficulty, hardestJump }: LegFinding): string {
	return `Spike: stage ${stage} of ${course} is far harder than those around it. ${percent(difficulty!)} of tries fail, most on the way ${hardestJump}.`;
}

/** How hard each course is from its start to its finish, and the stages that stick out. */
export function describeCurves(legs: LegFinding[]): string[] {
	const courses = groupBy(legs, ({ course }) => course).filter((ofCourse) => ofCourse.length >= LEAST_LEGS);
	const spikes = legs.filter(({ isSpike }) => isSpike).sort((a, b) => b.difficulty! - a.difficulty!);
	return [
		...courses.slice(0, MOST.courses).map((ofCourse) => `Difficulty of ${ofCourse[0].course}: ${barsOf(ofCourse)}`),
		...spikes.slice(0, MOST.spikes).map(describeSpike),
		...(spikes.length > MOST.spikes ? [`  And ${spikes.length - MOST.spikes} more spikes.`] : []),
	];
}
