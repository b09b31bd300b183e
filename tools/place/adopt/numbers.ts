import { asNumber, findAttribute } from "shared/course/attributes";
import { numberInName, orderOf, typedOrder } from "shared/course/order";
import { isNumberedAsStage, stageAround } from "./names";

const NUMBER_HOLDERS = ["stage", "level", "checkpoint", "number", "stagenumber"];

export function teamOf(spawn: SpawnLocation, place: DataModel): Team | undefined {
	const teams = place.FindFirstChildOfClass("Teams")?.GetChildren() ?? [];
	return teams.find((team): team is Team => team.IsA("Team") && team.TeamColor === spawn.TeamColor);
}

/** An attribute or a value object with a name such as Stage. */
function heldNumber(pad: Instance): number | undefined {
	const holder = pad
		.GetChildren()
		.find((child): child is ValueBase => child.IsA("ValueBase") && NUMBER_HOLDERS.includes(child.Name.lower()));
	return NUMBER_HOLDERS.mapFiltered((name) => asNumber(findAttribute(pad, name)))[0] ?? asNumber(holder?.Value);
}

function numberOf(pad: Instance, place: DataModel, isStagesOnlyPad: boolean): number | undefined {
	if (typedOrder(pad) !== undefined && orderOf(pad) !== undefined) return orderOf(pad);
	// "Stages/3/SpawnLocation1" is stage 3, but "Level 2/Checkpoint 7" is 7.
	const named =
		isStagesOnlyPad && !isNumberedAsStage(pad) ? numberInName(stageAround(pad)!.Name) : numberInName(pad.Name);
	const team = pad.IsA("SpawnLocation") && pad.AllowTeamChangeOnTouch ? teamOf(pad, place) : undefined;
	return heldNumber(pad) ?? named ?? numberInName(team?.Name ?? "");
}

/** The number of the outermost numbered thing around a pad, such as "World2". */
function worldOf({ Parent }: Instance): number | undefined {
	return !Parent || Parent.IsA("Workspace") ? undefined : (worldOf(Parent) ?? numberInName(Parent.Name));
}

/** The numbers that a maker gave their pads. Where those begin again in each world, pad 3 of world 2 gets 203. */
export function givenNumbers(pads: ReadonlyArray<Instance>, place: DataModel): Map<Instance, number> {
	const padsIn = new Map<Instance | undefined, number>();
	for (const stage of pads.mapFiltered(stageAround)) padsIn.set(stage, (padsIn.get(stage) ?? 0) + 1);
	const numbers = new Map<Instance, number>();
	for (const pad of pads) {
		const number = numberOf(pad, place, padsIn.get(stageAround(pad)) === 1);
		if (number !== undefined) numbers.set(pad, number);
	}

	const all = [...numbers];
	const worldSize =
		10 ** math.max(2, math.ceil(math.log10(all.reduce((most, [, number]) => math.max(most, number + 1), 1))));
	const byWorld = all.mapFiltered(([pad, number]) =>
		worldOf(pad) === undefined ? undefined : ([pad, worldOf(pad)! * worldSize + number] as const),
	);
	const distinct = (numbered: ReadonlyArray<readonly [Instance, number]>): number =>
		new Set(numbered.map(([, number]) => number)).size();
	return byWorld.size() === all.size() && distinct(byWorld) > distinct(all) + 1 ? new Map(byWorld) : numbers;
}
