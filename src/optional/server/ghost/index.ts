import { t } from "@rbxts/t";
import { progressOf } from "server/checkpoints/progress";
import { courseId, courseIdOfEdition, registerOtherEdition } from "server/course/edition";
import { recordSet } from "server/runs/results";
import { saves } from "server/saves";
import { erasers, sideValue, unlistedSideValue } from "optional/libraries/server/storage";
import type { SideValue } from "optional/libraries/server/storage/side-values";
import { config } from "shared/config";
import type { NamedCourse } from "shared/course/courses";
import { MAIN } from "shared/course/names";
import { unpackPath } from "optional/shared/ghost/path";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { isPresent, onPlayer } from "shared/util/lifecycle";

const isGhost = t.interface({ Course: t.number, Seconds: t.number, Path: t.buffer });

/** Of the other courses than Main, by their ids. */
const otherGhosts = new Map<string, SideValue>();

function ghostsWithId(id: string): SideValue {
	const ghosts = otherGhosts.get(id) ?? unlistedSideValue(`Ghost${id}`);
	otherGhosts.set(id, ghosts);
	return ghosts;
}

function eraseOtherGhosts(userId: number): string | undefined {
	const editions = registerOtherEdition();
	if (!editions) return "The list of the courses could not be read.";
	const ids = [...new Set(editions.map(courseIdOfEdition))];
	return ids.mapFiltered((id) => ghostsWithId(id).erase(userId))[0];
}

/** A number that changes when a pad is added, removed or moved. */
function fingerprintOf({ stages }: NamedCourse): number {
	let hash = 0;
	for (const [{ part }] of stages) {
		const { X, Y, Z } = part.Position;
		for (const studs of [X, Y, Z]) hash = (hash * 31 + math.round(studs)) % 2 ** 31;
	}
	return hash;
}

/** Keeps the path of each player's best run of each course. Their own client records it, since only they ever see it. */
export function startGhost(): void {
	// Also when it is off, so that an erasure finds the ghosts from when it was on.
	const mainGhosts = sideValue("Ghost");
	erasers.set("ghosts of other courses", eraseOtherGhosts);
	if (!config.ghost.enabled) return;
	const ghostsOf = ({ name }: NamedCourse): SideValue => (name === MAIN ? mainGhosts : ghostsWithId(courseId(name)));

	/** Those who have just set a record, and may send one path. */
	const newRecords = new Map<Player, { readonly seconds: number; readonly course: NamedCourse }>();
	recordSet.connect((player, seconds, course) => {
		if (isPresent(player)) newRecords.set(player, { seconds, course });
	});
	onPlayer((player, janitor) => janitor.Add(() => newRecords.delete(player)));

	remotes.ghostRecorded.listen((player, Path) => {
		const record = newRecords.get(player);
		newRecords.delete(player);
		if (!record || !unpackPath(Path)) return;
		const { UserId } = player;
		// Storing the record first also finds out whether the player has been erased.
		if (!saves.flush(player)) return;
		ghostsOf(record.course).write(UserId, { Course: fingerprintOf(record.course), Seconds: record.seconds, Path });
	});

	remotes.requestGhost.listen((player) => {
		const { run } = progressOf(player);
		if (!run) return remotes.notice.send(player, text.ghost.notInLobby);
		const fetched = ghostsOf(run.course()).read(player.UserId);
		const ghost = fetched.ok && isGhost(fetched.value) ? fetched.value : undefined;
		if (progressOf(player).run !== run) return;
		if (ghost?.Course === fingerprintOf(run.course())) remotes.ghostLoaded.send(player, ghost.Path);
		else
			remotes.notice.send(player, !fetched.ok ? text.ghost.unavailable : ghost ? text.ghost.retired : text.ghost.none);
	});
}
