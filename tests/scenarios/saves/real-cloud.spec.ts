/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { savesOf, scenarios, STORE, USER } from "tools/testing/scenario";
import type { Trouble } from "tools/engine/cloud/cloud";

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
			const otherServices = ["SubscribeAsync", "GetConfigAsync"];
			obby.cloud.trouble = ({ method }) => (otherServices.includes(method) ? undefined : troubles["an HTTP 403"]);
			const server = obby.start({ studio: "apiOn" });
			const visitor = obby.join(-1).dropOn("Pad2").dropOn("Pad3", 5);
			const calls = obby.cloud.calls.size();
			obby.run(200);
			expectSame([server.warnings().size(), visitor.saveStatus(), obby.cloud.calls.size()], [1, "memory", calls]);
			expectText(server.warnings()[0], "Enable Studio Access");
		},
		withBoard,
	);
};
