/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios, STORE, USER } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

export = () => {
	const scenario = scenarios(it);

	for (const studio of ["unpublished", "apiOff"] as const) {
		scenario(`Studio (${studio}) plays, gives one notice and stops within 2 s`, (obby) => {
			const server = obby.start({ studio });
			const visitor = obby.join(-1).dropOn("Pad2").dropOn("Coin2");
			obby.join(-2);
			obby.run(40);
			expect(visitor.dieAndRespawn().standsOn()).to.equal("Pad2");
			expect(visitor.coins()).to.equal(1);
			expect(server.warnings().size()).to.equal(1);
			expectText(server.warnings()[0], "Enable Studio Access to API Services");

			server.shutDown("last");
			expect(obby.runUntil(() => server.stoppedAt !== undefined, 2)).to.equal(true);
		});
	}

	scenario(
		"a play-test in Studio leaves the live record alone",
		(obby) => {
			obby.seed({ Checkpoint: 9, Coins: 40 });
			const live = obby.record();
			obby.start({ studio: "apiOn" });
			const visitor = obby.join();
			expect(visitor.stage()).to.equal(1);
			visitor.climb(2, 3).leave();
			expectSame(obby.record(), live);
			expect(
				obby.cloud.storage.read<{ Data: { Checkpoint: number } }>(`${STORE}-Studio`, "Player_1")!.Data.Checkpoint,
			).to.equal(3);
		},
		threeStages,
	);

	scenario("progress made while the load fails is added to the old record", (obby) => {
		obby.seed({ Checkpoint: 2, Coins: 40, TakenCoins: { "10,12,-12": true } });
		obby.cloud.trouble = () => OUTAGE;
		const visitor = obby.join().dropOn("Coin1").climb(2, 4).dropOn("Coin4");
		expect(visitor.saveStatus()).to.equal("retrying");
		obby.cloud.trouble = () => undefined;
		visitor.leave(2);
		const { Data, Lock } = obby.record()!;
		expectSame([Data.Checkpoint, Data.Coins], [4, 41]);
		expect(Lock).to.equal(undefined);
	});

	scenario("leaving in the middle of the load leaves the record whole and unlocked", (obby) => {
		obby.seed({ Checkpoint: 6, Coins: 40 });
		obby.cloud.requestSeconds = 3;
		const visitor = obby.arrive();
		obby.run(1);
		visitor.leave(10);
		const { Data, Lock } = obby.record()!;
		expectSame([Data.Checkpoint, Data.Coins], [6, 40]);
		expect(Lock).to.equal(undefined);
	});

	scenario("a change is stored within 15 s with the user's id, and no change never", (obby) => {
		const visitor = obby.join();
		const { DataId } = obby.record()!;
		visitor.dropOn("Pad2", 15.3);
		expect(obby.record()!.Data.Checkpoint).to.equal(2);
		expect(obby.record()!.DataId).to.equal(DataId + 1);
		expectSame(obby.cloud.storage.newest(`${STORE}/global`, "Player_1")!.userIds, [USER]);
		visitor.dropOn("Pad1", 90);
		expect(obby.requests()).to.equal(2);
	});

	for (const playersLeave of ["first", "last"] as const) {
		scenario(`a shutdown saves 50 players on 2 s writes, when they leave ${playersLeave}`, (obby) => {
			obby.cloud.requestSeconds = 2;
			const visitors = table.create(50, 0).map((_, index) => obby.arrive(index + 1, { withoutClient: true }));
			obby.run(5);
			for (const { guest } of visitors) guest.touch(visitors[0].find("Pad2"));
			const [server, closedAt] = [obby.server(), obby.clock.now];
			obby.run(0);
			server.shutDown(playersLeave);
			obby.run(30);
			expectBetween(server.stoppedAt! - closedAt, 2, 5);
			for (const { guest } of visitors) {
				expect(obby.record(guest.userId)!.Data.Checkpoint).to.equal(2);
				expect(obby.record(guest.userId)!.Lock).to.equal(undefined);
			}
		});
	}
};
