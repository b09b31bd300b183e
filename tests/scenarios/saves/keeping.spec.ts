/// <reference types="@rbxts/testez/globals" />
// What was paid for and earned lasts through renames, restores and imports.
import type { Migration } from "server/saves/record/schema";
import type { Config } from "shared/config";
import type { ImportSource } from "optional/shared/imports/source";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { anyChange, cutOff, finished, migrationsOf, petSaves, withPets } from "tools/testing/inventory";
import { tenStages } from "tools/testing/places";
import { addSaveField, type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Server } from "tools/engine/server";

/** Not the real type, as the maker may have deleted that feature. */
type Api = Record<string, (...args: unknown[]) => unknown>;

function visit(
	obby: Obby,
	before: (server: Server) => void = withPets,
	config?: (config: Config) => void,
	seconds = 2,
) {
	const server = obby.start({ before, config });
	const visitor = obby.arrive(USER, { withoutClient: true });
	obby.run(seconds);
	return { server, visitor, player: visitor.player, ...petSaves(server) };
}

function operate(obby: Obby, server: Server, call: (api: Api) => unknown): unknown {
	const { operator } = server.require<{ operator: Api }>("ServerScriptService.ObbyServer.optional.operator.api");
	return finished(obby, server, () => call(operator));
}

const restoreOldest = (api: Api) => api.restore(USER, (api.history(USER) as Array<{ id: string }>).pop()!.id);

const withJewels = (server: Server) => {
	addSaveField(server, "Jewels", 0, { counts: "balance" });
	addSaveField(server, "Animals", []);
};
const RENAMES: Record<string, Migration> = {
	declared: { rename: { Jewels: "Gems", Animals: "Pets" } },
	"written out": {
		data: (old) => ({ ...old, Gems: old.Jewels, Jewels: undefined, Pets: old.Animals, Animals: undefined }),
		change: (old) => ({ ...old, Field: { Jewels: "Gems", Animals: "Pets" }[old.Field] ?? old.Field }),
	},
};
const renamed = (migration: Migration) => (server: Server) => {
	withPets(server);
	addSaveField(server, "Gems", 0, { counts: "balance" });
	migrationsOf(server).push(migration);
};

function importing(obby: Obby, old: object, rest: Partial<ImportSource> = {}) {
	obby.cloud.storage.write("Old", tostring(USER), old);
	const source = { name: "old", store: "Old", convert: (value: object) => value, ...rest };
	return (config: Config) => (config.imports.sources = [source]);
}

export = () => {
	const operating = scenarios(it, tenStages, "operator");
	const imports = scenarios(it, tenStages, "imports");

	for (const [how, migration] of pairs(RENAMES)) {
		operating(`a rename that is ${how} holds for late mail, receipts and a restore`, (obby) => {
			obby.seed({ Jewels: 5, Animals: ["cat"] });
			obby.run(3600);
			const old = visit(obby, withJewels);
			const bundle = [anyChange("add", "Jewels", 100), anyChange("set", "Animals", ["cat", "dragon"])];
			finished(obby, old.server, () => old.saves.spend(old.player, () => bundle as never, { receipt: "r" }));
			const reconnect = cutOff(obby, old.server);
			old.saves.change(old.player, anyChange("add", "Jewels", 1) as never);
			old.visitor.leave();
			const fresh = visit(obby, renamed(migration), undefined, 12);
			reconnect();
			obby.run(20);
			expect(obby.record()!.Data.Gems).to.equal(106);
			operate(obby, fresh.server, restoreOldest);
			const { Gems, Jewels, Pets } = obby.record()!.Data;
			expectSame([Gems, Pets, Jewels === undefined], [105, ["cat", "dragon"], true]);
		});

		imports(`a rename that is ${how} brings no import twice`, (obby) => {
			const config = importing(obby, { Jewels: 30, Animals: ["cat"] }, { strategy: "everyJoin" });
			visit(obby, withJewels, config).visitor.leave();
			importing(obby, { Jewels: 32, Animals: ["cat", "dog"] });
			visit(obby, renamed(migration), config).visitor.leave();
			expectSame([obby.record()!.Data.Gems, obby.record()!.Data.Pets], [32, ["cat", "dog"]]);
		});
	}

	scenarios(it)("a rename to a field that does not exist stops the start-up", (obby) => {
		obby.start({ before: (server) => migrationsOf(server).push({ rename: { Jewels: "Gemz" } }) });
		expectText(obby.takeFaults(), "Gemz, which is not a save field");
	});

	operating("a restore keeps each purchased item once, and so do an undo and a second restore", (obby) => {
		obby.seed({ Pets: ["cat"] });
		obby.run(3600);
		const { saves, set, join, give, player, server } = visit(obby);
		give(player, "free");
		const buy = (receipt: string) =>
			saves.spend(player, ({ Pets }) => [set("Pets", [...Pets, "dragon"]), join("Trails", "gold")], { receipt });
		finished(obby, server, () => [buy("a"), buy("b")]);
		const after = (call: (api: Api) => unknown) => {
			operate(obby, server, call);
			return obby.record()!.Data.Pets;
		};
		expectSame(after(restoreOldest), ["cat", "dragon", "dragon"]);
		expectSame(obby.record()!.Data.Trails, { gold: true });
		expectSame(
			after((api) => api.undoRestore(USER)),
			["cat", "free", "dragon", "dragon"],
		);
		expectSame(after(restoreOldest), ["cat", "dragon", "dragon"]);
	});

	operating("a gift that cannot apply is refused, online or not", (obby) => {
		obby.seed({ Coins: 5, Trails: { mint: true }, Pets: ["cat"] });
		const { server } = visit(obby);
		const refused: Array<[kind: string, field: string, value: unknown, why: string]> = [
			["add", "Gemz", 1, "no declared field"],
			["add", "Coins", 0.5, "fails its check"],
			["add", "Coins", -6, "fails its check"],
			["add", "Coins", 0 / 0, "finite"],
			["double", "Coins", 1, "kind"],
			["once", "Trails", "mint", "happened before"],
			["set", "Pets", [1], "fails its check"],
			["set", "Bag", { big: "x".rep(1e6) }, "past"],
		];
		for (const [kind, name, value, why] of refused)
			expectText(
				operate(obby, server, (api) => api.gift(USER, anyChange(kind, name, value))) as string,
				"Nothing was sent",
				why,
			);
		expect(obby.record()!.Mail).to.equal(undefined);
		operate(obby, server, (api) => api.gift(USER, anyChange("set", "Pets", ["cat", "dog"])));
		obby.run(3);
		expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Pets], [5, ["cat", "dog"]]);
	});

	operating("global ids work for operators and in commands, and erase says when there is no such save", (obby) => {
		obby.cloud.scopedIds.set(500, 77).set(600, USER);
		obby.seed({ Coins: 5 });
		const server = obby.start({ config: (config) => (config.operator.userIds = [500]) });
		const boss = obby.join(77);
		expect(boss.press("MenuButton").isShown("Operator")).to.equal(true);
		function say(line: string): string {
			boss.guest.chat(`/obby ${line}`);
			obby.run(10);
			return server.output.filter(({ text }) => contains(text, "Operator 77")).pop()!.text;
		}
		for (const id of [600, USER]) expectText(say(`view ${id}`), "5 coins");
		say("erase 999");
		expectText(say("confirm"), "no such save");
		say("erase 600");
		expectText(say("confirm"), `Erased user ${USER}`);
		expect(obby.record()).to.equal(undefined);
	});

	imports("an import joins what the game gave meanwhile, and counts nothing twice", (obby) => {
		const config = importing(obby, { Pets: ["cat", "dragon", "egg"], Bag: { egg: { Level: 9 }, Hat: "old" } });
		const server = obby.start({ before: withPets, config });
		const { saves } = petSaves(server);
		saves.loaded.connect((player) =>
			saves.edit(player, (draft) => {
				draft.Pets.push("starter", "egg");
				draft.Bag = { egg: { Level: 1 }, Cape: "new" };
			}),
		);
		obby.join().leave();
		const { Pets, Bag } = obby.record()!.Data;
		expectSame([...(Pets as string[])].sort(), ["cat", "dragon", "egg", "starter"]);
		expectSame(Bag, { egg: { Level: 9 }, Hat: "old", Cape: "new" });
	});

	imports("an import that looks again brings what is new, and not what was sold", (obby) => {
		const config = importing(obby, { Pets: ["cat", "dog"] }, { strategy: "everyJoin" });
		const first = visit(obby, withPets, config);
		first.saves.edit(first.player, ({ Pets }) => Pets.shift());
		first.visitor.leave();
		importing(obby, { Pets: ["cat", "dog", "dog"] });
		for (const _ of $range(1, 2)) visit(obby, withPets, config).visitor.leave();
		expectSame(obby.record()!.Data.Pets, ["dog", "dog"]);
	});

	for (const [old, wins] of [
		[{ Checkpoint: 10, Wins: 3 }, 3],
		[{ Checkpoint: 10 }, 1],
		[{ Checkpoint: 4, Wins: 3 }, 3],
	] as const) {
		scenarios(
			it,
			tenStages,
			"imports",
			"rebirth",
		)(`an old save at ${old.Checkpoint} comes to ${wins} wins`, (obby) => {
			visit(obby, withPets, importing(obby, old), 40).visitor.leave();
			expect(obby.record()!.Data.Wins).to.equal(wins);
		});
	}
};
