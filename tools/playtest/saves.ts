// The play-test's view of the saves that a server holds. It only reads.
import { courseKey, MAIN } from "shared/for-tools";
import type { Guest } from "tools/engine/guest";
import type { Server } from "tools/engine/server";

export type Values = Readonly<Record<string, unknown>>;

/** What is watched of the game's own `saves/session`. */
export interface Session {
	readonly hasBeenHeld: boolean;
	readonly ledger: { readonly data: Values };
}

interface Saves {
	sessionOf(player: Player): Session | undefined;
}

const savesOfServers = new WeakMap<Server, Saves>();

export function sessionOf({ server, player }: Guest): Session | undefined {
	const saves =
		savesOfServers.get(server) ?? server.require<{ saves: Saves }>("ServerScriptService.ObbyServer.saves").saves;
	savesOfServers.set(server, saves);
	return saves.sessionOf(player);
}

/** The furthest order that a save holds for a course. */
export function orderIn(data: Values, course: string): number | undefined {
	const slots = data.ObbyCourses as ReadonlyMap<string, Values> | undefined;
	const slot = course === MAIN ? data : slots?.get(courseKey(course));
	return slot?.Checkpoint as number | undefined;
}

export function hasFinished(guest: Guest, course: string): boolean {
	const finished = sessionOf(guest)?.ledger.data.ObbyFinished as ReadonlySet<string> | undefined;
	return finished?.has(courseKey(course)) === true;
}
