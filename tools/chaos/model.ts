import { decodeJson, encodeJson } from "tools/engine/cloud/json";
import type { Receipt } from "tools/engine/cloud/market";
import type { Commit } from "tools/engine/cloud/storage";
import { EPOCH } from "tools/util/clock";
import type { Server } from "tools/engine/server";
import { type Gain, Gains } from "./gains";
import type { Log } from "./log";
import {
	addsUp,
	imported,
	lavaIn,
	lavaWentBack,
	NOTHING,
	OLD_COINS,
	OLD_STAGE,
	petsIn,
	type Stored,
	wentBack,
} from "./stored";
import type { Weather } from "./weather";

/** The longest that a change waits, and a checkpoint. */
const AUTOSAVE_SECONDS = 21.5;
const CHECKPOINT_SECONDS = 8.5;
const LONGEST_BACKOFF_SECONDS = 12.5;
const SILENCE_SECONDS = 8;
/** Of two joins this close together, either may count as the later. */
const SAME_MOMENT_SECONDS = 1;

/** Judges every write as it lands, and the saves at the end. */
export class Model {
	readonly gains: Gains;
	/** The pets that a player has sold, on any server. */
	readonly sold = new Set<string>();

	private readonly records = new Map<number, Stored>();
	/** Which server first stored each lock, and when. */
	private readonly locks = new Map<string, { readonly server?: string; readonly at: number }>();
	private readonly closedAt = new Map<Server, number>();

	constructor(
		private readonly log: Log,
		private readonly weather: Weather,
		/** How the old stage is imported. */
		private readonly strategy: string,
		private readonly skewSeconds: number,
	) {
		this.gains = new Gains(log, skewSeconds);
	}

	noteShutdown(server: Server): void {
		this.closedAt.set(server, server.clock.now);
	}

	onCommit(userId: number, { key, after: { json }, writer }: Commit, now: number): void {
		const { log, gains } = this;
		const before = this.records.get(userId);
		if (json === undefined) {
			this.records.delete(userId);
			gains.resets.push({ userId, kind: "erase", since: now, at: now });
			return log.event("erase", key);
		}
		const after = decodeJson(json) as Stored;
		const { Data, Lock, DataId, Since, Receipts = [] } = after;
		const old = before?.Data ?? NOTHING;
		this.records.set(userId, after);
		if (Lock && !this.locks.has(Lock.Session)) this.locks.set(Lock.Session, { server: writer, at: now });
		const shown = encodeJson([
			Data.Checkpoint ?? 0,
			Data.Coins,
			[...Data.TakenCoins].sort(),
			[...Data.Bonuses].sort(),
			petsIn(Data),
		]);
		log.note(
			`${writer} wrote ${key}: DataId ${DataId}, lock ${this.holder(after)}, mail ${after.Mail?.size() ?? 0}, ${shown}`,
		);

		const isNewData = !before || encodeJson(Data) !== encodeJson(old);
		log.check(
			DataId >= (before?.DataId ?? 0) + (isNewData ? 1 : 0),
			`DataId of ${key} went from ${before?.DataId} to ${DataId}`,
		);
		log.check(
			Data.Skips === new Set(Receipts).size() && Data.Skips === Receipts.size(),
			`${key} has ${Data.Skips} skips for ${Receipts.size()} receipts`,
		);
		log.check(Receipts.size() >= (before?.Receipts?.size() ?? 0), `${key} lost a receipt`);
		if (Since !== before?.Since) {
			gains.resets.push({ userId, kind: "restore", since: Since! / 1000 - EPOCH, at: now });
			return log.event("restore", key);
		}

		log.check(
			addsUp(old, Data) && imported(Data) <= OLD_COINS,
			`${key} has ${Data.Coins} coins, but earned and spent something else`,
		);
		const isStageImport = Data.Imports.stage !== undefined && old.Imports.stage === undefined;
		const isOverwritten = isStageImport && this.strategy === "overwrite";
		const stage = Data.Checkpoint ?? 0;
		log.check(
			!isStageImport || (isOverwritten ? stage === OLD_STAGE : stage >= OLD_STAGE),
			`${key} is at stage ${stage} after an import by ${this.strategy}`,
		);
		log.check(!wentBack(old, Data, isOverwritten), `The progress in ${key} went back`);
		const lava = lavaIn(Data);
		log.check(!lavaWentBack(old, Data), `The second course in ${key} went back`);
		log.check(lava.wins <= lava.run, `${key} has won the second course ${lava.wins} times in ${lava.run} runs`);
		const pets = new Set(petsIn(Data));
		log.check(pets.size() === petsIn(Data).size(), `${key} has a pet twice`);
		for (const pet of petsIn(old))
			log.check(pets.has(pet) || this.sold.has(pet), `${key} lost ${pet}, which nobody sold`);
		if (isOverwritten) gains.resets.push({ userId, kind: "overwrite", since: now, at: now });
		gains.checkArrivals(userId, old, Data);
		if (Data.Rebirths > old.Rebirths) gains.resets.push({ userId, kind: "rebirth", since: now, at: now });
		const happened = {
			mail: (after.Mail?.size() ?? 0) > (before?.Mail?.size() ?? 0),
			rename: after.Format > (before?.Format ?? math.huge),
			rebirth: Data.Rebirths > old.Rebirths,
			courseWin: lava.wins > lavaIn(old).wins,
			runAgain: lava.run > lavaIn(old).run,
			purchase: Data.Trails.size() > old.Trails.size(),
			import: imported(Data) > imported(old) || isStageImport,
			overwrite: isOverwritten && stage < (old.Checkpoint ?? 0),
		};
		for (const [kind, didHappen] of pairs(happened)) if (didHappen) log.event(kind, key);
		if (before) this.checkFence(key, before, after, isNewData, writer, now);
	}

	/** Once every player has left and all is calm, only a server that died without a chance may have left a lock. */
	checkLocks(servers: ReadonlyArray<Server>): void {
		for (const [userId, record] of this.records) {
			const server = servers.find(({ name }) => name === this.holder(record));
			const mayRemain = !server || (server.stoppedAt !== undefined && !this.exitedCleanly(server));
			this.log.check(mayRemain, `${server?.name} left its lock on player ${userId}`);
		}
	}

	checkEnd(receipts: ReadonlyArray<Receipt>, hasImports: boolean): void {
		const { log, gains } = this;
		for (const gain of gains.all) {
			const final = this.records.get(gain.userId)?.Data ?? NOTHING;
			const isKept =
				gain.isIn(final) || gain.wasGivenUp?.() === true || gains.wasReset(gain, final) || !this.hadChanceToStore(gain);
			log.check(
				isKept,
				`Player ${gain.userId} lost ${gain.what}, earned at ${"%.2f".format(gain.at)} on ${gain.visit?.server.name}`,
			);
		}
		for (const { id, userId, state } of receipts) {
			const wasErased = gains.resets.some((reset) => reset.userId === userId && reset.kind === "erase");
			log.check(
				state === "granted" && (wasErased || this.records.get(userId)?.Receipts?.includes(id) === true),
				`Player ${userId} paid for ${id}, which is ${state} and not stored`,
			);
		}
		for (const [userId, { Data }] of this.records)
			log.check(
				!hasImports || (imported(Data) === OLD_COINS && Data.Imports.stage !== undefined),
				`Player ${userId} lost their old save`,
			);
	}

	private checkFence(
		key: string,
		before: Stored,
		after: Stored,
		isNewData: boolean,
		writer: string | undefined,
		now: number,
	): void {
		const [old, lock] = [before.Lock, after.Lock];
		if (!old || this.holder(before) === writer || (!isNewData && lock?.Session === old.Session)) return;
		const isFairTakeover =
			lock !== undefined &&
			this.holder(after) === writer &&
			lock.JoinedAt >= old.JoinedAt - (this.skewSeconds + SAME_MOMENT_SECONDS) * 1000 &&
			now - this.locks.get(old.Session)!.at >= SILENCE_SECONDS;
		this.log.check(
			isFairTakeover,
			`${writer} wrote the Data or the lock of ${key} while ${this.holder(before)} held it`,
		);
		this.log.event("takeover", key);
	}

	private holder({ Lock }: Stored): string | undefined {
		return Lock && this.locks.get(Lock.Session)?.server;
	}

	private exitedCleanly(server: Server): boolean {
		const closedAt = this.closedAt.get(server);
		if (closedAt === undefined) return false;
		// A server that ends before Roblox's limit has said that it is done.
		return server.stoppedAt! - closedAt < 26 || this.weather.longestCalm(server, closedAt, server.stoppedAt!) > 5;
	}

	private hadChanceToStore({ visit, at, what }: Gain): boolean {
		const server = visit?.server;
		const stoppedAt = server?.stoppedAt;
		if (!server || stoppedAt === undefined || this.exitedCleanly(server)) return true;
		const from = at - LONGEST_BACKOFF_SECONDS;
		const neverTroubled = this.weather.longestCalm(server, from, stoppedAt) >= stoppedAt - from - 0.01;
		return neverTroubled
			? stoppedAt - at > (what.sub(1, 5) === "stage" ? CHECKPOINT_SECONDS : AUTOSAVE_SECONDS)
			: this.weather.longestCalm(server, at, stoppedAt) > AUTOSAVE_SECONDS + LONGEST_BACKOFF_SECONDS;
	}
}
