// The judge of a chaos run. It imports nothing from src/: it knows only the stored JSON and what players were shown.
import { decodeJson, encodeJson } from "tools/engine/cloud/json";
import type { Commit } from "tools/engine/cloud/storage";
import type { Server } from "tools/engine/server";
import type { Log } from "./log";
import type { Weather } from "./weather";

export const BONUS = 10_000;

const AUTOSAVE_SECONDS = 15.5;
const LONGEST_BACKOFF_SECONDS = 12.5;
const SILENCE_SECONDS = 8;

export interface Stored {
	readonly DataId: number;
	readonly Lock?: { readonly Session: string; readonly JoinedAt: number };
	readonly Mail?: unknown[];
	readonly Data: {
		readonly Checkpoint?: number;
		readonly Coins: number;
		readonly TakenCoins: Set<string>;
		readonly Bonuses: Set<string>;
	};
}

/** Something that a player saw as theirs. */
export interface Gain {
	readonly userId: number;
	readonly server: Server;
	readonly at: number;
	readonly what: string;
	readonly isIn: (data: Stored["Data"]) => boolean;
}

/** Coin N is worth 2 to the N, and has N as its Id, so a balance says which coins it is made of. */
function worthOf({ TakenCoins, Bonuses }: Stored["Data"]): number {
	return [...TakenCoins].reduce((sum, coin) => sum + 2 ** tonumber(coin)!, Bonuses.size() * BONUS);
}

function holdsAll(bigger: Set<string>, smaller: Set<string>): boolean {
	return [...smaller].every((member) => bigger.has(member));
}

export class Model {
	private readonly records = new Map<string, Stored>();
	/** Which server first stored each lock, and when. */
	private readonly locks = new Map<string, { readonly server?: string; readonly at: number }>();
	private readonly gains: Gain[] = [];
	private readonly closedAt = new Map<Server, number>();

	constructor(
		private readonly log: Log,
		private readonly weather: Weather,
	) {}

	noteGain(gain: Gain): void {
		this.gains.push(gain);
	}

	noteShutdown(server: Server): void {
		this.closedAt.set(server, server.clock.now);
	}

	onCommit({ key, after: { json }, writer }: Commit, now: number): void {
		const { log } = this;
		const [before, after] = [this.records.get(key), decodeJson(json!) as Stored];
		const { Data, Lock, DataId } = after;
		this.records.set(key, after);
		if (Lock && !this.locks.has(Lock.Session)) this.locks.set(Lock.Session, { server: writer, at: now });
		log.note(
			`${writer} wrote ${key}: DataId ${DataId}, lock ${this.holder(after)}, mail ${after.Mail?.size() ?? 0}, ${encodeJson(Data)}`,
		);
		log.check(Data.Coins === worthOf(Data), `${key} has ${Data.Coins} coins, but earned ${worthOf(Data)}`);
		if (!before) return;

		if ((after.Mail?.size() ?? 0) > (before.Mail?.size() ?? 0)) log.event("mail", key);
		const isNewData = encodeJson(Data) !== encodeJson(before.Data);
		log.check(
			DataId >= before.DataId + (isNewData ? 1 : 0),
			`DataId of ${key} went from ${before.DataId} to ${DataId}`,
		);
		const wentBack =
			(Data.Checkpoint ?? 0) < (before.Data.Checkpoint ?? 0) ||
			!holdsAll(Data.TakenCoins, before.Data.TakenCoins) ||
			!holdsAll(Data.Bonuses, before.Data.Bonuses);
		log.check(!wentBack, `The progress in ${key} went back`);

		const old = before.Lock;
		if (!old || this.holder(before) === writer || (!isNewData && Lock?.Session === old.Session)) return;
		const isFairTakeover =
			Lock !== undefined &&
			this.holder(after) === writer &&
			Lock.JoinedAt >= old.JoinedAt &&
			now - this.locks.get(old.Session)!.at >= SILENCE_SECONDS;
		log.check(isFairTakeover, `${writer} wrote the Data or the lock of ${key} while ${this.holder(before)} held it`);
		log.event("takeover", key);
	}

	/** Once every player has left and all is calm, only a server that died without a chance may have left a lock. */
	checkLocks(servers: ReadonlyArray<Server>): void {
		for (const [key, record] of this.records) {
			const server = servers.find(({ name }) => name === this.holder(record));
			const mayRemain = !server || (server.stoppedAt !== undefined && !this.exitedCleanly(server));
			this.log.check(mayRemain, `${server?.name} left its lock on ${key}`);
		}
	}

	checkGains(): void {
		for (const gain of this.gains) {
			const record = this.records.get(`Player_${gain.userId}`);
			const isKept = (record !== undefined && gain.isIn(record.Data)) || !this.hadChanceToStore(gain);
			this.log.check(
				isKept,
				`Player ${gain.userId} lost ${gain.what}, earned at ${"%.2f".format(gain.at)} on ${gain.server.name}`,
			);
		}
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

	private hadChanceToStore({ server, at }: Gain): boolean {
		const { stoppedAt } = server;
		if (stoppedAt === undefined || this.exitedCleanly(server)) return true;
		const neverTroubled =
			this.weather.longestCalm(server, at - LONGEST_BACKOFF_SECONDS, stoppedAt) >=
			stoppedAt - at + LONGEST_BACKOFF_SECONDS - 0.01;
		return neverTroubled
			? stoppedAt - at > AUTOSAVE_SECONDS
			: this.weather.longestCalm(server, at, stoppedAt) > AUTOSAVE_SECONDS + LONGEST_BACKOFF_SECONDS;
	}
}
