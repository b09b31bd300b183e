import { findImpossible } from "../course/impossible";
import { problemWith, type Report } from "../course/problem";
import { hasTag } from "../course/tags";
import { mainPart } from "../util/parts";
import { type Motion, pivotOf, readerFor, type Traits } from "./kind";
import { kinds } from "./kinds";

export type Path = (time: number) => CFrame;

/** A tagged Part or Model. */
export interface Obstacle {
	/** What it turns about, and whose axes its attributes mean. */
	readonly pivot: CFrame;
	/** One entry for each of its tags. */
	readonly traits: ReadonlyArray<Traits>;
}

/** All that one part does, by its own tags and those of the Models around it. */
export interface Behaviour extends Omit<Traits, "motion"> {
	/** Missing if it stays put. */
	readonly frameAt?: Path;
	readonly longestPeriodSeconds: number;
	readonly beltVelocity?: Vector3;
	/** Whether it differs from one moment to the next. */
	readonly isTimed: boolean;
}

/** Call it while the parts are where the maker put them. */
export function readObstacle(instance: Instance, report: Report): Obstacle | undefined {
	const tagged = kinds.filter(({ tag }) => hasTag(instance, tag));
	if (tagged.isEmpty()) return undefined;
	const impossible = findImpossible(instance);
	if (impossible) {
		report(impossible);
		return undefined;
	}
	if (!mainPart(instance)) {
		report(
			problemWith(
				instance,
				"empty-obstacle",
				`is tagged ${tagged[0].tag} but has no part. Tag a Part, or a Model that holds one.`,
			),
		);
		return undefined;
	}
	const read = readerFor(instance, report);
	return { pivot: pivotOf(instance), traits: tagged.map((kind) => kind.traits(read, instance, report)) };
}

/** Adds a motion about a pivot to a part's path so far, which is at first just the place where it stands. */
function moved(path: CFrame | Path, pivot: CFrame, { at }: Motion): Path {
	const inverse = pivot.Inverse();
	if (typeIs(path, "function")) return (time) => pivot.mul(at(time)).mul(inverse).mul(path(time));
	const offset = inverse.mul(path);
	return path === pivot ? (time) => pivot.mul(at(time)) : (time) => pivot.mul(at(time)).mul(offset);
}

export function behaviourOf(part: BasePart, obstacles: ReadonlyMap<Instance, Obstacle>): Behaviour | undefined {
	const home = part.CFrame;
	let merged: Traits | undefined;
	let frameAt: Path | undefined;
	let beltVelocity: Vector3 | undefined;
	let longestPeriodSeconds = 0;
	for (let holder: Instance | undefined = part; holder; holder = holder.Parent) {
		const obstacle = obstacles.get(holder);
		for (const traits of obstacle?.traits ?? []) {
			const { motion, beltSpeed } = traits;
			merged = { ...traits, ...merged };
			if (motion) frameAt = moved(frameAt ?? home, obstacle!.pivot, motion);
			if (beltSpeed !== undefined) beltVelocity ??= obstacle!.pivot.LookVector.mul(beltSpeed);
			longestPeriodSeconds = math.max(longestPeriodSeconds, motion?.periodSeconds ?? 0);
		}
	}
	const isTimed = (frameAt ?? merged?.secondsLeft ?? merged?.harm?.isOn ?? merged?.gate) !== undefined;
	return merged && { ...merged, frameAt, longestPeriodSeconds, beltVelocity, isTimed };
}
