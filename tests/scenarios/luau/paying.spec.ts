/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { onChat, printed, withScripts } from "tools/testing/luau";
import { scenarios } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

const SHOP = withScripts(`Obby.DefineField("Pets", {})
	local function give(data) table.insert(data.Pets, "cat") end
	${onChat(`if line == "spend" and Obby.SpendCoins(player, 60) then Obby.Edit(player, give) end
		if line == "buy" then print(Obby.Buy(player, 60, function(data) print("asked") give(data) end)) end
		if line == "broken" then print((pcall(Obby.Buy, player, 60, function(data) give(data) error("oops") end))) end`)}`);

export = () => {
	const scenario = scenarios(it);

	for (const call of ["spend", "buy"]) {
		scenario(
			`a buyer who leaves during a ${call} has both the cost and the thing, or neither`,
			(obby) => {
				const outcomes = new Set<string>();
				for (const userId of $range(1, 8)) {
					obby.seed({ Coins: 100 }, userId);
					obby.cloud.requestSeconds = 1;
					const { guest } = obby.arrive(userId, { withoutClient: true });
					obby.run(userId === 1 ? 0 : 2);
					guest.chat(call);
					obby.run(userId * 0.17);
					guest.leave();
					obby.run(6);
					const { Coins, Pets } = obby.record(userId)!.Data;
					outcomes.add(`${Coins} ${(Pets as string[]).size()}`);
				}
				expectSame([...outcomes].sort(), ["100 0", "40 1"]);
			},
			SHOP,
		);
	}

	scenario(
		"Buy asks once through lost replies, pays for one of a double click, and takes nothing if it fails",
		(obby) => {
			obby.seed({ Coins: 100 });
			const { guest } = obby.join();
			guest.chat("broken");
			obby.run(1);
			const first = obby.requests();
			obby.cloud.trouble = () => [LOST_REPLY, LOST_REPLY][obby.requests() - first - 1];
			guest.chat("buy");
			guest.chat("buy");
			obby.run(10);
			const { Coins, Pets } = obby.record()!.Data;
			expectSame([printed(obby), Coins, Pets], ["false|asked|true|false", 40, ["cat"]]);
		},
		SHOP,
	);

	scenario(
		"Buy says no at once in an outage",
		(obby) => {
			obby.seed({ Coins: 100 });
			obby.cloud.trouble = () => OUTAGE;
			obby.join().guest.chat("buy");
			obby.run(0.2);
			expect(printed(obby)).to.equal("false");
		},
		SHOP,
	);

	const TRADES = {
		"an edit inside an edit": `Obby.Edit(player, function(mine)
			Obby.Edit(other, function(theirs) table.insert(theirs.Pets, table.remove(mine.Pets)) end) end)`,
		"a Set inside an edit": `Obby.Edit(player, function(mine) Obby.Set(other, "Pets", { table.remove(mine.Pets) }) end)`,
		"an edit inside a Buy": `Obby.Buy(player, 0, function(mine)
			Obby.Edit(other, function(theirs) theirs.Pets = mine.Pets mine.Pets = {} end) end)`,
	};
	for (const [name, trade] of pairs(TRADES)) {
		scenario(
			`${name} of another player is refused aloud, and copies nothing`,
			(obby) => {
				obby.seed({ Pets: ["cat"] });
				const visitors = [obby.join(), obby.join(2)];
				visitors[0].guest.chat("trade");
				obby.run(1);
				for (const visitor of visitors) visitor.leave();
				expectText(printed(obby), "cannot change a second player's save inside an edit");
				expectSame([obby.record()!.Data.Pets, obby.record(2)!.Data.Pets], [["cat"], []]);
			},
			withScripts(`Obby.DefineField("Pets", {})
				${onChat(`local other = game.Players.Player2 print(pcall(function() ${trade} end))`)}`),
		);
	}

	scenario(
		"a product may give to other players, but not take from its buyer while it does",
		(obby) => {
			obby.expectsScriptFaults = true;
			obby.seed({ Pets: ["cat"] });
			const visitors = [obby.join(), obby.join(2)];
			obby.cloud.market.purchase(visitors[0].guest, 1);
			obby.run(1);
			for (const visitor of visitors) visitor.leave();
			expectSame([obby.record()!.Data.Pets, obby.record(2)!.Data.Pets], [["cat"], ["gift"]]);
			expectText(obby.makers!.report()[0].message, "readonly table");
		},
		withScripts(`Obby.DefineField("Pets", {})
			Obby.OnProduct(1, function(_, mine)
				Obby.Edit(game.Players.Player2, function(theirs) table.insert(theirs.Pets, "gift") end)
				Obby.Edit(game.Players.Player2, function(theirs) table.insert(theirs.Pets, table.remove(mine.Pets)) end)
			end)`),
	);
};
