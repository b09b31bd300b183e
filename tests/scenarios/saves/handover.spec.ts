/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { savesOf, scenarios, USER, STORE } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

export = () => {
	const scenario = scenarios(it);

	scenario("a write of the old server that lands late adds its coins, and lowers nothing", (obby) => {
		obby.seed({ Checkpoint: 6 });
		const old = obby.server();
		const before = obby.join().dropOn("Pad7", 0.3).dropOn("Coin7", 0.3);
		obby.cloud.trouble = ({ server, method }) =>
			server === old && method === "UpdateAsync" ? { seconds: 60 } : undefined;
		before.leave(0);
		obby.start();
		obby.join().climb(7, 8).dropOn("Coin8", 12).leave();
		expect(obby.record()!.Data.Coins).to.equal(1);
		obby.run(60);
		const { Data, Lock, Mail } = obby.record()!;
		expectSame([Data.Checkpoint, Data.Coins], [8, 2]);
		expect(Lock ?? Mail).to.equal(undefined);
	});

	scenario("a player who joins elsewhere is sent away with a reason, and their progress follows", (obby) => {
		const before = obby.join().dropOn("Pad2").dropOn("Coin2");
		obby.start();
		const after = obby.join();
		expectText(before.guest.kickMessage, "another server");
		expectSame([after.standsOn(), after.coins()], ["Pad2", 1]);
		expect(after.guest.kickMessage).to.equal(undefined);
	});

	for (const [how, trouble] of pairs({ fails: OUTAGE, hangs: { seconds: math.huge } })) {
		scenario(
			`where messaging ${how}, the lock is taken and the old server mails its claims before the kick`,
			(obby) => {
				obby.cloud.trouble = ({ target }) => (target === "MessagingService" ? trouble : undefined);
				const before = obby.join();
				obby.start();
				const after = obby.join();
				obby.run(8);
				before.dropOn("Pad2", 0.3).dropOn("Coin2", 0.3);
				expect(obby.runUntil(() => before.guest.kickMessage !== undefined, 16)).to.equal(true);
				expect(obby.record()!.Mail).to.be.ok();
				after.dropOn("Coin1", 17);
				expectSame([after.standsOn(), after.coins(), obby.record()!.Data.Coins], ["Pad2", 2, 2]);
			},
		);
	}

	scenario("a slow earlier join never takes the lock from a later one", (obby) => {
		const slow = obby.server();
		obby.cloud.trouble = ({ server }) => (server === slow ? OUTAGE : undefined);
		const earlier = obby.join();
		obby.start();
		const later = obby.join();
		const { Session } = obby.record()!.Lock!;
		obby.cloud.trouble = () => undefined;
		earlier.dropOn("Coin1", 60);
		expectSame([obby.record()!.Lock!.Session, later.coins(), later.guest.isHere], [Session, 1, true]);
	});

	for (const landsAfter of [0, 5]) {
		scenario(`a load that threw, but lands ${landsAfter} s later, leaves nothing behind a player who left`, (obby) => {
			obby.seed({ Coins: 1 });
			obby.cloud.trouble = ({ method }) =>
				method === "UpdateAsync" && obby.requests() === 1 ? { ...LOST_REPLY, landsAfter } : undefined;
			const visitor = obby.arrive();
			obby.run(0.2);
			visitor.leave(20);
			expect(obby.record()!.Lock).to.equal(undefined);
		});
	}

	scenario("a late write that would take the lock is ruled out, though the holder is still there", (obby) => {
		obby.seed({}, USER, { Lock: { Session: "dead", Server: "dead", JoinedAt: 0 } });
		const visitor = obby.arrive();
		obby.run(7.9);
		const takeover = obby.requests() + 1;
		obby.cloud.trouble = () => (obby.requests() === takeover ? { ...LOST_REPLY, landsAfter: 5 } : undefined);
		obby.runUntil(() => visitor.saveStatus() === "retrying", 5);
		visitor.leave(20);
		expect(obby.record()!.Lock!.Session).to.equal("dead");
	});

	scenario("a record forgets visits after three days", (obby) => {
		obby.join().leave();
		obby.server().crash();
		obby.run(3 * 24 * 60 * 60 + 10);
		obby.start();
		obby.join();
		expect(obby.record()!.Seen.size()).to.equal(1);
	});

	scenario("after a crash the player plays within 3 s, and owns the save within 10", (obby) => {
		obby.join().dropOn("Pad2", 16);
		const deadLock = obby.record()!.Lock!.Session;
		obby.server().crash();
		obby.start();
		const [visitor, joinedAt] = [obby.arrive(), obby.clock.now];
		obby.runUntil(() => visitor.guest.client?.avatar.isReady() === true, 10);
		expectBetween(obby.clock.now - joinedAt, 2, 3);
		visitor.waitUntilStanding().dropOn("Pad3");
		obby.runUntil(() => obby.record()!.Lock!.Session !== deadLock, 20);
		expectBetween(obby.clock.now - joinedAt, 8, 10);
		expect(obby.record()!.Data.Checkpoint).to.equal(3);
	});

	scenario("a quick rejoin to the same server sees what is still being saved", (obby) => {
		const before = obby.join().dropOn("Pad2").dropOn("Coin2");
		obby.cloud.trouble = () => OUTAGE;
		before.leave(0.2);
		const after = obby.join();
		expectSame([after.standsOn(), after.dropOn("Coin2").coins()], ["Pad2", 1]);
		obby.cloud.trouble = () => undefined;
		after.dropOn("Coin1").leave(15);
		expect(obby.record()!.Data.Coins).to.equal(2);
		expect(obby.record()!.Lock).to.equal(undefined);
	});

	for (const landsAfter of [0, 0.3, 5]) {
		scenario(`a write that threw but lands ${landsAfter} s later counts once`, (obby) => {
			const { player } = obby.join();
			const { saves, add } = savesOf(obby.server());
			const failing = obby.requests() + 1;
			obby.cloud.trouble = () => (obby.requests() === failing ? { ...LOST_REPLY, landsAfter } : undefined);
			saves.change(player, add("Coins", 5));
			obby.run(30);
			expectSame([obby.record(USER)!.Data.Coins, saves.read(player).Coins], [5, 5]);
		});
	}

	scenario("a leave-save keeps trying for as long as the server lives", (obby) => {
		const visitor = obby.join().dropOn("Coin1");
		obby.cloud.trouble = () => OUTAGE;
		visitor.leave(3600);
		expectBetween(obby.requests(), 300, 700);
		obby.cloud.trouble = () => undefined;
		obby.run(13);
		expect(obby.record()!.Data.Coins).to.equal(1);
	});

	scenario("a first write that lands after an erasure leaves no lock behind", (obby) => {
		obby.seed({ Coins: 5 });
		obby.cloud.storage.write(STORE, "Player_1", undefined);
		// By this server's clock, the erasure is still to come.
		obby.start({ clockSkewSeconds: -30 });
		obby.run(1);
		const first = obby.requests() + 1;
		obby.cloud.trouble = () => (obby.requests() === first ? { ...LOST_REPLY, landsAfter: 15 } : undefined);
		const visitor = obby.arrive(USER, { withoutClient: true });
		obby.run(20);
		expectSame([visitor.saveStatus(), obby.record()!.Lock !== undefined], ["off", true]);
		obby.run(20);
		expect(obby.record()!.Lock).to.equal(undefined);
	});
};
