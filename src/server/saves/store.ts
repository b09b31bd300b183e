import { HttpService } from "@rbxts/services";
import { listenAs, type Message } from "./cloud/messages";
import { Requests } from "./cloud/requests";
import { assertSoundFields, type Schema } from "./record/schema";
import { type Context, Session } from "./session/session";

// Roblox ends the server 30 s after BindToClose; stop short so that the last write can return.
const SHUTDOWN_BUDGET_SECONDS = 27;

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
	/** Oldest first. A session stays here until its last write is stored. */
	private sessions: Array<{ readonly userId: number; readonly session: Session }> = [];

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
		assertSoundFields(this.context.schema);
		listenAs(this.context.server, (message) => this.onMessage(message));
		game.BindToClose(() => this.shutDown());
	}

	open(userId: number): Session {
		const earlier = this.sessions.filter((entry) => entry.userId === userId).pop()?.session;
		const session = new Session(this.context, keyOf(userId), userId, earlier);
		this.sessions.push({ userId, session });
		session.ended.connect(() => (this.sessions = this.sessions.filter((entry) => entry.session !== session)));
		if (this.context.shuttingDown) session.close();
		return session;
	}

	private onMessage({ session: id, ask }: Message): void {
		const session = this.sessions.find((entry) => entry.session.lock.Session === id)?.session;
		if (ask === "letGo") session?.close(true);
		else session?.writeSoon();
	}

	private shutDown(): void {
		this.context.shuttingDown = true;
		const deadline = os.clock() + SHUTDOWN_BUDGET_SECONDS;
		for (const { session } of this.sessions) session.close();
		while (!this.sessions.isEmpty() && os.clock() < deadline) task.wait(0.1);
	}
}
