import type { Scenery } from "shared/for-tools";
import { boundsBetween } from "tools/physics/grid";
import { firstHit } from "tools/physics/ray";
import { meetsBox } from "tools/physics/solid";
import { toVector, toVector3 } from "tools/physics/vectors";
import { pieceOf } from "./piece";
import type { Terrain } from "./terrain";

/** The place as a server has it, with everything where it was built. */
export function sceneryOf({ grid, obstacles, fallenHeight }: Terrain): Scenery {
	return {
		obstacles,
		voidHeight: fallenHeight,
		groundBelow: (from, studs) => {
			const [origin, way] = [toVector(from), vec.create(0, -studs, 0)];
			const solids = grid.within(boundsBetween(origin, origin.add(way))).map(({ still }) => still);
			const hit = firstHit(
				solids.filter(({ canCollide }) => canCollide),
				origin,
				way,
			);
			return (
				hit && { Instance: pieceOf(hit.solid).part, Position: toVector3(hit.position), Normal: toVector3(hit.normal) }
			);
		},
		partsIn: (centre, size) => {
			const [middle, half] = [toVector(centre), toVector(size).div(2)];
			return grid
				.within(boundsBetween(middle.sub(half), middle.add(half)))
				.filter(({ still }) => meetsBox(still, middle, half))
				.map(({ part }) => part);
		},
	};
}
