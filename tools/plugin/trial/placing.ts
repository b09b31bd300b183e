import { isSameCourse, livingBody, type NamedCourse, rootHeight, Stamp, topOf } from "shared/for-tools";
import { setAttribute } from "../edits/orders";
import { waitUntil } from "./waiting";

const ENTRY = { tries: 10, seconds: 1.5, dropStuds: 1 };

export function isIn(player: Player, course: string): boolean {
	return isSameCourse(tostring(player.GetAttribute(Stamp.currentCourse)), course);
}

/** Only in the test's copy of the place, so that the maker need not finish another course first. */
export function unlock(course: NamedCourse | undefined): void {
	for (const holder of course?.holders ?? []) setAttribute(holder, "Requires", undefined);
}

/** Drops the player onto the first pad. A plugin cannot call the game's modules, as it would get copies of them. */
export function enter(player: Player, { name, stages }: NamedCourse): boolean {
	for (const _ of $range(1, ENTRY.tries)) {
		if (isIn(player, name)) break;
		const body = livingBody(player);
		if (body)
			body.root.CFrame = new CFrame(
				topOf(stages[0][0].part).add(Vector3.yAxis.mul(rootHeight(body) + ENTRY.dropStuds)),
			);
		waitUntil(() => isIn(player, name), ENTRY.seconds);
	}
	return isIn(player, name);
}

export function goToStage(player: Player, stage: number): void {
	// The game takes a write to its leaderstat as a change of stage.
	const stat = player.WaitForChild("leaderstats", 5)?.WaitForChild(Stamp.stage, 5) as NumberValue | undefined;
	if (stat) stat.Value = stage;
	waitUntil(() => player.GetAttribute(Stamp.stage) === stage, 5);
}
