/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { everyWarning, onChat, withScripts } from "tools/testing/luau";
import { scenarios } from "tools/testing/scenario";

export = () => {
	const scenario = scenarios(it);

	scenario(
		"a second definition turns its options on and adds its keys, even late",
		(obby) => {
			obby.seed({ Gems: 7 });
			const visitor = obby.join();
			obby.run(3);
			expect((visitor.player.FindFirstChild("Gems", true) as NumberValue).Value).to.equal(7);
			visitor.leave();
			expectSame([obby.record()!.Data.Bag, everyWarning(obby)], [{ Hats: 0, Pets: 1 }, ""]);
		},
		withScripts(
			`Obby.DefineField("Gems", 0) Obby.DefineField("Bag", { Hats = 0 })`,
			`task.wait(2) Obby.DefineField("Gems", 0, { Leaderstat = true }) Obby.DefineField("Bag", { Pets = 1 })
			Obby.DefineField("Gems", 0) Obby.DefineField("Coins", 0, { Leaderstat = true })`,
		),
	);

	const CLASHES = {
		'Obby.DefineField("Gems", 0) Obby.DefineField("Gems", 50)': "has the default 0 already, so 50 is ignored",
		'Obby.DefineField("Bag", { A = { B = 1 } }) Obby.DefineField("Bag", { A = { B = 2 } })':
			"Bag.A.B has the default 1",
		'Obby.DefineField("Gems", 0, { PerRun = false }) Obby.DefineField("Gems", 0, { PerRun = true })':
			"PerRun is true in one",
		'Obby.DefineField("Trails", {})': "the game has a field of that name",
		'Obby.DefineField("Rebirths", 0, { Leaderstat = true })': "choose another name",
		'Obby.DefineField("Coins", 100)': "choose another name",
		'Obby.DefineField("Wins", 0, { PerRun = true })': "choose another name",
		'Obby.DefineField("Old", {})': "the default is a table, but a player's save holds a number",
		'task.wait(1) Obby.DefineField("List", 0, { Leaderstat = true })': "a player's save holds a table",
	};
	for (const [source, message] of pairs(CLASHES)) {
		scenario(
			`${source} says why it does not count`,
			(obby) => {
				obby.seed({ Old: 5, List: ["a"] });
				obby.join().leave();
				expectText(everyWarning(obby), message);
				expectSame([obby.record()!.Data.Old, obby.record()!.Data.List], [5, ["a"]]);
			},
			withScripts(source),
		);
	}

	scenario(
		"an old save gains the keys that a default has gained, and one that it loses stays lost",
		(obby) => {
			obby.seed({ Stats: { Jumps: 9, Gear: { Rope: true } } });
			const visitor = obby.join();
			visitor.guest.chat("use");
			obby.run(1);
			obby.rejoin(visitor).leave();
			expectSame(obby.record()!.Data.Stats, { Jumps: 9, Deaths: 1, Gear: { Rope: true, Lamp: false } });
		},
		withScripts(`Obby.DefineField("Stats", { Jumps = 0, Deaths = 0, Gear = { Lamp = false, Potions = 1 } }, { Counter = true })
			${onChat("Obby.Edit(player, function(data) data.Stats.Deaths += 1 data.Stats.Gear.Potions = nil end)")}`),
	);
};
