import { progressOf } from "server/checkpoints/progress";
import { stageSkipped } from "server/checkpoints/signals";
import { spendFor } from "server/players/spend-for";
import { raise } from "server/saves";
import { config } from "shared/config";
import { canSkipFrom, secondsUntilFreeSkip } from "optional/shared/free-skip/waiting";
import { remotes } from "shared/remotes";

// A spend: it is decided on the stored save, so that no rejoin or second server gives another.
function skip(player: Player, stage: number): void {
	const [{ run }, now] = [progressOf(player), os.time()];
	if (!run || !canSkipFrom(stage, run.course().stages.size())) return;
	const isSkipped = spendFor(player, (data) => {
		const skipped = secondsUntilFreeSkip(data.FreeSkipAt, now) === 0 ? run.skipFrom(stage, data) : undefined;
		return skipped && [raise("FreeSkipAt", now), ...skipped];
	});
	if (isSkipped) stageSkipped.fire(player, stage, run.course().name, "Free");
}

export function startFreeSkip(): void {
	if (config.freeSkip.enabled) remotes.freeSkip.listen(skip);
}
