import { breach } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { deliver, inboxSignal } from "../net/inbox";
import { pack, unpackOn } from "../net/payload";
import { clientOf, guestOf, serverOf } from "../sides";

function sendToClient(remote: Node, player: Node, args: unknown[]): void {
	if (player.className !== "Player") breach("FireClient's first argument must be a Player");
	const payload = pack(args);
	const guest = guestOf(player);
	guest.sendEvent((client) => deliver(client, remote.id, "OnClientEvent", () => unpackOn(client, payload)));
}

define("RemoteEvent", {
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
			guest.sendUp(() => deliver(guest.server, remote.id, "OnServerEvent", () => unpackOn(guest.server, payload)));
		},
	},
});
