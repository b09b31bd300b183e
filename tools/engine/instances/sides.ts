import type { Client } from "../client";
import type { Guest } from "../guest";
import type { Node } from "./node";
import type { Server } from "../server";

/** The server that a node is on, or whose client it is on. */
export function serverOf({ realm }: Node): Server {
	return realm.isServer ? (realm as Server) : (realm as Client).guest.server;
}

/** For members that are declared `clientOnly`. */
export function clientOf({ realm }: Node): Client {
	return realm as Client;
}

/** The visit behind a Player on a server. */
export function guestOf(player: Node): Guest {
	return player.state as Guest;
}
