import type { Change } from "../record/changes";
import { CAUSES, type Fate } from "../record/claims";

/**
 * - `invalid`: the change cannot be stored, or fails its field's check.
 * - `repeat`: a `once` found its member there already.
 * - `declined`: a spend's own rule said no.
 * - `backlog`: the store has been down for so long that no more changes can wait.
 * - `dropped`: a change had been taken, but did not suit the stored save, as when its coins were spent meanwhile.
 * - `closed`: the player has left, or their save cannot be written.
 */
export type Reason = "invalid" | "repeat" | "declined" | "backlog" | "dropped" | "closed";

export type Result = { readonly ok: true } | { readonly ok: false; readonly reason: Reason; readonly message: string };

export const OK: Result = { ok: true };

export function refusal(reason: Reason, message: string): Result {
	return { ok: false, reason, message };
}

export const CLOSED = refusal("closed", "The player has left, or their save cannot be written.");

/** Changes that had been taken, and then did not count on the stored save. */
export interface Dropped {
	readonly changes: ReadonlyArray<Change>;
	readonly cause: Exclude<Fate, "applied">;
	readonly message: string;
}

export function droppedAs(cause: Dropped["cause"], changes: ReadonlyArray<Change>): Dropped {
	const names = changes.map(({ Field }) => Field).join(", ");
	return { changes, cause, message: `A change of ${names} was dropped: ${CAUSES[cause]}.` };
}
