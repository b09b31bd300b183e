/// <reference types="@rbxts/testez/globals" />
// The play-test meets a returning player, and one whose save is slow.
import { expectSame, expectText } from "tools/testing/expect";
import { onJoin, playWith } from "tools/testing/luau";

const HEAD = "local Obby = require(game.ServerScriptService.ObbyServer.Obby) ";
const onPickup = (body: string) => `local count = {} script.Parent.Touched:Connect(function(hit)
	local player = game.Players:GetPlayerFromCharacter(hit.Parent) if not player then return end
	count[player] = (count[player] or 0) + 1 ${body} end)`;
const eachSecond = (body: string) =>
	`while true do task.wait(1) for _, player in game.Players:GetPlayers() do ${body} end end`;

/** Each in a part of its own, away from the course. */
function reportsOf(sources: string[]) {
	const { scripts, errors } = playWith((studio) => {
		studio.row(5);
		sources.forEach((source, index) =>
			studio.script("Script", studio.part(`P${index}`, [60, 10, -30 * index]), HEAD + source),
		);
	});
	expectSame(errors, []);
	return sources.map((_, index) => scripts.find(({ path }) => path === `Workspace.P${index}.Script`)!);
}

export = () => {
	const HARMFUL: Array<[name: string, source: string, words: string, moreWords?: string]> = [
		[
			"loads from its own store",
			onJoin(`task.wait(1) for _, stat in player:WaitForChild("leaderstats"):GetChildren() do
				stat.Value = game:GetService("DataStoreService"):GetDataStore(stat.Name):GetAsync(tostring(player.UserId)) or 0 end`),
			"Script:2: it lowered a returning player's saved",
			"Delete the script's own loading",
		],
		[
			"counts from 0",
			onPickup("player.leaderstats.Coins.Value = count[player]"),
			"Script:3: ",
			"Coins from 100000 to 1.",
		],
		[
			"counts from 0 with Obby.Set",
			`Obby.DefineField("Gems", 0, { Leaderstat = true }) ${onPickup('Obby.Set(player, "Gems", count[player])')}`,
			"Gems from 100000 to 1.",
		],
		[
			"sets a field as they join",
			`Obby.DefineField("Xp", 0) ${onJoin("Obby.Edit(player, function(data) data.Xp = 0 end)")}`,
			"Xp from 100000 to 0",
		],
		[
			"replaces a table as they join",
			`Obby.DefineField("Pets", {}) ${onJoin('Obby.Set(player, "Pets", { cat = 1 })')}`,
			"threw away a returning player's saved Pets",
		],
		[
			"saves only this visit's count",
			`Obby.DefineField("Gems", 0) game.Players.PlayerRemoving:Connect(function(player) Obby.Set(player, "Gems", 3) end)`,
			"Gems from 100000 to 3",
		],
		["loads late", onJoin("task.wait(15) player.leaderstats.Coins.Value = 0"), "Coins from 100000 to 0"],
		[
			"takes leaderstats for granted",
			eachSecond("player.leaderstats.Coins.Value += 1"),
			"Script:1: leaderstats is not",
			"FindFirstChild",
		],
		[
			"waits for one save in a loop over all",
			eachSecond("local _ = Obby.GetCoins(player)"),
			"Script:1: this waits",
			"task.spawn",
		],
		[
			"fails on a full save",
			`Obby.Loaded:Connect(function(player) local _ = ({ [0] = "a", "b" })[Obby.Get(player, "Wins")]:upper() end)`,
			"comes back with saved progress",
		],
	];
	for (const [name, source, words, moreWords = ""] of HARMFUL) {
		it(`names a script that ${name}`, () => {
			const [{ outcome, message }] = reportsOf([source]);
			expect(outcome).to.equal("failed");
			expectText(message, words, moreWords);
		});
	}

	it("names no script that only rewards, charges or waits its turn", () => {
		const HARMLESS = [
			onPickup("player.leaderstats.Coins.Value += 5"),
			onPickup("if Obby.SpendCoins(player, 500) then Obby.Notify(player, 'Thanks') end"),
			onPickup("player.leaderstats.Coins.Value //= 2"),
			onPickup("Obby.SetStage(player, 1)"),
			`Obby.DefineField("Best", 999) ${onPickup('Obby.Set(player, "Best", math.min(12, Obby.Get(player, "Best")))')}`,
			eachSecond("Obby.AddCoins(player, 1)"),
			`Obby.DefineField("Streak", 0) Obby.DefineField("Day", 0) ${onJoin(`Obby.Edit(player, function(data)
				local today = os.time() // 86400 data.Streak = if data.Day == today - 1 then data.Streak + 1 else 1 data.Day = today end)`)}`,
			`Obby.DefineField("Ore", 0, { Leaderstat = true }) ${onPickup("Obby.Edit(player, function(data) data.Coins += data.Ore data.Ore = 0 end)")}`,
			`Obby.DefineField("Hats", {}) ${onJoin("Obby.Edit(player, function(data) data.Hats.cap = true end)")}`,
			eachSecond("task.spawn(function() local _ = Obby.GetCoins(player) end)"),
			eachSecond(
				'local stats = player:FindFirstChild("leaderstats") if stats and stats:FindFirstChild("Coins") then stats.Coins.Value += 1 end',
			),
			onJoin(`local folder = Instance.new("Folder", player) folder.Name = "leaderstats" task.wait(1)
				local wins = Instance.new("IntValue", folder) wins.Name = "Wins" wins.Value = 0`),
			"Obby.CheckpointReached:Connect(function(player) Obby.AddCoins(player, 10) end)",
		];
		expectSame(
			reportsOf(HARMLESS).map(({ outcome, message }) => outcome + message),
			HARMLESS.map(() => "ran"),
		);
	});
};
