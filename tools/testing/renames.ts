import type { Migration } from "server/saves/record/schema";
import type { Server } from "tools/engine/server";
import { migrationsOf, petSaves, withPets } from "./inventory";
import { addSaveField, type Obby, type TestConfig, USER } from "./scenario";

/** Starts a server, and joins it without a client. */
export function visitWith(
	obby: Obby,
	before: (server: Server) => void = withPets,
	config?: (config: TestConfig) => void,
	seconds = 2,
) {
	const server = obby.start({ before, config });
	const visitor = obby.arrive(USER, { withoutClient: true });
	obby.run(seconds);
	return { server, visitor, player: visitor.player, ...petSaves(server) };
}

export const withJewels = (server: Server) => {
	addSaveField(server, "Jewels", 0, { counts: "balance" });
	addSaveField(server, "Animals", []);
};

export const RENAMES: Record<string, Migration> = {
	declared: { rename: { Jewels: "Gems", Animals: "Pets" } },
	"written out": {
		data: (old) => ({ ...old, Gems: old.Jewels, Jewels: undefined, Pets: old.Animals, Animals: undefined }),
		change: (old) => ({ ...old, Field: { Jewels: "Gems", Animals: "Pets" }[old.Field] ?? old.Field }),
	},
};

export const renamed = (migration: Migration) => (server: Server) => {
	withPets(server);
	addSaveField(server, "Gems", 0, { counts: "balance" });
	migrationsOf(server).push(migration);
};
