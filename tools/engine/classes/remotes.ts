import { mistake } from "../core/strict";
import { gather, spread, type Values } from "../core/values";
import type { Realm } from "../realm";
import { define, type Definition } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { deliver, inboxSignal } from "../net/inbox";
import { pack, unpackOn } from "../net/payload";
import { clientOf, guestOf, serverOf } from "../instances/sides";
import { POLL_SECONDS } from "./bindables";

const UNRELIABLE = { mostBytes: 1000, losesOneIn: 10 };

/** The least that a value can take on the wire. */
function bytesOf(value: unknown): number {
	if (typeIs(value, "string")) return value.size();
	if (typeIs(value, "buffer")) return buffer.len(value);
	return typeIs(value, "table")
		? [...(value as Map<unknown, unknown>)].reduce((sum, [, item]) => sum + bytesOf(item), 0)
		: 1;
}

function isLost(remote: Node, payload: Values): boolean {
	if (remote.className !== "UnreliableRemoteEvent") return false;
	remote.state = ((remote.state as number | undefined) ?? 0) + 1;
	return (remote.state as number) % UNRELIABLE.losesOneIn === 0 || bytesOf(payload) > UNRELIABLE.mostBytes;
}

function sendToClient(remote: Node, player: Node, args: unknown[]): void {
	if (player.className !== "Player") mistake("FireClient's first argument must be a Player");
	const payload = pack(args);
	if (isLost(remote, payload)) return;
	const guest = guestOf(player);
	guest.sendEvent((client) => deliver(client, remote.id, "OnClientEvent", () => unpackOn(client, payload)));
}

const REMOTE_EVENT: Definition<RemoteEvent> = {
	serverOnly: ["FireClient", "FireAllClients", "OnServerEvent"],
	clientOnly: ["FireServer", "OnClientEvent"],
	signals: {
		OnServerEvent: (remote) => inboxSignal(remote, "OnServerEvent"),
		OnClientEvent: (remote) => inboxSignal(remote, "OnClientEvent"),
	},
	methods: {
		FireClient: (remote, player, ...args) => sendToClient(remote, nodeOf(player), args),
		FireAllClients: (remote, ...args) => {
			for (const guest of serverOf(remote).guests) sendToClient(remote, guest.node, args);
		},
		FireServer: (remote, ...args) => {
			const { guest } = clientOf(remote);
			const payload = pack([guest.player, ...args]);
			if (isLost(remote, payload)) return;
			guest.sendUp(() => deliver(guest.server, remote.id, "OnServerEvent", () => unpackOn(guest.server, payload)));
		},
	},
};
define("RemoteEvent", REMOTE_EVENT);
define("UnreliableRemoteEvent", REMOTE_EVENT as never);

interface Reply {
	readonly ran: boolean;
	/** The callback's results, or its error. */
	readonly payload: Values;
}

/** Runs the callback of a remote's copy, and sends back what came of it. */
function answer(realm: Realm, remoteId: number, callback: string, payload: Values, send: (reply: Reply) => void): void {
	realm.scheduler.spawn(() => {
		const find = (): Callback | undefined => realm.shared.get(remoteId)?.get(`_${callback}`);
		while (!find()) realm.scheduler.sleep(POLL_SECONDS);
		const [ran, outcome] = pcall(() => gather(find()!(spread(unpackOn(realm, payload)))));
		send({ ran, payload: pack(ran ? outcome : [outcome]) });
		if (!ran) error(outcome, 0);
	});
}

function resultsOn(realm: Realm, { ran, payload }: Reply): unknown {
	const results = unpackOn(realm, payload);
	if (!ran) error(results[0], 0);
	return spread(results);
}

define("RemoteFunction", {
	callbacks: ["OnServerInvoke", "OnClientInvoke"],
	serverOnly: ["InvokeClient", "OnServerInvoke"],
	clientOnly: ["InvokeServer", "OnClientInvoke"],
	methods: {
		InvokeServer: (remote, ...args) => {
			const { guest, scheduler } = clientOf(remote);
			const payload = pack([guest.player, ...args]);
			const reply = scheduler.suspend<Reply>((wake) =>
				guest.sendUp(() =>
					answer(guest.server, remote.id, "OnServerInvoke", payload, (sent) => guest.sendEvent(() => wake(sent))),
				),
			);
			return resultsOn(remote.realm, reply);
		},
		InvokeClient: (remote, player, ...args) => {
			const [guest, payload] = [guestOf(nodeOf(player)), pack(args)];
			const reply = remote.realm.scheduler.suspend<Reply>((wake) =>
				guest.sendEvent((client) =>
					answer(client, remote.id, "OnClientInvoke", payload, (sent) => guest.sendUp(() => wake(sent))),
				),
			);
			return resultsOn(remote.realm, reply);
		},
	},
});
