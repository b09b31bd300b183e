import { store } from "../saves";
import { tellHolder } from "../saves/cloud/messages";
import { erasers, leftovers } from "../saves/extras";
import { isSaveRecord } from "../saves/record/envelope";
import { keyOf } from "../saves/store";
import { fail, insist } from "./records";

/** For a ghost or a score that a live server was already writing. */
const SETTLE_SECONDS = 3;

/** Removes a player's save and all that lies beside it. Gives the import sources that still hold them. */
export function erase(userId: number): string[] {
	// A session that finds its record gone stops for good. The ping only makes it look sooner.
	const pingHolder = (removed: unknown): void => {
		if (isSaveRecord(removed) && removed.Lock) tellHolder(removed.Lock, "readMail");
	};
	insist(() => store.context.requests.remove(keyOf(userId), pingHolder));
	task.wait(SETTLE_SECONDS);

	const failures = [...erasers].mapFiltered(([name, eraser]) => {
		const problem = eraser(userId);
		return problem === undefined ? undefined : `${name} (${problem})`;
	});
	if (!failures.isEmpty()) fail(`The save is erased, but not yet: ${failures.join(", ")}. Erase again.`);
	return leftovers.reduce((names, find) => [...names, ...find(userId)], identity<string[]>([]));
}
