import { t } from "@rbxts/t";
import { type Claim, isClaim } from "./claims";
import type { Data } from "./schema";

export { now } from "../cloud/clock";

/** How long a record remembers a session. A claim that could not be stored for this long is given up. */
export const SEEN_LIFETIME_MS = 3 * 24 * 60 * 60 * 1000;

export const isLock = t.interface({ Session: t.string, Server: t.string, JoinedAt: t.number });
export type Lock = t.static<typeof isLock>;

/** How many of a session's claims and spends the record holds, so that a repeated write adds none twice. */
const isSeen = t.interface({ Claims: t.integer, Spends: t.integer, At: t.number });
export type Seen = t.static<typeof isSeen>;

/** What one key holds. This shape never changes; `Format` versions `Data`. */
export interface SaveRecord {
	readonly Format: number;
	/** Rises by one with every write of `Data`. */
	readonly DataId: number;
	readonly Lock?: Lock;
	readonly Seen: ReadonlyMap<string, Seen>;
	/** When the save was last restored. Earlier claims no longer count. */
	readonly Since?: number;
	readonly Data: Data;
	/** Claims from servers without the lock, for its holder to apply. */
	readonly Mail?: ReadonlyArray<Claim>;
	/** The latest purchases that were granted. */
	readonly Receipts?: ReadonlyArray<string>;
}

export const isSaveRecord = t.interface({
	Format: t.intersection(t.integer, t.numberMin(1)),
	DataId: t.integer,
	Lock: t.optional(isLock),
	Seen: t.map(t.string, isSeen),
	Since: t.optional(t.number),
	Data: t.keys(t.string),
	Mail: t.optional(t.array(isClaim)),
	Receipts: t.optional(t.array(t.string)),
}) as unknown as t.check<SaveRecord>;

export function blankRecord(format: number, data: Data = {}): SaveRecord {
	return { Format: format, DataId: 0, Seen: new Map(), Data: data };
}

export function withSeen(record: SaveRecord, session: string, entry: Seen): SaveRecord {
	const seen = new Map([[session, entry]]);
	for (const [other, old] of record.Seen) {
		if (other !== session && entry.At - old.At <= SEEN_LIFETIME_MS) seen.set(other, old);
	}
	return { ...record, Seen: seen };
}
