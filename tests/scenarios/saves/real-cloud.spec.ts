/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { cutOff, finished } from "tools/testing/inventory";
import { placeOf } from "tools/testing/places";
import { type Obby, savesOf, scenarios, STORE, USER } from "tools/testing/scenario";
import { OUTAGE, type Trouble } from "tools/engine/cloud/cloud";
import type { Server } from "tools/engine/server";

function troubleOnce(obby: Obby, trouble: Trouble): void {
	let isDue = true;
	obby.cloud.trouble = ({ target }) => {
		if (!isDue || target !== `${STORE}/global`) return undefined;
		isDue = false;
		return trouble;
	};
}

function diaryOf(server: Server) {
	return server
		.require<typeof import("optional/libraries/server/storage")>("ServerScriptService.ObbyServer.saves.extras")
		.sideValue("Diary");
}

function diary(obby: Obby): unknown {
	const server = obby.start();
	const fetched = finished(obby, server, () => diaryOf(server).read(USER));
	return fetched.ok && fetched.value;
}

const withBoard = placeOf((studio) => studio.row(3).part("Board", [30, 20, 0], [8, 8, 1]).AddTag("Leaderboard"));

export = () => {
	const scenario = scenarios(it);

	for (const [crashed, joined] of [
		[30, 0],
		[0, -30],
		[600, -600],
	]) {
		scenario(`a crashed server's lock is taken as usual, with clocks at ${crashed} and ${joined} s`, (obby) => {
			const old = obby.start({ clockSkewSeconds: crashed });
			obby.join();
			const { Session } = obby.record()!.Lock!;
			old.crash();
			obby.start({ clockSkewSeconds: joined });
			obby.arrive();
			expect(obby.runUntil(() => obby.record()!.Lock!.Session !== Session, 10)).to.equal(true);
		});
	}

	const troubles: Record<string, Trouble> = {
		"a 403": { error: "403: Forbidden" },
		"an HTTP 403": { error: "502: API Services rejected request with error. HTTP 403 (Forbidden)" },
		"a ConnectFail": { error: "HttpError: ConnectFail" },
		"a request that never arrives": { seconds: math.huge },
		"a request that is never answered": { isUnanswered: true },
		"a request that arrives after its retry": { seconds: 60 },
	};
	for (const [name, trouble] of pairs(troubles)) {
		for (const studio of [false, true]) {
			for (const moment of ["load", "save"]) {
				scenario(`${name} at the ${moment} is retried${studio ? " in Studio" : ""}`, (obby) => {
					const server = obby.start({ studio: studio ? "apiOn" : undefined });
					const name = studio ? `${STORE}-Studio` : STORE;
					let count = 0;
					obby.cloud.trouble = ({ target }) =>
						target === `${name}/global` && ++count === (moment === "load" ? 1 : 2) ? trouble : undefined;
					const { player } = obby.arrive(USER, { withoutClient: true });
					obby.run(1);
					const { saves, add } = savesOf(server);
					saves.change(player, add("Coins", 3));
					obby.run(80);
					const stored = obby.cloud.storage.read<{ Data: { Coins: number } }>(name, `Player_${USER}`);
					expectSame([stored?.Data.Coins, saves.status(player), server.warnings()], [3, "saved", []]);
				});
			}
		}
	}

	scenario(
		"a Studio whose access is off, worded as HTTP 403, gives one notice and then asks no more",
		(obby) => {
			obby.cloud.trouble = ({ method }) => (method === "SubscribeAsync" ? undefined : troubles["an HTTP 403"]);
			const server = obby.start({ studio: "apiOn" });
			const visitor = obby.join(-1).dropOn("Pad2").dropOn("Pad3", 5);
			const calls = obby.cloud.calls.size();
			obby.run(200);
			expectSame([server.warnings().size(), visitor.saveStatus(), obby.cloud.calls.size()], [1, "memory", calls]);
			expectText(server.warnings()[0], "Enable Studio Access");
		},
		withBoard,
	);

	for (const size of [1, 1_100_000]) {
		scenario(`of two side values of ${size} bytes the later wins over the earlier's retry`, (obby) => {
			const server = obby.start();
			const value = diaryOf(server);
			troubleOnce(obby, OUTAGE);
			server.scheduler.spawn(() => value.write(USER, "a".rep(size)));
			server.scheduler.spawn(() => value.write(USER, "second"));
			obby.run(10);
			expect(diary(obby)).to.equal("second");
		});
	}

	scenario("a side value from a later server wins over an earlier one's retry", (obby) => {
		const old = obby.start({ clockSkewSeconds: 30 });
		const before = obby.join();
		const reconnect = cutOff(obby, old);
		old.scheduler.spawn(() => diaryOf(old).write(USER, "first"));
		before.leave();
		const fresh = obby.start();
		finished(obby, fresh, () => diaryOf(fresh).write(USER, "second"));
		reconnect();
		obby.run(30);
		expect(diary(obby)).to.equal("second");
	});

	scenario("a closing server waits for a side value that is written as a player leaves", (obby) => {
		const server = obby.start();
		obby.join();
		const value = diaryOf(server);
		savesOf(server).saves.closing.connect(() => value.write(USER, "last words"));
		let failures = 0;
		obby.cloud.trouble = ({ key }) => (key === `Diary_${USER}` && ++failures <= 3 ? OUTAGE : undefined);
		server.shutDown("last");
		const closedAt = obby.clock.now;
		obby.run(30);
		expectBetween(server.stoppedAt! - closedAt, 3, 10);
		expect(diary(obby)).to.equal("last words");
	});

	scenario("a retry does not bring back a side value that was erased", (obby) => {
		const server = obby.start();
		const value = diaryOf(server);
		troubleOnce(obby, OUTAGE);
		server.scheduler.spawn(() => value.write(USER, "secret"));
		finished(obby, server, () => value.erase(USER));
		obby.run(10);
		expect(diary(obby)).to.equal(undefined);
	});
};
