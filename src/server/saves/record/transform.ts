import { type Decide, revised } from "./claiming";
import { applyClaim, type Claim, type Fate, replay } from "./claims";
import { blankRecord, isSaveRecord, type Lock, type SaveRecord, SEEN_LIFETIME_MS, withSeen } from "./envelope";
import { type Data, formatOf, openData, type Schema } from "./schema";
import { applySpend, type Spend, type Spent } from "./spend";

/** All that a session brings to one write. */
export interface Intent {
	readonly lock: Lock;
	readonly wish: "take" | "keep" | "release";
	/** A session that has been silent for so long that its lock may be taken. */
	readonly displace?: string;
	/** The record as it was last seen, if it has been. That tells it from one that was erased and made anew. */
	readonly known?: { readonly dataId: number; readonly bornAt: number | undefined };
	/** The claims not yet known to be stored. The first has number `claimsStored + 1`. */
	readonly claims: ReadonlyArray<Claim>;
	readonly claimsStored: number;
	/** For those that were decided before the save had been read: how to decide them again. */
	readonly revisions?: ReadonlyMap<Claim, Decide>;
	readonly spend?: Spend & { readonly number: number };
	/** An earlier write threw, and may land yet. Only a write that commits rules that out. */
	readonly mustCommit: boolean;
	/** A missing record is reported and not made, because it may have been erased since the visit began. */
	readonly mustExist?: boolean;
	readonly now: number;
}

export interface Usable {
	readonly verdict: "ours" | "free" | "theirs";
	/** The record after this write, and its data with the mail applied. */
	readonly record: SaveRecord;
	readonly data: Data;
	/** What to store. Missing means that the write is called off. */
	readonly write?: SaveRecord;
	/** What became of each claim that the record did not hold yet. */
	readonly fates: ReadonlyMap<Claim, Fate>;
	/** The data that each of those met, if another server may have written since the session last looked. */
	readonly met?: ReadonlyMap<Claim, Data>;
	/** The data without any of the session's claims, while those can still be told apart. */
	readonly found?: Data;
	readonly refusedSpend?: Exclude<Spent, { record: SaveRecord }>;
}

export interface Unusable {
	readonly verdict: "newer" | "malformed" | "erased" | "missing";
	readonly detail: string;
	readonly write?: SaveRecord;
}

export type Outcome = Usable | Unusable;

function wasReplaced(record: SaveRecord, { known }: Intent): boolean {
	return known !== undefined && (record.DataId < known.dataId || record.Data._bornAt !== known.bornAt);
}

function unseenClaims(record: SaveRecord, { lock, claims, claimsStored, now }: Intent): Claim[] {
	const seen = record.Seen.get(lock.Session)?.Claims;
	// With no entry, an old claim may have been stored under one that has expired since.
	if (seen === undefined) return claims.filter((claim) => now - claim.At < SEEN_LIFETIME_MS);
	return claims.filter((_, index) => claimsStored + index + 1 > seen);
}

function spendsSeen(record: SaveRecord, intent: Intent): number {
	return record.Seen.get(intent.lock.Session)?.Spends ?? 0;
}

function signed(record: SaveRecord, intent: Intent, spends = spendsSeen(record, intent)): SaveRecord {
	const entry = { Claims: intent.claimsStored + intent.claims.size(), Spends: spends, At: intent.now };
	return withSeen(record, intent.lock.Session, entry);
}

function withMail(record: SaveRecord, claims: ReadonlyArray<Claim>): SaveRecord {
	return claims.isEmpty() ? record : { ...record, Mail: [...(record.Mail ?? []), ...claims] };
}

/** Data that this build cannot use is never touched. Claims are mailed, if the build that wrote it can use them. */
function leaveAlone(record: SaveRecord, intent: Intent, fault: Unusable): Unusable {
	const mail = intent.known || fault.verdict === "newer" ? unseenClaims(record, intent) : [];
	const ours = record.Lock?.Session === intent.lock.Session;
	if (!ours && mail.isEmpty()) return fault;
	return { ...fault, write: signed({ ...withMail(record, mail), Lock: ours ? undefined : record.Lock }, intent) };
}

interface Played {
	readonly data: Data;
	/** Mail from a newer build, and for the next holder. */
	readonly unread: Claim[];
	/** The session's claims that count. */
	readonly counted: Claim[];
	readonly report: Pick<Usable, "fates" | "met" | "found">;
}

/** The newest mail may be from the session that is waiting for this one's lock. It belongs after all of this one's. */
function splitMail({ Mail = [], Lock }: SaveRecord, { lock }: Intent): { due: Claim[]; later: Claim[] } {
	const [due, later] = [[...Mail], new Array<Claim>()];
	const isHolder = Lock?.Session === lock.Session;
	while (isHolder && due[due.size() - 1]?.From !== undefined) later.unshift(due.pop()!);
	return { due, later };
}

function withoutOwnClaims(schema: Schema, stored: SaveRecord, opened: Data, { lock }: Intent): Data | undefined {
	const mail = stored.Mail ?? [];
	const others = mail.filter(({ From }) => From !== lock.Session);
	const areMixedIn = (stored.Seen.get(lock.Session)?.Claims ?? 0) > 0 && others.size() === mail.size();
	return areMixedIn ? undefined : replay(schema, opened, others, stored.Since).data;
}

/** Applies the mail, and then the session's claims. */
function play(schema: Schema, stored: SaveRecord, opened: Data, intent: Intent): Played {
	const { due, later } = splitMail(stored, intent);
	const mail = replay(schema, opened, due, stored.Since);
	let { data } = mail;
	const [fates, met] = [new Map<Claim, Fate>(), new Map<Claim, Data>()];
	const isOnlyWriter = intent.wish === "keep" && stored.Lock?.Session === intent.lock.Session && due.isEmpty();
	const counted = unseenClaims(stored, intent).mapFiltered((made) => {
		const claim = revised(schema, data, made, intent.revisions?.get(made));
		const applied = applyClaim(schema, data, claim, stored.Since);
		fates.set(made, applied.verdict);
		if (!isOnlyWriter) met.set(made, data);
		if (applied.verdict !== "applied") return undefined;
		data = applied.data;
		return claim;
	});
	const found = withoutOwnClaims(schema, stored, opened, intent);
	return { data, unread: [...mail.unknown, ...later], counted, report: { fates, met, found } };
}

function sendMail(stored: SaveRecord, { data, counted, report }: Played, intent: Intent): Usable {
	const isNextHolder = intent.wish === "take" && stored.Lock!.JoinedAt <= intent.lock.JoinedAt;
	const mail = isNextHolder ? counted.map((claim) => ({ ...claim, From: intent.lock.Session })) : counted;
	const write = !report.fates.isEmpty() || intent.mustCommit ? signed(withMail(stored, mail), intent) : undefined;
	return { ...report, verdict: "theirs", record: write ?? stored, write, data };
}

function writeData(schema: Schema, stored: SaveRecord, played: Played, intent: Intent, keepLock: boolean): Usable {
	const { data, unread, report } = played;
	let record: SaveRecord = {
		...stored,
		Format: formatOf(schema),
		DataId: stored.DataId + 1,
		Lock: keepLock ? intent.lock : undefined,
		Data: data,
		Mail: unread.isEmpty() ? undefined : unread,
	};

	let spends = spendsSeen(stored, intent);
	let refusedSpend: Usable["refusedSpend"];
	if (keepLock && intent.spend && intent.spend.number > spends) {
		const spent = applySpend(schema, record, intent.spend, intent.now);
		if ("record" in spent) [record, spends] = [spent.record, intent.spend.number];
		else refusedSpend = spent;
	}
	const write = signed(record, intent, spends);
	return { ...report, verdict: keepLock ? "ours" : "free", record: write, data: write.Data, write, refusedSpend };
}

/** The transform of every UpdateAsync. It is pure, so Roblox may run it as often as it likes. */
export function transform(schema: Schema, stored: unknown, intent: Intent): Outcome {
	if (stored === undefined && intent.mustExist === true) return { verdict: "missing", detail: "there is none" };
	const record = stored ?? blankRecord(formatOf(schema), { ...schema.newcomer, _bornAt: intent.now });
	if (!isSaveRecord(record)) return { verdict: "malformed", detail: "it is not a record of this store" };
	if (wasReplaced(record, intent)) return { verdict: "erased", detail: "it was erased or rolled back from outside" };

	const opened = openData(schema, record.Format, record.Data);
	if ("fault" in opened) return leaveAlone(record, intent, { verdict: opened.fault, detail: opened.detail });

	// The fence: Data is written only by the lock's holder, or by a session that may take the lock in this same write.
	const holder = record.Lock?.Session;
	const ours = holder === intent.lock.Session;
	const mayWriteData = ours || holder === undefined || holder === intent.displace;
	const played = play(schema, record, opened.data, intent);
	if (!mayWriteData) return sendMail(record, played, intent);

	const keepLock = intent.wish === "take" || (intent.wish === "keep" && ours);
	return writeData(schema, record, played, intent, keepLock);
}
