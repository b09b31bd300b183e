/**
 * - `invalid`: the change cannot be stored, or fails its field's check.
 * - `repeat`: a `once` found its member there already.
 * - `declined`: a spend's own rule said no.
 * - `backlog`: the store has been down for so long that no more changes can wait.
 * - `closed`: the player has left, or their save cannot be written.
 */
export type Reason = "invalid" | "repeat" | "declined" | "backlog" | "closed";

export type Result = { readonly ok: true } | { readonly ok: false; readonly reason: Reason; readonly message: string };

export const OK: Result = { ok: true };

export function refusal(reason: Reason, message: string): Result {
	return { ok: false, reason, message };
}

export const CLOSED = refusal("closed", "The player has left, or their save cannot be written.");
