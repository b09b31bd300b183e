/// <reference types="@rbxts/testez/globals" />

import { expectSame, expectText } from "tools/testing/expect";
import { onJoin, printed, withScripts } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { LOST_REPLY, OUTAGE } from "tools/engine/cloud/cloud";

export = () => {
	const scenario = scenarios(it);

	for (const theirsFirst of [true, false]) {
		scenario(
			`a script that starts ${theirsFirst ? "before" : "after"} the game hears of each thing once`,
			(obby) => {
				obby.start({ theirsFirst });
				let visitor = obby.join().climb(2, 3).dropOn("Pad2").dropOn("Coin2").dropOn("Pad3");
				visitor = obby.rejoin(visitor, { theirsFirst }).dropOn("Coin2").climb(4, 5).dropOn("Pad4").dropOn("Pad5");
				obby.rejoin(visitor).leave();
				expect(printed(obby)).to.equal("loaded 1|2|3|Coin2 1|loaded 3|4|5|finished|loaded 5");
				expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Pets], [41, { cat: { Level: 1 } }]);
			},
			withScripts(`Obby.DefineField("Pets", {})
				Obby.Loaded:Connect(function(player) print("loaded", Obby:GetStage(player)) end)
				Obby.CheckpointReached:Connect(function(player, stage) print(stage) Obby.AddCoins(player, 10) end)
				Obby.CoinTaken.Connect(function(_, coin, worth) print(coin, worth) end)
				Obby.Finished:connect(function(player)
					print("finished")
					Obby.Edit(player, function(data) data.Pets.cat = { Level = 1 } end)
				end)`),
		);
	}

	scenario(
		"a field that is defined late has what is stored, shows, and reaches its owner",
		(obby) => {
			obby.seed({ Gems: 7 });
			const visitor = obby.join();
			obby.run(4);
			expectSame([printed(obby), visitor.player.GetAttribute("Gems")], ["7 none|client 8", 8]);
			visitor.leave();
			expect(obby.record()!.Data.Gems).to.equal(8);
		},
		placeOf((studio) => {
			studio.row(2).serverScript(`task.wait(3)
				Obby.DefineField("Gems", 0, { Leaderstat = true, OwnerSees = true })
				Obby.DefineField("Title", "none") Obby.DefineField("Title", "")
				Obby.Loaded:Connect(function(player)
					print(Obby.Get(player, "Gems"), Obby.Get(player, "Title"))
					player.leaderstats.Gems.Value += 1
				end)`);
			const source = `local Obby = require(script.Parent:WaitForChild("ObbyClient").Obby)
				Obby.Watch("Gems", function(gems) if gems == 8 then print("client", Obby.Get("Gems")) end end)`;
			studio.script(
				"Local",
				studio.file.GetService("StarterPlayer").FindFirstChild("StarterPlayerScripts")!,
				source,
				"LocalScript",
			);
		}),
	);

	for (const isDown of [false, true]) {
		scenario(
			`reading and writing as a player joins loses nothing${isDown ? ", in an outage" : ""}`,
			(obby) => {
				obby.seed({ Visits: 9, Pets: ["cat"], Coins: 5, Checkpoint: 3, TakenCoins: { x: true } });
				if (isDown) obby.cloud.trouble = () => OUTAGE;
				const visitor = obby.join().climb(2, 4);
				obby.cloud.trouble = () => undefined;
				obby.run(15);
				visitor.leave();
				const { Visits, Pets, Coins } = obby.record()!.Data;
				expectSame([Visits, Pets, Coins, printed(obby)], [10, ["cat", "dog", "ant"], 0, "4"]);
			},
			withScripts(`Obby.DefineField("Visits", 0) Obby.DefineField("Pets", {})
				Obby.CheckpointReached:Connect(function(_, stage) print(stage) end)
				${onJoin(`Obby.Set(player, "Visits", Obby.Get(player, "Visits") + 1)
					local pets = Obby.Get(player, "Pets") table.insert(pets, "dog") Obby.Set(player, "Pets", pets)
					Obby.Edit(player, function(data) table.insert(data.Pets, "ant") end)
					Obby.AddCoins(player, -100)`)}`),
		);
	}

	scenario(
		"stages, payments, trips and notices",
		(obby) => {
			obby.seed({ Coins: 50 });
			const visitor = obby.join();
			const say = (line: string) => {
				visitor.guest.chat(line);
				obby.run(1.5);
				return visitor.standsOn();
			};
			expectSame(
				[say("skip"), say("skip"), say("back"), say("ledge"), say("home"), say("point")],
				["Pad2", "Pad3", "Pad2", "Ledge4", "Pad2", "Ledge1"],
			);
			// Each ledge had a coin.
			say("pay");
			expectSame([printed(obby), obby.record()!.Data.Coins, visitor.notice()], ["true false", 22, "<b>22</b>"]);
		},
		withScripts(
			onJoin(`player.Chatted:Connect(function(line)
			if line == "skip" then Obby.SetStage(player, Obby.GetStage(player) + 1) end
			if line == "back" then Obby.SetStage(player, 2) end
			if line == "ledge" then Obby.Teleport(player, workspace.Ledge4) end
			if line == "point" then Obby.Teleport(player, Vector3.new(11.5, 10, -10.5)) end
			if line == "home" then Obby.Respawn(player) end
			if line == "pay" then
				print(Obby.SpendCoins(player, 30), Obby.SpendCoins(player, 30))
				Obby.Notify(player, "<b>" .. Obby.GetCoins(player) .. "</b>")
			end
		end)`),
		),
	);

	scenario(
		"what an edit asks for does not happen if the edit fails",
		(obby) => {
			const visitor = obby.join().walk([0, 0], 2);
			expectSame([printed(obby), visitor.standsOn()], ["false", "Pad1"]);
		},
		withScripts(`Obby.Loaded:Connect(function(player)
			task.wait(1.5)
			print((pcall(Obby.Edit, player, function() Obby.Teleport(player, workspace.Ledge4) error("oops") end)))
		end)`),
	);

	const MISTAKES = {
		"Obby.AddCoins(player.Name, 1)":
			'Script1:1: Obby.AddCoins(player, amount): it needs a Player first, but got "Player1"',
		"Obby.AddCoins(workspace.Pad1, 1)": "GetPlayerFromCharacter",
		"Obby.AddCoins(player, 0.5)": "the amount must be a whole number, but got 0.5",
		"Obby.SpendCoins(player, -1)": "of 0 or more",
		"Obby.SetStage(player, 99)": "the course has 5 stages",
		'Obby.Get(player, "Petz")': 'Call Obby.DefineField("Petz", default) first',
		'Obby.Set(player, "Pets", 5)': "Pets must be a table",
		'Obby.Set(player, "Coins", -5)': "fails its check",
		'Obby.Set(player, "Pets", { at = Vector3.one })': "Pets.at is a Vector3",
		"Obby.Edit(player, function() task.wait() end)": "without yielding",
		"Obby.Edit(player, function(data) data.Pets.a.b = 1 end)": "attempt to index nil",
		'Obby.DefineField("My Pets", {})': "letters and digits",
		'Obby.DefineField("Tier", 1, { Leaderstat = true })': "an attribute of that name",
		'Obby.DefineField("Pets", 0)': "Pets is a field already",
		'Obby.DefineField("Home", Vector3.one)': "the default must be",
		'Obby.DefineField("Gems", 0, { leaderstats = true })': 'and Counter, but got "leaderstats"',
		'Obby.DefineField("Title", "", { Counter = true })': "a Counter must be a number or a table",
		'Obby.DefineField("Trail", {})': "The game uses it, so yours needs another name",
		'Obby.DefineField("Checkpoint", 1)': "Obby.GetStage",
		'Obby.Get(player, "pets")': "It is spelt Pets",
		'Obby.DefineField("Best", math.huge)': "options): Best is inf",
		"Obby.Buy(player, 0)": "it needs a function",
		"Obby.Buy(player, 0.5, print)": "the price must be a whole number",
		"Obby.Buy(player, 0, function(data) data.Petz = 1 end)": "no field named Petz",
		"Obby.Teleport(player, nil)": "but got nil",
		"Obby.Finished:Connect(nil)": "Obby.Finished:Connect(function): it needs a function",
		"Obby.GiveCoins(player, 1)": "Obby has no GiveCoins. It has AddCoins",
	};
	const mistakes = [...(MISTAKES as unknown as Map<string, string>)].sort(([a], [b]) => a < b);
	scenario(
		"a wrong argument names the call and the fix, and changes nothing",
		(obby) => {
			obby.join().leave();
			mistakes.forEach(([, message], index) => expectText(obby.makers!.output[index], message));
			expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Pets], [0, []]);
		},
		withScripts(
			`Obby.DefineField("Pets", {}) ${onJoin(`Obby.GetCoins(player) ${mistakes.map(([code]) => `print(select(2, pcall(function() ${code} end)))`).join(" ")}`)}`,
		),
	);

	scenario(
		"a handler that throws or never returns harms nothing else",
		(obby) => {
			obby.expectsScriptFaults = true;
			expectSame([obby.join().climb(2, 3).stage(), printed(obby)], [3, "2|3"]);
			expectSame(
				obby.makers!.report().map(({ outcome }) => outcome),
				["failed", "ran", "ran"],
			);
		},
		withScripts(
			"Obby.CheckpointReached:Connect(function() error('oops') end)",
			"Obby.CheckpointReached:Connect(function() coroutine.yield() end)",
			"while true do print((select(2, Obby.CheckpointReached:Wait()))) end",
		),
	);

	scenario(
		"a product is stored once with its receipt, and a handler that fails uses none up",
		(obby) => {
			obby.expectsScriptFaults = true;
			const visitor = obby.join();
			const { market } = obby.cloud;
			obby.cloud.trouble = ({ method }) => (method === "UpdateAsync" && obby.requests() < 4 ? LOST_REPLY : undefined);
			const [good, bad] = [market.purchase(visitor.guest, 1), market.purchase(visitor.guest, 2)];
			obby.run(20);
			market.deliver(visitor.guest, good);
			obby.run(1);
			const { Pets, Coins, Checkpoint } = obby.record()!.Data;
			expectSame([good.state, bad.state, Pets, Coins, Checkpoint], ["granted", "open", ["dragon"], 100, 2]);
			expect(visitor.standsOn()).to.equal("Pad2");
			expectText(obby.server().warnings().join(), "Obby.OnProduct(2) failed");
		},
		withScripts(`Obby.DefineField("Pets", {})
			Obby.OnProduct(1, function(player, data)
				table.insert(data.Pets, "dragon")
				Obby.AddCoins(player, 100)
				Obby.SetStage(player, Obby.GetStage(player) + 1)
			end)
			Obby.OnProduct(2, function(player, data) data.Coins += 5 error("oops") end)`),
	);
};
