import { Players } from "@rbxts/services";
import { isFinish } from "server/checkpoints/progress";
import { stageReached } from "server/checkpoints/signals";
import { isRunRushed } from "server/runs/marks";
import { saves } from "server/saves";
import { config } from "shared/config";
import { remotes } from "shared/remotes";

/** A full server on a short course would hear of little else. */
const QUIET_SECONDS = 10;

export function startAnnouncements(): void {
	if (!config.announcements.enabled) return;
	let announcedAt = -math.huge;
	stageReached.connect((finisher) => {
		const isNews = isFinish(finisher) && !isRunRushed(saves.read(finisher));
		if (!isNews || os.clock() - announcedAt < QUIET_SECONDS) return;
		announcedAt = os.clock();
		for (const player of Players.GetPlayers())
			if (player !== finisher) remotes.finishAnnounced.send(player, finisher.DisplayName);
	});
}
