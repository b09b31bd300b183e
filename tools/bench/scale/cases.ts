import { runLuau } from "tools/testing/bare";
import type { Studio } from "tools/testing/places";
import { Obby, savesOf, STORE } from "tools/testing/scenario";
import { FRAME_SECONDS } from "tools/util/clock";
import type { Guest } from "tools/engine/guest";
import { isReplicated } from "tools/engine/net/replicator";
import { isSent } from "tools/engine/net/snapshot";
import { frameOf } from "tools/engine/instances/assembly";
import { toVector } from "tools/physics/vectors";
import type { Server } from "tools/engine/server";
import { coinsOf, crowd, type Game, ours, stepOn, tagged, tenWorlds, worldOf } from "./game";

const PLAYERS = 50;
const SERVERS = 20;
const IDLE_SECONDS = 4;
const VISITS = 500;

/** Missing where the figure does not exist for that game. */
export type Figures = Record<string, number | undefined>;

function sound(world: Obby): void {
	assert(world.faults.isEmpty(), world.faults[0]);
}

/** 50 players who stand on the first pad. */
function idle(subject: Game, world: Obby): { startCalls: number; callsPerFrame: number; changesPerSecond: number } {
	const server = subject.start(world);
	const startCalls = server.calls;
	const guests = crowd(server, 1, PLAYERS);
	world.run(1);
	for (const guest of guests) stepOn(guest, tagged(server, "Checkpoint")[0]);
	world.run(1);

	const before = server.calls;
	let changes = 0;
	server.observers.push({
		changed: (node, property) => (changes += isReplicated(node) && isSent(node, property) ? 1 : 0),
		attributeChanged: (node) => (changes += isReplicated(node) ? 1 : 0),
	});
	world.run(IDLE_SECONDS);
	sound(world);
	return {
		startCalls,
		callsPerFrame: ((server.calls - before) * FRAME_SECONDS) / IDLE_SECONDS,
		changesPerSecond: changes / IDLE_SECONDS,
	};
}

export function idleFigures(subject: Game): Figures {
	const [small, large] = [idle(subject, worldOf(subject, 50)), idle(subject, worldOf(subject, 500))];
	return {
		"idle-server-calls-per-frame": large.callsPerFrame,
		"idle-server-calls-per-frame-50-stages": small.callsPerFrame,
		"idle-replicated-per-second": large.changesPerSecond,
		"startup-growth": large.startCalls / small.startCalls,
	};
}

/** The mean over 50 pads, spread evenly along the first so many. */
function clientCallsPerFrame(stages: number, world = worldOf(ours, stages)): number {
	const server = ours.start(world);
	const guest = server.join(1);
	world.run(2);
	const pads = tagged(server, "Checkpoint").filter((_, index) => index < stages && index % (stages / 50) === 0);
	const client = guest.client!;
	let calls = 0;
	for (const pad of pads) {
		for (let frame = 0; frame < 36; frame++) {
			client.avatar.teleport(toVector(frameOf(pad).Position).add(vec.create(0, 0.5, 0)));
			world.run(FRAME_SECONDS);
		}
		const before = client.calls;
		world.run(15 * FRAME_SECONDS);
		calls += client.calls - before;
	}
	sound(world);
	return calls / (pads.size() * 15);
}

/** The baseline has no client scripts. */
export function clientFigures(subject: Game): Figures {
	return { "client-frame-growth": subject === ours ? clientCallsPerFrame(500) / clientCallsPerFrame(50) : undefined };
}

const COINS = 130;

function coinField(studio: Studio): void {
	studio.row(2);
	for (const index of $range(1, COINS))
		studio.copy("Coin", "Coin", [100 + index * 4, 12, 0]).Parent = studio.folder(`Spot ${index}`);
}

/** 1,000 players who each take a coin a second, for two minutes. Then the game is updated. */
export function crowdFigures(subject: Game): Figures {
	const world = new Obby(subject.place(coinField));
	const startAll = (): Server[] => table.create(SERVERS, 0).map(() => subject.start(world));
	const fill = (servers: Server[]): Guest[][] =>
		servers.map((server, index) => crowd(server, 1 + index * PLAYERS, PLAYERS));
	const servers = startAll();
	const guests = fill(servers);
	const coins = servers.map((server) => tagged(server, "Coin").filter(({ name }) => name === "Coin"));
	world.run(5);

	const writes = (): number =>
		world.cloud.calls.filter(({ method }) => method === "UpdateAsync" || method === "SetAsync").size();
	const before = writes();
	for (const second of $range(0, 119)) {
		guests.forEach((players, index) => players.forEach((guest) => stepOn(guest, coins[index][second])));
		world.run(1);
	}
	const share = (writes() - before) / 2 / world.cloud.buckets.StandardWrite.perMinute();
	const { throttled } = world.cloud;

	const earned = guests.map((players) => players.map((guest) => coinsOf(guest)!));
	for (const server of servers) server.shutDown();
	const [returned, returnedAt] = [fill(startAll()), world.clock.now];
	const countWhere = (holds: (guest: Guest, coinsBefore: number) => boolean): number =>
		returned.reduce(
			(sum, players, index) => sum + players.filter((guest, seat) => holds(guest, earned[index][seat])).size(),
			0,
		);
	const isWaiting = (guest: Guest): boolean =>
		guest.rootPart()?.isInWorkspace() !== true || coinsOf(guest) === undefined;
	while (countWhere(isWaiting) > 0 && world.clock.now - returnedAt < 60) world.run(0.1);
	const playingAfter = world.clock.now - returnedAt;
	world.run(30);
	sound(world);
	return {
		"write-budget-share": share,
		"write-throttled": throttled,
		"update-lost-players": countWhere((guest, coinsBefore) => coinsOf(guest) !== coinsBefore),
		"update-play-seconds": playingAfter,
	};
}

export function leakFigures(subject: Game): Figures {
	const world = new Obby(subject.place((studio) => studio.row(3)));
	const server = subject.start(world);
	function visit(userId: number): void {
		const [guest] = crowd(server, userId, 1);
		world.run(1);
		for (const tag of ["Coin", "Checkpoint"]) stepOn(guest, tagged(server, tag)[1]);
		guest.rootPart()!.parent!.child("Humanoid")!.set("Health", 0);
		world.run(6);
		guest.leave();
	}
	function held(): number {
		world.run(100);
		return server.connections + server.scheduler.liveThreads() + server.root.subtree().size();
	}
	visit(1);
	const before = held();
	for (const userId of $range(2, VISITS + 1)) visit(userId);
	sound(world);
	return { "leaked-per-visit": (held() - before) / VISITS };
}

/** A player who has walked every stage, taken every coin, and owns all that there is, with 100 receipts. */
export function sizeFigures(subject: Game, world = worldOf(subject, 500)): Figures {
	const server = subject.start(world);
	const [guest] = crowd(server, 1, 1);
	world.run(1);
	const [pads, coins] = [tagged(server, "Checkpoint"), tagged(server, "Coin")];
	for (const coin of coins) {
		stepOn(guest, coin);
		world.run(0);
	}
	for (const pad of subject === ours ? pads : []) {
		stepOn(guest, pad);
		world.run(2);
	}
	if (subject === ours) {
		const { saves, add, join } = savesOf(server);
		for (const id of ["mint", "flame", "rainbow", "custom"]) saves.change(guest.player, join("Trails", id));
		for (const badge of $range(1, 5)) saves.change(guest.player, join("Badges", tostring(2 ** 51 + badge)));
		server.scheduler.spawn(() => {
			for (const receipt of $range(1, 100))
				saves.spend(guest.player, () => [add("Skips", 1)], { receipt: "%032x".format(receipt) });
		});
	}
	// The baseline's last SetAsync would wait out a full queue, with every mover running. It stores this table.
	if (subject !== ours)
		return { "save-bytes": runLuau<number>(server, 'return #game:GetService("HttpService"):JSONEncode(_G[1])') };
	world.run(60);
	sound(world);
	return { "save-bytes": world.cloud.storage.newest(`${STORE}/global`, "Player_1")!.json!.size() };
}

/** The same figures for ten courses of 100 stages. The baseline has only one course. */
export function worldsFigures(subject: Game): Figures {
	if (subject !== ours) return {};
	const played = new Obby(tenWorlds());
	const bytes = sizeFigures(ours, played)["save-bytes"];
	const finished = played.record()!.Data.ObbyFinished as Set<string>;
	assert(finished.size() === 10, `Only ${finished.size()} of the ten courses were finished.`);
	return {
		"worlds-idle-server-calls-per-frame": idle(ours, new Obby(tenWorlds())).callsPerFrame,
		"worlds-client-frame-growth": clientCallsPerFrame(100, new Obby(tenWorlds())) / clientCallsPerFrame(100),
		"worlds-save-bytes": bytes,
	};
}
