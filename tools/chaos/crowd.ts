import type { Obby } from "tools/testing/scenario";
import type { Dice } from "tools/util/dice";
import type { Guest } from "tools/engine/guest";
import type { Server } from "tools/engine/server";
import { Log } from "./log";
import { Weather } from "./weather";

export const USERS = [1, 2, 3];

const MOST_SERVERS = 3;

/** The servers and players of one chaos run, which play the real built game. */
export abstract class Crowd {
	readonly dice: Dice;
	readonly log: Log;
	readonly weather: Weather;
	/** Each user's latest visit. An earlier one may still be connected. */
	readonly visits = new Map<number, Guest>();

	constructor(
		readonly obby: Obby,
		events: Record<string, number>,
	) {
		this.dice = obby.dice.fork();
		this.log = new Log(obby.clock, events);
		this.weather = new Weather(obby.dice.fork(), this.log);
		obby.cloud.trouble = this.weather.trouble;
	}

	abstract newServer(): Server;

	abstract noteShutdown(server: Server): void;

	openServers(): Server[] {
		return this.obby.servers.filter((server) => !server.isClosing);
	}

	/** An open server that the user is not on. */
	serverFor(userId: number): Server {
		const open = this.openServers();
		const free = open.filter(({ guests }) => guests.every((guest) => guest.userId !== userId));
		return free.isEmpty() || (open.size() < MOST_SERVERS && this.dice.chance(0.3))
			? this.newServer()
			: this.dice.pick(free);
	}

	join(userId: number, server = this.serverFor(userId)): Guest {
		this.log.note(`player ${userId} joins ${server.name}`);
		const guest = server.join(userId, { withoutClient: true });
		this.visits.set(userId, guest);
		return guest;
	}

	leave(guest: Guest): void {
		if (guest.isHere) this.log.note(`player ${guest.userId} leaves ${guest.server.name}`);
		guest.leave();
	}

	/** Any connected visit that has a body. */
	someonePlaying(): Guest | undefined {
		const playing: Guest[] = [];
		for (const { guests } of this.obby.servers) {
			for (const guest of guests) if (guest.rootPart()?.isInWorkspace() === true) playing.push(guest);
		}
		return this.dice.pick(playing);
	}
}
