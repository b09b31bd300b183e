import { asNumber, quote } from "shared/for-tools";
import type { Failure } from "tools/builder/chain";
import type { Design } from "tools/builder/design";
import { laySeries, refuseFor } from "tools/builder/series";
import { type Shape, turning } from "tools/builder/shapes";
import { readTypedTiers } from "tools/builder/typed-tiers";
import { refuse } from "tools/util/refusal";
import type { LiveCheck } from "../check/live-check";
import { progress, startJob } from "../edits/job";
import { Extension } from "./extension";

const MOST_AT_ONCE = 200;
/** A pattern comes out a little differently each time, and may be too much at its hardest. */
const RETRIES = { count: 3, easierBy: 0.1 };

export interface StageWish {
	readonly course: string;
	/** Missing for the end of the course. */
	readonly after?: number;
	readonly difficulty: number;
	/** To the left. */
	readonly degrees: number;
}

export interface SeriesWish {
	readonly course: string;
	readonly typedCount: string;
	readonly typedTiers: string;
	readonly from: number;
	readonly to: number;
	readonly shape: Shape;
}

/** `makeDesign` is called inside the job, so it may refuse. */
export function addStage(
	check: LiveCheck,
	makeDesign: () => Design,
	{ course, after, difficulty, degrees }: StageWish,
): string {
	return startJob("Adding a stage...", () => {
		const extension = new Extension(check, course, turning(degrees), after);
		const { chain, joint } = extension;
		const design = makeDesign();
		let failure: Failure = "no room";
		for (const tried of $range(0, design.isOwn ? 0 : RETRIES.count)) {
			const eased = math.max(0, difficulty - tried * RETRIES.easierBy);
			const link = chain.attempt(design, { ...extension.wishFor(0), difficulty: eased, palette: joint.palette });
			if (typeIs(link, "string")) {
				failure = link;
				continue;
			}
			chain.add(link);
			const rating =
				link.difficulty === undefined
					? ""
					: ` ${math.round(link.difficulty * 100)}% of the bot's clumsy tries fail there.`;
			return extension.putIn(`Add ${design.name}`, `Added ${design.name}, as stage ${joint.stage}.${rating}`);
		}
		if (failure === "no room" && joint.kind === "middle")
			refuse("The later stages would have to move along, and there is no room for that. Add it at the end instead.");
		return refuseFor(failure);
	});
}

function countOf(typed: string): number {
	const count = asNumber(typed);
	if (count !== undefined && count % 1 === 0 && count >= 1 && count <= MOST_AT_ONCE) return count;
	return refuse(`${quote(typed)} is no number of stages. Type a whole number from 1 to ${MOST_AT_ONCE}.`);
}

export function addSeries(check: LiveCheck, { course, typedCount, typedTiers, from, to, shape }: SeriesWish): string {
	return startJob("Adding stages...", () => {
		const [count, tiers] = [countOf(typedCount), readTypedTiers(typedTiers)];
		if (tiers.size() > count) refuse(`${tiers.size()} tiers need at least ${tiers.size()} stages. Ask for more.`);
		const extension = new Extension(check, course, shape);
		const { chain, joint } = extension;
		laySeries(chain, { count, from, to, palettes: tiers.isEmpty() ? [joint.palette] : tiers }, (index) => {
			progress({ text: `Building and proving stage ${index + 1} of ${count}...`, share: index / count });
			return extension.wishFor(index);
		});
		progress({ text: "Adding the scenery...", share: 1 });
		return extension.putIn("Add stages", `The course has ${joint.course.stages.size() + count} stages now.`);
	});
}
