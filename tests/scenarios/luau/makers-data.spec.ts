/// <reference types="@rbxts/testez/globals" />
// A maker's code sees the real save, on the server that holds it, or it waits.
import { contains, expectSame, expectText } from "tools/testing/expect";
import { cutOff, finished } from "tools/testing/inventory";
import { everyWarning, onChat, onJoin, printed, slowHop, withScripts } from "tools/testing/luau";
import { savesOf, scenarios, USER } from "tools/testing/scenario";
import { storageOf } from "tools/testing/side-values";
import { OUTAGE } from "tools/engine/cloud/cloud";
import { EPOCH } from "tools/util/clock";
import type { Server } from "tools/engine/server";

const onLeave = (body: string) => `game.Players.PlayerRemoving:Connect(function(player) ${body} end)`;
const onLoaded = (body: string) => `Obby.Loaded:Connect(function(player) ${body} end)`;

export = () => {
	const scenario = scenarios(it);

	describe("before the load", () => {
		scenario(
			"a date that is read and set in an outage is now",
			(obby) => {
				obby.seed({ LastGift: EPOCH - 1000 });
				obby.cloud.trouble = () => OUTAGE;
				const visitor = obby.join();
				obby.run(10);
				expect(printed(obby)).to.equal("");
				obby.cloud.trouble = () => undefined;
				obby.run(15);
				visitor.leave();
				expect(printed(obby)).to.equal(tostring(EPOCH - 1000));
				expect(obby.record()!.Data.LastGift).to.be.near(EPOCH + 20, 10);
			},
			withScripts(
				`Obby.DefineField("LastGift", 0) ${onJoin(`print(Obby.Get(player, "LastGift")) Obby.Set(player, "LastGift", os.time())`)}`,
			),
		);

		scenario(
			"a count in a table goes from 500 to 501, and the player does not wait for it",
			(obby) => {
				obby.seed({ Stats: { Deaths: 500 } });
				obby.cloud.trouble = ({ method }) =>
					method === "UpdateAsync" && obby.requests() === 1 ? { seconds: 14 } : undefined;
				const visitor = obby.join();
				expect(visitor.saveStatus()).to.equal("loading");
				obby.run(8);
				visitor.leave();
				expectSame(obby.record()!.Data.Stats, { Deaths: 501 });
			},
			withScripts(`Obby.DefineField("Stats", { Deaths = 0 })
				${onJoin(`local stats = Obby.Get(player, "Stats") stats.Deaths += 1 Obby.Set(player, "Stats", stats)`)}`),
		);

		const EARLY = `Obby.DefineField("Log", {}) Obby.DefineField("Title", "")
			${onLoaded(`print("loaded")`)}
			Obby.CheckpointReached:Connect(function(player, stage) print("stage", stage) Obby.AddCoins(player, 10) end)
			${onJoin(`if #game.ServerStorage:GetTags() > 0 then return end
				local list = { "set" }
				Obby.Edit(player, function(data) print("edit", #data.Log) data.Title = data.Log[1] end)
				Obby.Set(player, "Log", list)
				list[1] = "changed afterwards"
				Obby.Edit(player, function(data) table.insert(data.Log, "last") end)
				print(Obby.GetCoins(player))`)}`;
		for (const later of ["stays away", "plays on another server", "comes back to this one"]) {
			scenario(
				`early writes run once and in order for a player who has left, and ${later}`,
				(obby) => {
					obby.seed({ Log: ["old"], Checkpoint: 2 });
					const old = obby.start();
					const reconnect = cutOff(obby, old);
					obby.join().climb(2, 3).leave();
					old.service("ServerStorage").setTags(["Done"]);
					if (later === "plays on another server") obby.start().service("ServerStorage").setTags(["Done"]);
					const back = later === "stays away" ? undefined : obby.arrive(USER, { withoutClient: true });
					obby.run(5);
					reconnect();
					obby.run(40);
					expect(back?.guest.kickMessage).to.equal(undefined);
					back?.leave();
					const { Data, Lock } = obby.record()!;
					expectSame([Data.Log, Data.Title, Data.Coins, Lock === undefined], [["set", "last"], "old", 10, true]);
					const lines = obby.makers!.output;
					expectSame([lines.filter((line) => line !== "loaded"), lines.size()], [["edit 1", "stage 3"], back ? 3 : 2]);
				},
				withScripts(EARLY),
			);
		}

		scenario(
			"a Set that was kept gives way to a later one, and says so",
			(obby) => {
				const reconnect = cutOff(obby, obby.start());
				obby.join().leave();
				obby.start();
				obby.join().leave();
				const later = obby.record()!.Data.LastSeen;
				reconnect();
				obby.run(20);
				expect(obby.record()!.Data.LastSeen).to.equal(later);
				expectText(everyWarning(obby), "Obby.Set of LastSeen for Player1 was dropped");
			},
			withScripts(`Obby.DefineField("LastSeen", 0) ${onLeave(`Obby.Set(player, "LastSeen", os.time())`)}`),
		);

		scenario(
			"a mistake in an early edit names its line, and the edits after it still run",
			(obby) => {
				obby.expectsScriptFaults = true;
				obby.join().leave();
				expectText(obby.makers!.report()[0].message, "Script1:1: Obby.Edit: ", "oops");
				expect(obby.record()!.Data.Coins).to.equal(2);
			},
			withScripts(
				onJoin(`Obby.Edit(player, function(data) data.Coins += 1 error("oops") end) Obby.AddCoins(player, 2)`),
			),
		);

		scenario(
			"a loop over all players that ends with one of them says so",
			(obby) => {
				obby.join();
				obby.cloud.trouble = () => OUTAGE;
				obby.join(2).leave();
				expectText(everyWarning(obby), "serves several players has stopped", "task.spawn");
			},
			withScripts("while task.wait(1) do for _, player in game.Players:GetPlayers() do Obby.GetCoins(player) end end"),
		);

		scenario(
			"a save that cannot be used is never shown to a script as a new one",
			(obby) => {
				obby.seed({ Coins: "lots" });
				const visitor = obby.join().climb(2, 2);
				expectSame([visitor.saveStatus(), visitor.stage(), printed(obby)], ["off", 2, ""]);
			},
			withScripts(`${onLoaded("print(1)")} ${onJoin("Obby.Edit(player, print) print(Obby.GetCoins(player))")}`),
		);
	});

	describe("a slow hop", () => {
		for (const seconds of [4, 5, 6]) {
			scenario(
				`of ${seconds} s loses no gems, and gives a gift and a pad's reward once`,
				(obby) => {
					const before = obby.join().climb(2, 2);
					before.guest.chat("earn");
					obby.run(0.1);
					const after = slowHop(obby, before, seconds).waitUntilStanding().climb(2, 3);
					obby.run(10);
					after.leave();
					expectSame([obby.record()!.Data.Gems, printed(obby)], [102, "gift|2|3"]);
				},
				withScripts(`Obby.DefineField("Gems", 0) Obby.DefineField("GotStarter", false)
					Obby.CheckpointReached:Connect(function(_, stage) print(stage) end)
					${onChat(`Obby.Edit(player, function(data) data.Gems += 100 end)`)}
					${onLoaded(`Obby.Edit(player, function(data)
						data.Gems += 1
						if not data.GotStarter then data.GotStarter = true print("gift") end
					end)`)}`),
			);
		}

		const withLibraries = scenarios(it, undefined, "libraries");
		withLibraries("hands over the side value that was written on leaving", (obby) => {
			const notesOf = (server: Server) => storageOf(server).sideValue("Note");
			const [old, before] = [obby.server(), obby.join()];
			finished(obby, old, () => notesOf(old).write(USER, "older"));
			savesOf(old).saves.closing.connect(() => notesOf(old).write(USER, "newer"));
			obby.cloud.trouble = ({ key, method }) =>
				key === "Note_1" && method === "UpdateAsync" ? { seconds: 12 } : undefined;
			before.leave();
			const fresh = obby.start();
			obby.arrive();
			obby.run(0);
			expectSame(
				finished(obby, fresh, () => notesOf(fresh).read(USER)),
				{ ok: true, value: "newer" },
			);
		});
	});

	describe("as a player leaves", () => {
		for (const how of ["leaves", "is on another server already", "is sent away by a shutdown"]) {
			scenario(
				`a script reads the real save, and its writes count, if the player ${how}`,
				(obby) => {
					obby.seed({ Seconds: 40 });
					const [old, visitor] = [obby.server(), obby.join()];
					if (how === "leaves") visitor.leave();
					else if (how === "is sent away by a shutdown") old.shutDown("last");
					obby.start();
					const back = obby.arrive(USER, { withoutClient: true });
					obby.run(20);
					// A closing server does not stay for a script that waits.
					const seconds = old.isClosing ? 41 : 43;
					expectSame([obby.record()!.Data.Seconds, back.guest.kickMessage === undefined], [seconds, true]);
				},
				withScripts(`Obby.DefineField("Seconds", 0)
					${onLeave(`Obby.Set(player, "Seconds", Obby.Get(player, "Seconds") + 1)
						task.wait(0.5)
						Obby.Set(player, "Seconds", Obby.Get(player, "Seconds") + 2)`)}`),
			);
		}

		scenario(
			"a loop that forgets to stop pays for 3 s more at most, and is told",
			(obby) => {
				const visitor = obby.join();
				const coins = visitor.coins();
				visitor.leave(60);
				expect(obby.record()!.Data.Coins).to.be.near(coins + 2, 1);
				expectSame(
					[obby.record()!.Lock === undefined, contains(everyWarning(obby), "while player.Parent do")],
					[true, true],
				);
			},
			withScripts(onLoaded("while true do task.wait(1) Obby.AddCoins(player, 1) end")),
		);
	});

	scenario(
		"a server that was cut off adds to Counters, keeps what only it changed, and says what was dropped",
		(obby) => {
			obby.seed({ Gems: 10, Stats: { Level: 1, Hat: "none", Pet: "none" }, Karma: { Good: 1 } });
			const before = obby.join();
			const reconnect = cutOff(obby, obby.server());
			before.guest.chat("old");
			obby.run(1);
			before.leave();
			obby.start();
			const after = obby.join();
			obby.run(10);
			after.guest.chat("new");
			reconnect();
			obby.run(40);
			const { Gems, Stats, Karma } = obby.record()!.Data;
			expectSame([Gems, Karma], [30, { Good: -9 }]);
			expectSame(Stats, { Level: 3, Hat: "cap", Pet: "cat", Home: { Name: "new" } });
			expectText(
				everyWarning(obby),
				"two servers changed Stats.Level. It is now 3, and 2 was dropped",
				"Stats.Home.Name",
			);
			expect(contains(everyWarning(obby), "Gems")).to.equal(false);
		},
		withScripts(`Obby.DefineField("Gems", 0, { Counter = true }) Obby.DefineField("Karma", {}, { Counter = true })
			Obby.DefineField("Stats", {})
			${onChat(`Obby.Edit(player, function(data)
				data.Gems += 10
				data.Karma.Good -= 5
				data.Stats.Home = { Name = line }
				if line == "old" then data.Stats.Level, data.Stats.Hat = 2, "cap" else data.Stats.Level, data.Stats.Pet = 3, "cat" end
			end)`)}`),
	);

	scenario(
		"a draft is a plain table of the fields",
		(obby) => {
			obby.seed({ Coins: 5 });
			obby.join();
			expect(printed(obby)).to.equal("5 7 nil");
		},
		withScripts(
			`Obby.DefineField("Gems", 7) ${onLoaded(`Obby.Edit(player, function(data)
			local seen = {}
			for name, value in pairs(data) do seen[name] = value end
			print(seen.Coins, seen.Gems, seen._bornAt)
		end)`)}`,
		),
	);

	scenario("TypeScript's get and update wait for the real save too", (obby) => {
		obby.seed({ Coins: 50 });
		const [server, reconnect] = [obby.server(), cutOff(obby, obby.server())];
		const { saves } = savesOf(server);
		const visitor = obby.join();
		const answers: defined[] = [];
		server.scheduler.spawn(() => answers.push(saves.get(visitor.player) ?? "gone"));
		server.scheduler.spawn(() => answers.push(saves.update(visitor.player, (draft) => (draft.Coins *= 2)).ok));
		visitor.leave();
		reconnect();
		obby.run(15);
		const { player } = obby.arrive();
		expectSame([answers, finished(obby, server, () => saves.get(player)!.Coins)], [["gone", true], 100]);
	});
};
