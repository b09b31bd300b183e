import { persist, type Requests } from "../cloud/requests";
import { isSaveRecord, type Lock } from "../record/envelope";

/** A write that threw has landed by then, if it ever will. */
const LANDING_SECONDS = 30;

/** For a session that has given up. Its first write may yet land, and would leave a lock that nobody holds. */
export function freeLateLock(requests: Requests, key: string, userId: number, lock: Lock): void {
	const free = (stored: unknown): unknown =>
		isSaveRecord(stored) && stored.Lock?.Session === lock.Session ? { ...stored, Lock: undefined } : undefined;
	task.delay(LANDING_SECONDS, () => persist(() => requests.update({ key, userId, prepare: () => free })));
}
