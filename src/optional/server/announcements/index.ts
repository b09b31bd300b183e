import { Players } from "@rbxts/services";
import { runFinished } from "server/runs/finish";
import { config } from "shared/config";
import { MAIN } from "shared/course/names";
import { remotes } from "shared/remotes";

/** A full server on a short course would hear of little else. */
const QUIET_SECONDS = 10;

export function startAnnouncements(): void {
	if (!config.announcements.enabled) return;
	let announcedAt = -math.huge;
	runFinished.connect(({ player: finisher, course, wasWalked, isTrusted }) => {
		if (!wasWalked || !isTrusted || os.clock() - announcedAt < QUIET_SECONDS) return;
		announcedAt = os.clock();
		for (const player of Players.GetPlayers().filter((other) => other !== finisher)) {
			if (course.name === MAIN) remotes.finishAnnounced.send(player, finisher.DisplayName);
			else remotes.courseFinishAnnounced.send(player, { name: finisher.DisplayName, course: course.name });
		}
	});
}
