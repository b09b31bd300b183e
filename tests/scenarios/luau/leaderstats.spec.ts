/// <reference types="@rbxts/testez/globals" />

import { expectSame, expectText } from "tools/testing/expect";
import { onJoin, printed, withScripts } from "tools/testing/luau";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { OUTAGE } from "tools/engine/cloud/cloud";

const OWN_FOLDER = `local folder = Instance.new("Folder", player) folder.Name = "leaderstats"
	local function stat(name) local made = Instance.new("IntValue", folder) made.Name = name return made end`;

function list({ player }: Visitor): string {
	const folders = player.GetChildren().filter(({ Name }) => Name === "leaderstats");
	const stats = folders[0].GetChildren().map((stat) => `${stat.Name}=${(stat as IntValue).Value}`);
	return `${folders.size()}: ${stats
		.filter((stat) => stat.sub(1, 4) !== "Wins")
		.sort()
		.join(" ")}`;
}

export = () => {
	const scenario = scenarios(it);

	for (const isDown of [false, true]) {
		scenario(
			`writes from joining to leaving are saved${isDown ? ", in an outage" : ""}`,
			(obby) => {
				obby.seed({ Coins: 50, Wins: 2 });
				if (isDown) obby.cloud.trouble = () => OUTAGE;
				const visitor = obby.join().dropOn("Coin1");
				obby.cloud.trouble = () => undefined;
				obby.run(15);
				expect(visitor.coins()).to.equal(152);
				visitor.leave();
				expectSame([obby.record()!.Data.Coins, obby.record()!.Data.Wins], [1152, 3]);
			},
			withScripts(`${onJoin(`local stats = player:WaitForChild("leaderstats")
					stats:WaitForChild("Coins").Value += 100
					stats:WaitForChild("Wins").Value += 1
					stats.Coins.Value += 1`)}
				game.Players.PlayerRemoving:Connect(function(player) player.leaderstats.Coins.Value += 1000 end)`),
		);
	}

	scenario(
		"a write to Stage is a skip, and one that cannot count is undone",
		(obby) => {
			const visitor = obby.join();
			obby.run(12);
			expectSame([visitor.standsOn(), list(visitor)], ["Pad2", "1: Coins=0 Stage=2"]);
			expectText(obby.server().warnings().join(), "A change to a save was refused");
		},
		withScripts(
			onJoin(`task.wait(11) player.leaderstats.Stage.Value += 1
			for _, wrong in { 7.5, -5, 0.4, 0 / 0, math.huge } do player.leaderstats.Coins.Value = wrong task.wait() end`),
		),
	);

	scenario(
		"nothing leaves under a name that is still shown, which would blank that column in Roblox's list",
		(obby) => {
			obby.join();
			obby.run(4);
			expect(printed(obby)).to.equal("Replaced|Replaced");
		},
		withScripts(
			onJoin(`task.wait(2) player.ChildRemoved:Connect(function(old) print(old.Name) end) ${OWN_FOLDER}
			folder.ChildRemoved:Connect(function(old) print(old.Name) end) task.wait(1) stat("Coins")`),
		),
	);

	for (const theirsFirst of [true, false]) {
		for (const pause of ["", "task.wait(1)"]) {
			scenario(
				`a tutorial's folder and ours become one (${theirsFirst ? "theirs" : "ours"} first) ${pause}`,
				(obby) => {
					obby.seed({ Coins: 50, Checkpoint: 3 });
					obby.start({ theirsFirst });
					const visitor = obby.join();
					obby.run(8);
					expect(list(visitor.dropOn("Coin3"))).to.equal("1: Coins=68 Gems=5 Late=0 Stage=3");
					expect(printed(obby)).to.equal("67 3");
					visitor.leave();
					expect(obby.record()!.Data.Coins).to.equal(68);
				},
				withScripts(
					onJoin(`${pause} ${OWN_FOLDER}
						local coins, stage = stat("Coins"), stat("Stage")
						coins.Value, stage.Value, stat("Gems").Value = 0, 1, 4
						task.wait(6)
						folder.Coins.Value += 10 stat("Late")
						task.wait(0.5)
						print(coins.Value, stage.Value)`),
					onJoin(`local stats = player:WaitForChild("leaderstats")
						local coins = stats:WaitForChild("Coins")
						local gems = stats:WaitForChild("Gems")
						task.wait(3) gems.Value += 1 coins.Value += 7`),
				),
			);
		}
	}

	const LOADERS = {
		"loads what it saved": `${OWN_FOLDER} local coins = stat("Coins") coins.Value = 100 PAUSE coins.Value = 50`,
		"has saved nothing": `${OWN_FOLDER} local coins, stage = stat("Coins"), stat("Stage") coins.Value, stage.Value = 100, 1 PAUSE coins.Value, stage.Value, stat("Wins").Value = 100, 1, 0`,
		"falls back to 0": `${OWN_FOLDER} local coins = stat("Coins") PAUSE coins.Value = 0`,
		"sets the game's own stat": 'PAUSE player:WaitForChild("leaderstats"):WaitForChild("Coins").Value = 50',
	};
	for (const [name, source] of pairs(LOADERS)) {
		for (const pause of ["", "task.wait(0.05)", "task.wait(6)"]) {
			scenario(
				`a tutorial that ${name} neither doubles the save nor wipes it ${pause}`,
				(obby) => {
					obby.seed({ Coins: 50, Wins: 3, Checkpoint: 4 });
					const visitor = obby.join();
					obby.run(7);
					visitor.leave();
					const { Coins, Wins, Checkpoint } = obby.record()!.Data;
					expectSame([Coins, Wins, Checkpoint], [50, 3, 4]);
				},
				withScripts(onJoin(source.gsub("PAUSE", pause)[0])),
			);
		}
	}

	for (const [pause, fallback] of [
		[1, 0],
		[1, 1],
		[9, 0],
	]) {
		scenario(
			`a script that loads ${fallback} from its own store after ${pause} s wipes nobody, and is told`,
			(obby) => {
				obby.seed({ Coins: 50, Wins: 2, Checkpoint: 4, Title: "Hero" });
				const visitor = obby.join();
				obby.run(pause + 1);
				expect(list(visitor)).to.equal("1: Coins=50 Stage=4 Title=Hero");
				visitor.leave();
				const { Coins, Wins, Checkpoint, Title } = obby.record()!.Data;
				expectSame([Coins, Wins, Checkpoint, Title], [50, 2, 4, "Hero"]);
				expectText(obby.server().warnings().join(), "the leaderstat Coins", "Stage", "delete that part of your script");
			},
			withScripts(`Obby.DefineField("Title", "Noob", { Leaderstat = true })
				${onJoin(`task.wait(${pause}) local store = game:GetService("DataStoreService"):GetDataStore("Theirs")
					for _, stat in player.leaderstats:GetChildren() do
						stat.Value = store:GetAsync(stat.Name) or (if stat.Name == "Title" then "Noob" else ${fallback})
					end`)}`),
		);
	}

	scenario(
		"starter coins are given once, and a call sees the write before it",
		(obby) => {
			const visitor = obby.join();
			obby.run(12);
			obby.rejoin(visitor);
			obby.run(12);
			expect(printed(obby)).to.equal("70|40");
		},
		withScripts(
			onJoin(
				`${OWN_FOLDER} local coins = stat("Coins") coins.Value = 100 task.wait(11) coins.Value -= 30 print(Obby.GetCoins(player))`,
			),
		),
	);
};
