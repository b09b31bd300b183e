import type { Guest } from "tools/engine/guest";
import { type Crowd, USERS } from "./crowd";

export type Action<Run = Crowd> = readonly [weight: number, act: (run: Run) => void];

export function whilePlaying<Run extends Crowd>(act: (run: Run, guest: Guest) => void): (run: Run) => void {
	return (run) => {
		const guest = run.someonePlaying();
		if (guest) act(run, guest);
	};
}

export function actOnce<Run extends Crowd>(run: Run, actions: ReadonlyArray<Action<Run>>): void {
	let roll = run.dice.next() * actions.reduce((sum, [weight]) => sum + weight, 0);
	actions.find(([weight]) => (roll -= weight) < 0)![1](run);
}

function arrive(crowd: Crowd): void {
	for (const userId of USERS) if (crowd.visits.get(userId)?.isHere !== true) crowd.join(userId);
}

/** The old server hears of the leave late, or much too late. */
function hop(crowd: Crowd, guest: Guest): void {
	crowd.log.event("hop", `player ${guest.userId} from ${guest.server.name}`);
	crowd.join(guest.userId);
	crowd.obby.clock.after(crowd.dice.chance(0.7) ? crowd.dice.between(0, 3) : crowd.dice.between(3, 30), () =>
		crowd.leave(guest),
	);
}

function rejoin(crowd: Crowd, guest: Guest): void {
	crowd.leave(guest);
	crowd.obby.run(crowd.dice.between(0, 0.3));
	if (guest.server.isClosing) return;
	crowd.log.event("rejoin", `player ${guest.userId}`);
	crowd.join(guest.userId, guest.server);
}

function crash(crowd: Crowd, { server, userId }: Guest): void {
	if (server.isClosing) return;
	crowd.log.event("crash", server.name);
	server.crash();
	if (!crowd.dice.chance(0.4)) return;
	crowd.log.event("race", `player ${userId} joins two servers at once`);
	crowd.join(userId);
	crowd.join(userId);
}

function shutDown(crowd: Crowd, { server }: Guest): void {
	if (server.isClosing) return;
	crowd.log.event("shutdown", server.name);
	crowd.noteShutdown(server);
	server.shutDown(crowd.dice.pick(["first", "last"] as const));
}

function spoilWeather({ dice, weather, obby }: Crowd, { server }: Guest): void {
	weather.startSpell({
		kind: dice.pick(["outage", "outage", "throttle"] as const),
		server: dice.chance(0.6) ? server : undefined,
		until: obby.clock.now + dice.between(2, 45),
	});
}

export const TRAVELS: ReadonlyArray<Action> = [
	[14, arrive],
	[3, whilePlaying((crowd, guest) => crowd.leave(guest))],
	[7, whilePlaying(hop)],
	[3, whilePlaying(rejoin)],
];

export const MISHAPS: ReadonlyArray<Action> = [
	[2, whilePlaying(crash)],
	[1, whilePlaying(shutDown)],
	[2, whilePlaying(spoilWeather)],
];
