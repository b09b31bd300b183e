/// <reference types="@rbxts/testez/globals" />
import { encodeJson } from "tools/engine/cloud/json";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { placeOf, threeStages } from "tools/testing/places";
import { paysOnce } from "tools/testing/rewards";
import { configOf, type Obby, scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { publish, remove } from "./support";

const KEY = "obby_codes";
const SECRET = "Xyzzy42";

const withOwnCode = placeOf((studio) => studio.row(3).set("codes.Plugh", { Coins: 9 }));

/** On the open page. It gives the answer. */
function typeCode(obby: Obby, visitor: Visitor, typed: string): string {
	visitor.client().hands.enter("CodeBox", typed);
	obby.run(2);
	return visitor.hud("CodesPage", "Paragraph").Text;
}

const REFUSED: Array<[defined, string]> = [
	[SECRET, 'must be JSON such as {"WELCOME": {"Coins": 50}}'],
	[`{"${SECRET}": {"Coins": 5}`, "not valid JSON"],
	[{ [SECRET]: { Coins: -5 } }, "Configs.obby_codes.Xy***.Coins is -5"],
	[{ [SECRET]: { Coins: 5, expires: "3/4/2030" } }, "must be a date"],
	[{ [SECRET]: { Coin: 5 } }, "gives Coin, but the save has no number"],
	[{ [SECRET]: { Trail: "gold" } }, 'gives the trail "gold"'],
	[{ [SECRET]: { expires: "1 Jan 2090" } }, "is not complete"],
	[{ [SECRET]: 50 }, "must be JSON such as"],
	[{ [SECRET]: {} }, "must be JSON such as"],
	[[SECRET], "must be JSON such as"],
	[[{ Coins: 5 }], "needs an attribute code"],
	[{ list: { [SECRET]: { Coins: 5 } } }, "Xy***"],
	[{ [SECRET.rep(10)]: { Coins: 5 } }, "text of 1 to 50 characters"],
	[{ [`50% ${SECRET}!`]: { Coins: "all" } }, 'Coins is "all"'],
	[{ [SECRET]: { Coins: 5 }, [SECRET.upper()]: { Coins: 6 } }, "it is the same as"],
	[table.create(2, { Code: ` ${SECRET} `, Coins: 5 }), "which an earlier one has already"],
];

export = () => {
	const scenario = scenarios(it, threeStages, "live", "codes", "analytics");

	paysOnce(scenario, {
		config: () => {},
		prepare: (obby) => obby.cloud.configs.publish({ [KEY]: { [SECRET]: { Coins: 50 } } }),
		ask: (visitor) => visitor.remote("RedeemCode").FireServer(SECRET),
	});

	scenario("a code is added, changed and withdrawn, and never reaches a client", (obby) => {
		const [first, second, third] = [obby.join(), obby.join(2), obby.join(3)];
		const heard: string[] = [];
		for (const remote of third.remote("LiveValues").Parent!.GetChildren() as RemoteEvent[])
			remote.OnClientEvent.Connect((...args: unknown[]) => heard.push(encodeJson(args)));

		publish(obby, { [KEY]: { [SECRET]: { Coins: 50 } }, obby_coins_multiplier: 2 });
		expectText(typeCode(obby, first.press("MenuButton", "Codes"), "xyzzy 42"), "worked");
		publish(obby, { [KEY]: [{ code: SECRET, Coins: 70 }] });
		expectText(typeCode(obby, second.press("MenuButton", "Codes"), SECRET), "worked");
		expectText(typeCode(obby, first, SECRET), "already used");

		for (const node of third.client().root.subtree()) {
			heard.push(node.name, `${node.isA("ValueBase") && node.get("Value")}`);
			for (const [name, value] of node.attributes) heard.push(`${name} ${value}`);
		}
		expectText(heard.join(), "obby_coins_multiplier");
		expectSame([contains(heard.join().lower(), SECRET.lower()), configOf(third.client()).codes], [false, []]);

		remove(obby, KEY);
		expectText(typeCode(obby, third.press("MenuButton", "Codes"), SECRET), "not a code");
		expectSame([[first.coins(), second.coins(), third.coins()], obby.server().warnings()], [[50, 70, 0], []]);
	});

	scenario(
		"a code of the place can be ended, and comes back once the key is deleted",
		(obby) => {
			obby.cloud.configs.publish({ [KEY]: { Plugh: { expires: "1 Jan 2020" } } });
			obby.startServer();
			const visitor = obby.join().press("MenuButton", "Codes");
			expectText(typeCode(obby, visitor, "plugh"), "expired");
			remove(obby, KEY);
			expectText(typeCode(obby, visitor, "plugh"), "worked");
		},
		withOwnCode,
	);

	scenario(
		"bad codes leave the last good ones in force, and are never printed in full",
		(obby) => {
			obby.cloud.configs.publish({ [KEY]: { Good: { Coins: 1 } } });
			for (const [typed, warning] of REFUSED) {
				const server = obby.startServer();
				obby.run(1);
				publish(obby, { [KEY]: typed });
				const output = server.warnings().join("\n");
				expectText(output, "Configs.obby_codes", warning, "The last good value stays");
				for (const hidden of [SECRET.lower(), "plugh", "until then"])
					expectSame([output, contains(output.lower(), hidden)], [output, false]);
				expectSame(
					configOf(server).codes.map(({ code }) => code),
					["Plugh", "Good"],
				);
				server.crash();
				obby.cloud.configs.publish({ [KEY]: { Good: { Coins: 1 } } });
			}
		},
		withOwnCode,
	);

	scenario(
		"a code that gives a maker's field works once a script has defined it",
		(obby) => {
			obby.cloud.configs.publish({ [KEY]: { [SECRET]: { Gems: 3 } } });
			const visitor = obby.join();
			expectText(obby.server().warnings().join(), 'Obby.DefineField("Gems", 0)');
			obby.run(20);
			typeCode(obby, visitor.press("MenuButton", "Codes"), SECRET);
			expect(obby.record()!.Data.Gems).to.equal(3);
		},
		placeOf((studio) => studio.row(3).serverScript(`task.wait(15) Obby.DefineField("Gems", 0)`)),
	);

	scenarios(
		it,
		withOwnCode,
		"live",
		"codes",
	)("a name in other capitals changes the place's own entry", (obby) => {
		const visitor = obby.join().press("MenuButton", "Codes");
		publish(obby, { [KEY]: { "p lugh": { Coins: 0, Skips: 2, expires: "1 Jan 2020" } } });
		expectSame(
			configOf(obby.server()).codes.map(({ code, grants }) => [code, grants]),
			[["Plugh", { Skips: 2 }]],
		);
		expectText(typeCode(obby, visitor, "plugh"), "expired");
	});
};
