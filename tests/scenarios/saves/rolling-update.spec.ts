/// <reference types="@rbxts/testez/globals" />
// Servers of each release and of today share records and mail.
import { expectSame } from "tools/testing/expect";
import { cutOff, finished, migrationsOf, petSaves, withPets } from "tools/testing/inventory";
import { placeOf, release, RELEASES } from "tools/testing/places";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Server } from "tools/engine/server";

const places = new Map(
	RELEASES.map(
		(version) =>
			[
				version,
				placeOf(
					(studio) => studio.row(10),
					() => release(version),
				),
			] as const,
	),
);

function visit(obby: Obby, version: string, seconds = 12, more?: (server: Server) => void) {
	const server = obby.start({
		place: places.get(version)?.(),
		before: (early) => {
			// The maker's own migrations would make today's a newer format.
			migrationsOf(early).clear();
			withPets(early);
			more?.(early);
		},
	});
	const visitor = obby.arrive(USER, { withoutClient: true });
	obby.run(seconds);
	const calls = petSaves(server);
	assert(calls.saves.status(visitor.player) !== "off", `A server of ${version} refused the record.`);
	return { server, visitor, player: visitor.player, ...calls };
}

const petsOf = (obby: Obby) => [...(obby.record()!.Data.Pets as string[])].sort();

export = () => {
	const scenario = scenarios(it);

	scenario("a save goes back and forth, and each side keeps all that the others wrote", (obby) => {
		["0.1", "today", "0.2", "today", "0.1"].forEach((version, index) => {
			const { saves, add, raise, set, give, player, server } = visit(obby, version, 4);
			give(player, `pet${index}`);
			saves.change(
				player,
				set("Bag", { ...saves.read(player).Bag, [`k${index}`]: index }),
				raise("Checkpoint", index + 2),
			);
			const buy = () => [add("Coins", 10), set("Title", `t${index}`)];
			expect(finished(obby, server, () => saves.spend(player, buy, { receipt: `r${index}` })).ok).to.equal(true);
		});
		const { Data, Mail, Receipts } = obby.record()!;
		expectSame([Mail === undefined, Receipts!.size(), Data.Coins, Data.Checkpoint, Data.Title], [true, 5, 50, 6, "t4"]);
		expectSame(
			[petsOf(obby), Data.Bag],
			[["pet0", "pet1", "pet2", "pet3", "pet4"], { k0: 0, k1: 1, k2: 2, k3: 3, k4: 4 }],
		);
	});

	for (const [late, holder] of [
		...RELEASES.map((version) => [version, "today"]),
		...RELEASES.map((version) => ["today", version]),
	]) {
		scenario(`late mail from a server of ${late} to one of ${holder} is neither lost nor harmful`, (obby) => {
			obby.seed({ Pets: ["cat"] });
			const old = visit(obby, late);
			const reconnect = cutOff(obby, old.server);
			old.give(old.player, "dog");
			old.saves.change(old.player, old.add("Coins", 7), old.raise("Checkpoint", 3));
			old.visitor.leave();
			const fresh = visit(obby, holder);
			fresh.give(fresh.player, "fish");
			obby.run(16);
			reconnect();
			obby.run(20);
			expectSame([fresh.visitor.coins(), fresh.visitor.stage()], [7, 3]);
			fresh.visitor.leave();
			visit(obby, "today").visitor.leave();
			expectSame([petsOf(obby), obby.record()!.Mail === undefined], [["cat", "dog", "fish"], true]);
		});
	}

	for (const version of [...RELEASES, "today"]) {
		scenario(`late mail from a server of ${version} reaches an idle player who has a newer format`, (obby) => {
			const old = visit(obby, version);
			const reconnect = cutOff(obby, old.server);
			old.saves.change(old.player, old.add("Coins", 7));
			old.visitor.leave();
			const fresh = visit(obby, "today", 120, (server) => migrationsOf(server).push({ data: (data) => data }));
			reconnect();
			obby.run(version === "0.1" ? 50 : 14);
			expect(fresh.visitor.coins()).to.equal(7);
		});
	}

	for (const version of RELEASES) {
		scenario(`what a player earns while today's server waits for one of ${version} counts once`, (obby) => {
			const old = visit(obby, version);
			obby.cloud.hears = () => false;
			const fresh = visit(obby, "today", 3);
			fresh.saves.change(fresh.player, fresh.add("Coins", 7));
			obby.run(2);
			old.saves.change(old.player, old.add("Coins", 1));
			old.visitor.leave(20);
			fresh.visitor.leave();
			expect(obby.record()!.Data.Coins).to.equal(8);
		});

		scenario(`a kept edit waits for a server of ${version}, which cannot lend, and sends nobody away`, (obby) => {
			const reconnect = cutOff(obby, obby.start());
			const [server, early] = [obby.server(), obby.arrive(USER, { withoutClient: true })];
			const { saves } = petSaves(server);
			server.scheduler.spawn(() => saves.update(early.player, (draft) => (draft.Coins *= 2)));
			early.leave();
			const holder = visit(obby, version);
			holder.saves.change(holder.player, holder.add("Coins", 7));
			reconnect();
			obby.run(200);
			expect(holder.visitor.guest.kickMessage).to.equal(undefined);
			holder.visitor.leave(130);
			expect(obby.record()!.Data.Coins).to.equal(14);
		});
	}

	scenario("a maker's fields go back and forth between release 0.2 and today", (obby) => {
		for (const version of ["0.2", "today", "0.2", "today"]) {
			const { server, visitor, player } = visit(obby, version, 1);
			const api = server.require<Record<string, Callback>>("ServerScriptService.ObbyServer.Obby");
			finished(obby, server, () => {
				if (version === "today") api.DefineField("Gear", { Rope: 1, Lamp: 1 }, { Counter: true });
				else api.DefineField("Gear", { Rope: 1 });
				api.Edit(player, (data: { Gear: { Rope: number } }) => (data.Gear.Rope += 1));
			});
			visitor.leave();
		}
		expectSame(obby.record()!.Data.Gear, { Rope: 5, Lamp: 1 });
	});
};
