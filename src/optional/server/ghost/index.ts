import { t } from "@rbxts/t";
import { currentCourse } from "server/course";
import { recordSet } from "server/runs/results";
import { saves } from "server/saves";
import { sideValue } from "optional/libraries/server/storage";
import { config } from "shared/config";
import { unpackPath } from "optional/shared/ghost/path";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { isPresent, onPlayer } from "shared/util/lifecycle";

const isGhost = t.interface({ Course: t.number, Seconds: t.number, Path: t.buffer });

/** A number that changes when a pad is added, removed or moved. */
function courseFingerprint(): number {
	let hash = 0;
	for (const [{ part }] of currentCourse()) {
		const { X, Y, Z } = part.Position;
		for (const studs of [X, Y, Z]) hash = (hash * 31 + math.round(studs)) % 2 ** 31;
	}
	return hash;
}

/** Keeps the path of each player's best run. Their own client records it, since only they ever see it. */
export function startGhost(): void {
	// Also when it is off, so that an erasure finds the ghosts from when it was on.
	const ghosts = sideValue("Ghost");
	if (!config.ghost.enabled) return;

	/** The times of those who have just set a record, and may send one path. */
	const newRecords = new Map<Player, number>();
	recordSet.connect((player, seconds) => {
		if (isPresent(player)) newRecords.set(player, seconds);
	});
	onPlayer((player, janitor) => janitor.Add(() => newRecords.delete(player)));

	remotes.ghostRecorded.listen((player, Path) => {
		const Seconds = newRecords.get(player);
		newRecords.delete(player);
		if (Seconds === undefined || !unpackPath(Path)) return;
		const { UserId } = player;
		// Storing the record first also finds out whether the player has been erased.
		if (!saves.flush(player)) return;
		ghosts.write(UserId, { Course: courseFingerprint(), Seconds, Path });
	});

	remotes.requestGhost.listen((player) => {
		const fetched = ghosts.read(player.UserId);
		const ghost = fetched.ok && isGhost(fetched.value) ? fetched.value : undefined;
		if (ghost?.Course === courseFingerprint()) remotes.ghostLoaded.send(player, ghost.Path);
		else
			remotes.notice.send(player, !fetched.ok ? text.ghost.unavailable : ghost ? text.ghost.retired : text.ghost.none);
	});
}
