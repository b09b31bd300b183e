import { HttpService } from "@rbxts/services";
import { listenAs, type Message } from "./cloud/messages";
import { Requests } from "./cloud/requests";
import { assertSoundFields, type Schema } from "./record/schema";
import { type Context, Session } from "./session/session";

// Roblox ends the server 30 s after BindToClose; stop short so that the last write can return.
const SHUTDOWN_BUDGET_SECONDS = 27;
/** How long a closing server waits for its players to leave, since a script may change a save as they do. */
const LEAVING_SECONDS = 1;
const POLL_SECONDS = 0.1;
/** How long a script may still use the save of a player who has left. */
export const FAREWELL_SECONDS = 3;

export interface StoreOptions {
	readonly storeName: string;
	readonly autosaveSeconds: number;
}

/** The user id is in the key so that Roblox's erasure templates can match it: `Player_{UserId}`. */
export function keyOf(userId: number): string {
	return "Player_%d".format(userId);
}

/** The sessions of one server. It knows user ids, not players. */
export class Store {
	readonly context: Context;
	/** Oldest first. A session stays here until its last write is stored, and its farewell is over. */
	private sessions: Array<{ readonly userId: number; readonly session: Session }> = [];
	/** Whose side values are being written. 0 is for a write that is nobody's. */
	private readonly otherWrites: number[] = [];
	private hasStarted = false;

	constructor(schema: Schema, { storeName, autosaveSeconds }: StoreOptions) {
		this.context = {
			schema,
			autosaveSeconds,
			requests: new Requests(storeName),
			// Not JobId, which is empty in Studio.
			server: HttpService.GenerateGUID(false),
			random: new Random(),
			shuttingDown: false,
		};
	}

	start(): void {
		if (this.hasStarted) return;
		assertSoundFields(this.context.schema);
		this.hasStarted = true;
		listenAs(this.context.server, (message) => this.onMessage(message));
		game.BindToClose(() => this.shutDown());
	}

	open(userId: number): Session {
		this.start();
		const earlier = this.sessionsOf(userId)
			.filter(({ isOver }) => !isOver)
			.pop();
		const session = new Session(this.context, keyOf(userId), userId, earlier);
		this.sessions.push({ userId, session });
		if (this.context.shuttingDown) session.close();
		return session;
	}

	/** Oldest first. */
	sessionsOf(userId: number): Session[] {
		return this.sessions.filter((entry) => entry.userId === userId).map(({ session }) => session);
	}

	fillDefaults(): void {
		for (const { session } of this.sessions) session.fillDefaults();
	}

	/** The player has gone. Yields until their session has written for the last time. */
	release(session: Session): void {
		session.finish();
		if (!session.isOver) session.ended.wait();
		task.spawn(() => {
			let hasWorkedAgain = true;
			while (hasWorkedAgain) hasWorkedAgain = session.ended.wait(FAREWELL_SECONDS) || !session.isOver;
			this.sessions = this.sessions.filter((entry) => entry.session !== session);
		});
	}

	/** Runs a write of something other than a save. A closing server waits for it, and so does that player's next one. */
	outlast<T>(write: () => T, userId = 0): T {
		const endings = this.sessionsOf(userId).map((session) => session.beginSideWrite());
		this.otherWrites.push(userId);
		const [ran, result] = pcall(write);
		this.otherWrites.remove(this.otherWrites.indexOf(userId));
		for (const ending of endings) ending();
		return ran ? result : error(result, 0);
	}

	/** Yields while a side value of this player's may be on its way: from this server, or from the one that they left. */
	waitForSideWrites(userId: number): void {
		const isArriving = (session: Session): boolean => !session.hasBeenHeld && !session.isFinished && !session.isOver;
		while (this.otherWrites.includes(userId) || this.sessionsOf(userId).some(isArriving)) task.wait(POLL_SECONDS);
	}

	private onMessage(message: Message): void {
		this.sessions.find(({ session }) => session.lock.Session === message.session)?.session.onMessage(message);
	}

	private shutDown(): void {
		this.context.shuttingDown = true;
		const startedAt = os.clock();
		const waitWhile = (isBusy: () => boolean, seconds: number): void => {
			do task.wait(POLL_SECONDS);
			while (isBusy() && os.clock() - startedAt < seconds);
		};
		const isWriting = (): boolean =>
			!this.otherWrites.isEmpty() || this.sessions.some(({ session }) => !session.isOver);
		for (const { session } of this.sessions) session.close();
		waitWhile(() => this.sessions.some(({ session }) => !session.isFinished), LEAVING_SECONDS);
		waitWhile(isWriting, SHUTDOWN_BUDGET_SECONDS);
		for (const { session, userId } of this.sessions) {
			session.finish();
			const count = session.turns.size();
			if (count > 0) warn(`The server closed before it could reach ${keyOf(userId)}. Calls that were lost: ${count}.`);
		}
	}
}
