import type { SaveData } from "shared/save-fields";
import { warnOnce } from "shared/util/warn-once";
import { saves } from "../saves";
import type { Result } from "../saves/session/result";
import { draftOf, isEditing, whenCounted } from "./drafts";

// A script sees the real save, on the server that holds it, or it waits.

const SHARED_THREAD_ENDED =
	"A script that serves several players has stopped: it was waiting for the save of one who has left, or who plays unsaved. " +
	"In a loop over players, wrap each player's part in task.spawn(function() ... end).";

function canWait(): boolean {
	return coroutine.isyieldable() && !isEditing();
}

/** The first player that each thread has asked about. */
const firstAsked = new WeakMap<thread, Player>();

function endThisThread(player: Player): never {
	if (firstAsked.get(coroutine.running()) !== player) warnOnce(SHARED_THREAD_ENDED);
	task.defer(task.cancel, coroutine.running());
	return coroutine.yield() as never;
}

/** The save for a script to read. If the player goes first, the thread that waits for it ends. */
export function readyData(player: Player): SaveData {
	const draft = draftOf(player);
	if (draft) return draft;
	if (!firstAsked.has(coroutine.running())) firstAsked.set(coroutine.running(), player);
	if (canWait()) return saves.get(player) ?? endThisThread(player);
	if (saves.sessionOf(player)?.holdsLock === true) return saves.read(player);
	error(`the save of ${player.Name} has not loaded, and this code cannot wait for it. Get the value beforehand.`, 0);
}

function problemOf(result: Result): string | undefined {
	return result.ok || result.reason === "closed" ? undefined : result.message;
}

/** Writes on the real save: now, or later in its turn. A mistake is thrown at the caller, or once that has gone on, reported. */
export function writeInTurn(player: Player, write: () => Result, reportLate: (problem: string) => void): void {
	let problem: string | undefined;
	let hasCallerGone = false;
	function run(): void {
		problem = problemOf(write());
		if (problem !== undefined && hasCallerGone) reportLate(problem);
	}
	whenCounted(() => saves.whenHeld(player, run));
	hasCallerGone = true;
	if (problem !== undefined) error(problem, 0);
}

/** The same, but once the save has loaded, the caller waits out a pause such as a payment's, and can count on the write. */
export function writeBeforeGoingOn(player: Player, write: () => Result, reportLate: (problem: string) => void): void {
	if (!canWait() || saves.sessionOf(player)?.hasBeenHeld !== true) return writeInTurn(player, write, reportLate);
	const problem = saves.waitForTurn(player, () => problemOf(write()), true);
	if (problem !== undefined) error(problem, 0);
}
