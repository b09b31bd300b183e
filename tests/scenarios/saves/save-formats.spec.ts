/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { migrationsOf } from "tools/testing/inventory";
import { addSaveField, savesOf, scenarios, USER } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";
import type { Server } from "tools/engine/server";

/** A later build, in which a coin is worth ten of what it was. */
function tenfold(server: Server) {
	migrationsOf(server).push({
		data: (old) => ({ ...old, Coins: ((old.Coins as number) ?? 0) * 10 }),
		change: (old) => (old.Field === "Coins" ? { ...old, Value: (old.Value as number) * 10 } : old),
	});
}

export = () => {
	const scenario = scenarios(it);

	const unusable = {
		"a newer format": { Format: 99, Data: { Coins: "now text" } },
		"a field of the wrong type": { Data: { Coins: "many" } },
		"a damaged envelope": { DataId: "x" },
	};
	for (const [name, envelope] of pairs(unusable)) {
		scenario(`a record with ${name} is neither changed nor locked, and the player is told`, (obby) => {
			obby.seed({}, USER, envelope);
			const before = obby.record();
			const visitor = obby.join();
			expectText(visitor.notice(), "not being saved");
			expect(visitor.hud("SaveStatus").Text).to.equal("Not saving");
			expect(visitor.dropOn("Pad2", 20).stage()).to.equal(2);
			visitor.leave();
			expectSame(obby.record(), before);
		});
	}

	scenario("a stage-12 save on a 10-stage map stands at the finish, and stays 12", (obby) => {
		obby.seed({ Checkpoint: 12 });
		const visitor = obby.join();
		expect(visitor.standsOn()).to.equal("Pad10");
		visitor.dropOn("Pad9").dropOn("Pad10").dropOn("Coin10").leave();
		expect(obby.record()!.Data.Checkpoint).to.equal(12);
	});

	scenario("a migration runs once, and an older server's late claims are migrated too", (obby) => {
		obby.seed({ Coins: 4 });
		const old = obby.server();
		const before = obby.join();
		const { Format } = obby.record()!;
		obby.cloud.trouble = ({ server }) => (server === old ? OUTAGE : undefined);
		before.dropOn("Coin1").leave(0);
		obby.start({ before: tenfold });
		const after = obby.join();
		obby.run(10);
		expect(after.coins()).to.equal(40);
		after.leave();

		obby.cloud.trouble = () => undefined;
		obby.run(15);
		expectSame([obby.record()!.Format, obby.record()!.Data.Coins], [Format + 1, 40]);
		expect(obby.join().coins()).to.equal(50);
	});

	scenario("a migration that throws leaves the record as it was", (obby) => {
		obby.seed({ Coins: 4 });
		const before = obby.record();
		obby.start({ before: (server) => migrationsOf(server).push({ data: () => error("oops") }) });
		obby.join().dropOn("Coin1").leave();
		expectSame(obby.record(), before);
		expectText(obby.server().warnings()[0], "oops");
	});

	scenario("a field's check that throws leaves the record as it was, and the player is told", (obby) => {
		obby.seed({ Gems: "many" });
		const check = (value: unknown): value is number => (value as number) >= 0;
		obby.start({ before: (server) => addSaveField(server, "Gems", 0, { check }) });
		expectText(obby.join().notice(), "not being saved");
		expect(obby.record()!.DataId).to.equal(10);
	});

	scenario("mail for a field that this build lacks waits for a build that has it", (obby) => {
		const withGems = { before: (server: Server) => addSaveField(server, "Gems", 0) };
		obby.seed({}, USER, { Mail: [{ At: 1, Format: 1, Changes: [{ Kind: "add", Field: "Gems", Value: 3 }] }] });
		const { player } = obby.rejoin(obby.join().dropOn("Coin1"), withGems);
		expect((savesOf(obby.server()).saves.read(player) as Record<string, unknown>).Gems).to.equal(3);
	});
};
