import { sendTo } from "server/checkpoints";
import { progressOf } from "server/checkpoints/progress";
import { addCoinMultiplier } from "server/coins/economy";
import { hasChoiceOfCourse, mainCourses } from "server/course";
import { spendFor } from "server/players/spend-for";
import { inCourse } from "server/runs/course-save";
import { addFinishPrize, type Finish, runFinished } from "server/runs/finish";
import { isRunOver, restartChanges } from "server/runs/restart";
import { add, set, store } from "server/saves";
import type { ChangeOf } from "server/saves/record/changes";
import { config } from "shared/config";
import { LOBBY, MAIN } from "shared/course/names";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { courseFields, type SaveData } from "shared/save-fields";
import { decoded } from "shared/saves/field";
import { countFinish, startFinishCount } from "./finish-count";

type Changes = Array<ChangeOf<SaveData>>;

function winFor({ course, isTrusted }: Finish): Changes {
	const win = [add("Wins", 1), add("RushedWins", isTrusted ? 0 : 1)];
	return course.name === MAIN ? win : [...win, ...inCourse(course.name, ...win)];
}

/** A new run of Main does this by itself. But where there is no Main, its progress is another place's, and must stay. */
function resetMakersFields(): Changes {
	const changes: defined[] = [];
	for (const [name, declared] of pairs(store.context.schema.fields)) {
		if (declared.perRun === true && !(name in courseFields))
			changes.push(set(name, decoded(declared, declared.initial)));
	}
	return changes as Changes;
}

/** It begins Main again. In a place with no Main, it begins every course again. Towers have no part in it. */
function rebirth(player: Player): void {
	const names = mainCourses().mapFiltered(({ name, isTower }) => (isTower ? undefined : name));
	const hasMain = names.includes(MAIN);
	const progress = progressOf(player);
	function decide(data: SaveData): Changes | undefined {
		if (names.isEmpty() || !names.every((name) => isRunOver(progress.runIn(name), data))) return undefined;
		const changes: Changes = hasMain ? [add("Rebirths", 1)] : [add("Rebirths", 1), ...resetMakersFields()];
		return names.reduce((all, name) => [...all, ...restartChanges(name, data)], changes);
	}
	const isReborn = spendFor(player, decide, { newRun: hasMain });
	if (isReborn && hasChoiceOfCourse()) sendTo(player, hasMain ? MAIN : LOBBY);
}

/** Wins, and starting over for a coin multiplier. */
export function startRebirth(): void {
	if (!config.rebirth.enabled) return;
	startFinishCount();
	addFinishPrize(winFor);
	runFinished.connect(() => countFinish());
	addCoinMultiplier((_, { Rebirths }) => coinMultiplier(Rebirths));
	remotes.rebirth.listen(rebirth);
}
