import { partsOf } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { Grid } from "tools/physics/grid";
import { solidOfPart } from "tools/physics/solid";
import { withHeight } from "tools/physics/vectors";

/** How far under a trigger its floor may lie. */
const DROP_STUDS = 6;

/** What a player stands on at a pad: the pad itself, a floor under it, or nothing. */
export type Footing = "own" | "floor" | "none";

/** `members` are all that lie together at `part`. */
export function footingsIn(survey: Survey): (part: BasePart, members: ReadonlyArray<Instance>) => Footing {
	let floors: Grid<BasePart> | undefined;
	function findFloors(): Grid<BasePart> {
		const grid = new Grid<BasePart>();
		for (const part of survey.everything) {
			if (part.IsA("BasePart") && part.ClassName !== "Terrain" && part.CanCollide)
				grid.add(part, solidOfPart(part, part));
		}
		return grid;
	}
	return (part, members) => {
		if (members.some((member) => partsOf(member).some(({ CanCollide }) => CanCollide))) return "own";
		floors ??= findFloors();
		const { centre, low, high } = solidOfPart(part, part);
		const below = floors.within({ low: withHeight(centre, low.y - DROP_STUDS), high: withHeight(centre, high.y) });
		return below.isEmpty() ? "none" : "floor";
	};
}
