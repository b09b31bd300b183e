// A maker who has crossed a leg themselves says so with a Tested attribute on the pad that it leads to.
import { findAttribute, type Pad, readAttribute, type Report, type Rule } from "shared/for-tools";
import type { Piece } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { gapBetween } from "tools/physics/distance";
import { reachOf, type Solid } from "tools/physics/solid";
import { flat } from "tools/physics/vectors";
import { hashOf, shapeOf, shareOf } from "./fingerprint";

/** What lies this near to the box of a leg's pads counts as a part of it. */
const BESIDE = vec.create(12, 12, 12);
const MARK = "^leg%-%x%x%x%x%x%x$";

const TESTED: Rule<boolean | string> = {
	check: (value): value is boolean | string =>
		typeIs(value, "boolean") || (typeIs(value, "string") && value.lower().match(MARK)[0] !== undefined),
	wants: "true, or the text that the leg's warning gives",
};

/** A short text that stands for a leg as it is built now. It stays the same if the whole leg is moved. */
export function markOfLeg(terrain: Terrain, from: Pad, to: Pad): string {
	const [first, last] = [from, to].map(({ part }) => terrain.pieces.get(part)!.still);
	const box = { low: vec.min(first.low, last.low).sub(BESIDE), high: vec.max(first.high, last.high).add(BESIDE) };
	const isBetween = (centre: Vec): boolean => vec.max(box.low, vec.min(box.high, centre)) === centre;
	// What lies wholly past the edge of the last pad, and not over it, is of the next leg.
	const level = flat(last.centre.sub(first.centre));
	const way = vec.magnitude(level) > 1 ? vec.normalize(level) : vec.zero;
	const edgeOf = (solid: Solid): number => vec.dot(solid.centre, way) - reachOf(solid, way.mul(-1));
	const isOfNextLeg = ({ still }: Piece): boolean =>
		way !== vec.zero && edgeOf(still) > edgeOf(last) - 1 && gapBetween(still, last) > 0;
	const shapes = terrain.grid
		.within(box)
		.filter((piece) => !isOfNextLeg(piece))
		.filter(({ still, isPad }) => still.canCollide || !isPad)
		.map((piece) => (isBetween(piece.still.centre) ? shapeOf(piece, first.centre) : shareOf(piece, box, first.centre)))
		.sort();
	return "leg-%06x".format(hashOf(shapes.join("\n")) % 2 ** 24);
}

/** True, or the mark of the leg as it was then. Missing if none of the pads is tested. */
export function testedAs(pads: ReadonlyArray<Pad>, report: Report): true | string | undefined {
	const marks = pads.mapFiltered(({ instance }) =>
		findAttribute(instance, "Tested") === undefined ? undefined : readAttribute(instance, "Tested", TESTED, report),
	);
	const mark = marks.find((one) => one !== false) as true | string | undefined;
	return typeIs(mark, "string") ? mark.lower() : mark;
}

/** Whether the maker answers for the way to these pads. */
export function isTested(pads: ReadonlyArray<Pad>, report: Report): boolean {
	return testedAs(pads, report) !== undefined;
}
