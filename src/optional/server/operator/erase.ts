import { store } from "server/saves";
import { tellHolder } from "server/saves/cloud/messages";
import { erasers, leftovers } from "optional/libraries/server/storage";
import { isSaveRecord } from "server/saves/record/envelope";
import { keyOf } from "server/saves/store";
import { fail, hasSave, insist } from "./records";
import { eraseUndoCopies } from "./restore";

/** For a ghost or a score that a live server was already writing. */
const SETTLE_SECONDS = 3;

/** Removes a player's save and all that lies beside it. Gives the import sources that still hold them. */
export function erase(userId: number): string[] {
	// A session that finds its record gone stops for good. The ping only makes it look sooner.
	const pingHolder = (removed: unknown): void => {
		if (isSaveRecord(removed) && removed.Lock) tellHolder(removed.Lock, "readMail");
	};
	// Asked first, because a removal that is repeated after a lost reply finds nothing either.
	const hadSave = hasSave(userId);
	if (hadSave) insist(() => store.context.requests.remove(keyOf(userId), pingHolder));
	task.wait(SETTLE_SECONDS);

	const allErasers = [...erasers, ["Undo", eraseUndoCopies] as const];
	const failures = allErasers.mapFiltered(([name, eraser]) => {
		const problem = eraser(userId);
		return problem === undefined ? undefined : `${name} (${problem})`;
	});
	const none = `There is no such save for user ${userId}`;
	if (!failures.isEmpty())
		fail(
			`${hadSave ? "The save is erased, but not yet" : `${none}. Not yet erased`}: ${failures.join(", ")}. Erase again.`,
		);
	const sources = leftovers.reduce((names, find) => [...names, ...find(userId)], identity<string[]>([]));
	if (hadSave) return sources;
	const holders = sources.isEmpty() ? "" : ` These import sources still hold them: ${sources.join(", ")}.`;
	return fail(`${none}. Check the id. Whatever else was kept under it has been removed.${holders}`);
}
