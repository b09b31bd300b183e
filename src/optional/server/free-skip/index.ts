import { currentCourse } from "server/course";
import { spendFor } from "server/players/spend-for";
import { raise } from "server/saves";
import { config } from "shared/config";
import { padsAt, stageAt } from "shared/course/course";
import { canSkipFrom, secondsUntilFreeSkip } from "optional/shared/free-skip/waiting";
import { remotes } from "shared/remotes";

// A spend: it is decided on the stored save, so that no rejoin or second server gives another.
function skip(player: Player, stage: number): void {
	const [course, now] = [currentCourse(), os.time()];
	if (!canSkipFrom(stage, course.size())) return;
	spendFor(player, ({ FreeSkipAt, Checkpoint }) =>
		secondsUntilFreeSkip(FreeSkipAt, now) === 0 && stageAt(course, Checkpoint) === stage
			? [raise("FreeSkipAt", now), raise("Checkpoint", padsAt(course, stage + 1)[0].order)]
			: undefined,
	);
}

export function startFreeSkip(): void {
	if (config.freeSkip.enabled) remotes.freeSkip.listen(skip);
}
