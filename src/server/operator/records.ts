import { HttpService } from "@rbxts/services";
import { store } from "../saves";
import { tellHolder } from "../saves/cloud/messages";
import { persist } from "../saves/cloud/requests";
import type { Change } from "../saves/record/changes";
import { replay } from "../saves/record/claims";
import { isSaveRecord, now, type SaveRecord } from "../saves/record/envelope";
import { type Data, formatOf, openData } from "../saves/record/schema";
import { type Outcome, transform } from "../saves/record/transform";
import { keyOf } from "../saves/store";

// The operator's calls yield, work wherever the player is, and throw a sentence for the operator when they fail.

const { requests, schema } = store.context;

export function fail(message: string): never {
	return error(message, 0);
}

export function insist(request: () => { readonly message: string } | undefined): void {
	const failure = persist(request as never);
	if (failure)
		fail(
			`The data store did not answer, so this may or may not have happened. Look before you repeat it. (${failure.message})`,
		);
}

export function asRecord(stored: unknown, userId: number): SaveRecord {
	if (stored === undefined) fail(`User ${userId} has no save.`);
	return isSaveRecord(stored)
		? stored
		: fail(`The record of user ${userId} is damaged. Look at it in the Data Stores Manager.`);
}

export function readRecord(userId: number): SaveRecord {
	let stored: unknown;
	insist(() => requests.read(keyOf(userId), (found) => (stored = found)));
	return asRecord(stored, userId);
}

/** In today's format, with its mail applied. Missing if this build cannot read it. */
export function dataOf({ Format, Data, Mail, Since }: SaveRecord): Data | undefined {
	const opened = openData(schema, Format, Data);
	return "data" in opened ? replay(schema, opened.data, Mail ?? [], Since).data : undefined;
}

/** What is stored, which for a player who is online may be one autosave behind. It takes no lock. */
export function view(userId: number): { record: SaveRecord; data: Data; bytes: number } {
	const record = readRecord(userId);
	return { record, data: dataOf(record) ?? record.Data, bytes: HttpService.JSONEncode(record).size() };
}

/** Sends changes as a server without the lock would. So they count exactly once, however often the write is repeated. */
export function gift(userId: number, ...changes: Change[]): void {
	const { DataId, Data } = readRecord(userId);
	const known = { dataId: DataId, bornAt: Data._bornAt };
	const lock = { Session: HttpService.GenerateGUID(false), Server: store.context.server, JoinedAt: now() };
	const claims = [{ Changes: changes, At: now(), Format: formatOf(schema) }];
	const intent = { lock, claims, wish: "release", known, claimsStored: 0, mustCommit: true, now: now() } as const;
	let outcome!: Outcome;
	insist(() =>
		requests.update({
			key: keyOf(userId),
			userId,
			prepare: () => (stored) => (outcome = transform(schema, stored, intent)).write,
		}),
	);
	if (!outcome.write)
		fail(`Nothing was sent to user ${userId}: ${"detail" in outcome ? outcome.detail : outcome.verdict}.`);
	if (outcome.write.Lock) tellHolder(outcome.write.Lock, "readMail");
}
