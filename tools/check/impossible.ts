import { findImpossible, IMPOSSIBLE_PART, type Problem } from "shared/for-tools";

/** The faults of impossible parts, but for those that one of the `known` problems covers, as a pad's or a coin's does. */
export function faultsOfImpossible(parts: ReadonlyArray<BasePart>, known: ReadonlyArray<Problem> = []): Problem[] {
	const reported = new Set(
		known.filter(({ code }) => code === IMPOSSIBLE_PART).mapFiltered(({ instance }) => instance),
	);
	const isCovered = (instance: Instance | undefined): boolean =>
		instance !== undefined && (reported.has(instance) || isCovered(instance.Parent));
	return parts.filter((part) => !isCovered(part)).mapFiltered((part) => findImpossible(part));
}
