import { t } from "@rbxts/t";
import type { ChangeOf } from "server/saves/record/changes";
import type { Migration } from "server/saves/record/schema";
import type { Saves } from "server/saves/saves";
import type { SaveData } from "shared/save-fields";
import { OUTAGE } from "tools/engine/cloud/cloud";
import type { Realm } from "tools/engine/realm";
import type { Server } from "tools/engine/server";
import { addSaveField, type Obby, savesOf } from "./scenario";

/** The save of a game whose maker has added an inventory. */
export interface PetData extends SaveData {
	readonly Pets: ReadonlyArray<string>;
	readonly Bag: Readonly<Record<string, unknown>>;
	readonly Title: string | undefined;
	readonly PlaySeconds: number;
}

export function withPets(realm: Realm): void {
	addSaveField(realm, "Pets", [], { check: t.array(t.string), ownerSees: true });
	addSaveField(realm, "Bag", {}, { ownerSees: true });
	addSaveField(realm, "Title", "Newbie", { check: t.optional(t.string) });
	addSaveField(realm, "PlaySeconds", 0);
}

export function petSaves(server: Server) {
	const calls = savesOf(server);
	const saves = calls.saves as unknown as Saves<PetData>;
	const give = (player: Player, pet: string) =>
		saves.change(player, calls.set("Pets", [...saves.read(player).Pets, pet]));
	return { ...calls, saves, give };
}

/** Any change at all, such as one of a field that the types do not know. */
export const anyChange = (Kind: string, Field: string, Value: unknown) =>
	({ Kind, Field, Value }) as unknown as ChangeOf<SaveData>;

export function migrationsOf(server: Server): Migration[] {
	return server.require<{ migrations: Migration[] }>("ServerScriptService.ObbyServer.saves.migrations").migrations;
}

/** Nothing reaches that server or leaves it, until the function that this gives is called. */
export function cutOff(obby: Obby, cut: Server): () => void {
	obby.cloud.trouble = ({ server }) => (server === cut ? OUTAGE : undefined);
	obby.cloud.hears = (server) => server !== cut;
	return () => {
		obby.cloud.trouble = () => undefined;
		obby.cloud.hears = () => true;
	};
}

/** Runs a call that yields, and gives its result, or what it threw. */
export function finished<T>(obby: Obby, server: Server, call: () => T): T {
	let result: unknown;
	const thread = server.scheduler.spawn(() => (result = pcall(call)[1]));
	obby.runUntil(() => coroutine.status(thread) === "dead", 300);
	return result as T;
}

/** A list of pets, which an update may rename, and a table of their collars. No two are alike. */
export function addInventory(server: Server, isRenamed: boolean): void {
	addSaveField(server, isRenamed ? "Pets" : "Animals", [], { check: t.array(t.string) });
	addSaveField(server, "Bag", {});
	if (isRenamed) migrationsOf(server).push({ rename: { Animals: "Pets" } });
}
