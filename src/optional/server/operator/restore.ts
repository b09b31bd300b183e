import { HttpService } from "@rbxts/services";
import { t } from "@rbxts/t";
import { store } from "server/saves";
import { tellHolder } from "server/saves/cloud/messages";
import { unlistedSideValue } from "optional/libraries/server/storage";
import { runOf } from "server/saves/record/claims";
import { isSaveRecord, now, type SaveRecord, withSeen } from "server/saves/record/envelope";
import { withPurchasesSince } from "server/saves/record/purchases";
import { type Data, formatOf } from "server/saves/record/schema";
import { keyOf } from "server/saves/store";
import { readVersion } from "./history";
import { dataOf, fail, insist, readRecord } from "./records";

const ATTEMPTS = 5;

const { requests, schema } = store.context;

/** What the latest restores replaced. Roblox's own versions would lose it to the next write of the same hour. */
const undoCopies = unlistedSideValue("Undo");
const isUndoList = t.array(t.interface({ Since: t.number, Record: isSaveRecord }));
type UndoList = t.static<typeof isUndoList>;

/** @internal Yields. Gives the reason if some may be left. */
export function eraseUndoCopies(userId: number): string | undefined {
	return undoCopies.erase(userId);
}

function readUndoList(userId: number): UndoList {
	const fetched = undoCopies.read(userId);
	if (!fetched.ok) fail(`The undo copy could not be read, so nothing was restored. (${fetched.message})`);
	return isUndoList(fetched.value) ? fetched.value : [];
}

// As a new run, so that a server which has not heard yet cannot put the player back where they were.
function restoredData(old: Data, current: Data, at: number): Data {
	return withPurchasesSince(schema, { ...old, _run: { Number: runOf(current) + 1, BeganAt: at } }, current, at);
}

function replaceData(userId: number, source: SaveRecord): void {
	const old = dataOf(source) ?? fail("This server cannot read that version.");
	const operation = HttpService.GenerateGUID(false);
	for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
		const before = readRecord(userId);
		if (before.Format > formatOf(schema))
			fail("A newer version of the game wrote this save. Restore it from a server of that version.");
		if (old._bornAt !== before.Data._bornAt) fail("That version is of a save that has been erased since.");
		const Since = math.max(now(), (before.Since ?? 0) + 1);
		const kept = readUndoList(userId).filter((copy) => copy.Since === before.Since);
		const problem = undoCopies.write(userId, [...kept, { Since, Record: before }]);
		if (problem !== undefined) fail(`No undo copy could be stored, so nothing was restored. (${problem})`);

		let written: SaveRecord | undefined;
		const restoreIfUnchanged = (stored: unknown): unknown => {
			if (!isSaveRecord(stored)) return (written = undefined);
			if (stored.Seen.has(operation)) return (written = stored);
			if (stored.DataId !== before.DataId || stored.Mail?.size() !== before.Mail?.size()) return (written = undefined);
			const Data = restoredData(old, dataOf(stored) ?? stored.Data, Since);
			const restored = { ...stored, Data, Since, Format: formatOf(schema), DataId: stored.DataId + 1, Mail: undefined };
			return (written = withSeen(restored, operation, { Claims: 0, Spends: 0, At: Since }));
		};
		insist(() => requests.update({ key: keyOf(userId), userId, prepare: () => restoreIfUnchanged }));
		if (written?.Lock) tellHolder(written.Lock, "readMail");
		if (written) return;
	}
	fail("The save kept changing, so nothing was restored. Try again.");
}

export function restore(userId: number, versionId: string): void {
	replaceData(userId, readVersion(userId, versionId));
}

/** Puts back what the last restore replaced. That is a restore too, so a second undo redoes it. */
export function undoRestore(userId: number): void {
	const { Since } = readRecord(userId);
	const copy = readUndoList(userId).find((other) => other.Since === Since);
	replaceData(userId, copy?.Record ?? fail(`The save of user ${userId} has no restore to undo.`));
}
