/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { Studio, todaysCode } from "tools/testing/places";
import { playtest } from "tools/playtest/playtest";
import { Dice } from "tools/util/dice";
import { Place } from "tools/engine/place";
import { reread } from "../files";
import { graft } from "../graft";
import { adopt } from ".";

/** A hairpin: pad 5 lies nearest to pad 1, but 14 studs of air away. The way leads round by the stepping stones. */
const PADS = [
	[0, 10, 0],
	[0, 10, -40],
	[0, 10, -80],
	[20, 10, -80],
	[20, 10, 0],
];
const STONES = [
	[0, -10],
	[0, -20],
	[0, -30],
	[0, -50],
	[0, -60],
	[0, -70],
	[10, -80],
	[24, -70],
	[28, -60],
	[28, -50],
	[28, -40],
	[28, -30],
	[28, -20],
	[24, -10],
];
const SIZE = [6, 1, 6];

const PAD_SCRIPT = "script.Parent.Touched:Connect(function(hit) checkpointData[hit.Parent.Name] = script.Parent end)";
const STATS_SCRIPT = 'local stats = Instance.new("Folder") stats.Name = "leaderstats"';

/** `makePad` is called for the pads in a shuffled order, since the order of siblings means nothing. */
function adopted(makePad: (studio: Studio, at: number[], number: number) => void, finish?: (studio: Studio) => void) {
	const studio = new Studio();
	for (const root of studio.roots) root.Destroy();
	for (const [x, z] of STONES) studio.part("Stone", [x, 10, z]);
	for (const index of new Dice(3).shuffle([0, 1, 2, 3, 4])) makePad(studio, PADS[index], index + 1);
	finish?.(studio);
	const before = studio.file.GetDescendants();
	const adoption = adopt(studio.file, todaysCode());
	assert(
		before.every((instance) => instance.IsDescendantOf(studio.file)),
		"Something was deleted",
	);

	const numbers = adoption.checkpoints.map(
		({ position: [x, , z] }) => PADS.findIndex((at) => at[0] === x && at[2] === z) + 1,
	);
	const guesses = adoption.problems.filter(({ code }) => code === "guessed-order");
	return { ...adoption, numbers, guesses, file: reread(studio.file) };
}

function expectPlayable(file: DataModel, carried = 0) {
	const { report } = playtest(new Place(file, graft(file, todaysCode()).roots));
	expectSame([report.finished, report.carried, report.errors], [true, carried, []]);
}

const spawnAt = (studio: Studio, at: number[]) =>
	studio.part("SpawnLocation", at, SIZE, "SpawnLocation") as SpawnLocation;

export = () => {
	it("orders a folder of same-named pads by the way that can be walked, and disables their scripts", () => {
		const { numbers, guesses, disabledScripts, file } = adopted(
			(s, at, number) => {
				if (number === 1) return spawnAt(s, at);
				const pad = s.part("Checkpoint", at, SIZE);
				pad.Parent = s.folder("Checkpoints");
				s.script("CheckpointScript", pad, PAD_SCRIPT);
			},
			(s) => {
				s.script("Stats", s.file.GetService("ServerScriptService"), STATS_SCRIPT);
				s.script(
					"Shop",
					s.file.GetService("ServerScriptService"),
					"print(player.leaderstats.Coins.Value) -- RespawnLocation = x",
				);
				s.script(
					"Burn",
					s.part("Lava", [50, 0, 0]),
					"script.Parent.Touched:Connect(function(h) h.Parent.Humanoid.Health = 0 end)",
				);
			},
		);
		expectSame(numbers, [1, 2, 3, 4, 5]);
		expectSame([guesses.size(), disabledScripts.size()], [5, 5]);
		const isDisabled = (name: string) => (file.FindFirstChild(name, true) as Script).Disabled;
		expectSame(["CheckpointScript", "Stats", "Shop"].map(isDisabled), [true, true, false]);
		expect(file.FindFirstChild("Lava", true)!.FindFirstChildOfClass("Script")!.Disabled).to.equal(false);
		expectPlayable(file);
	});

	it("takes tagged parts inside same-named models, and disables their manager", () => {
		const { numbers, checkpoints, disabledScripts, file } = adopted(
			(s, at, number) => {
				if (number === 1) return spawnAt(s, at);
				const [model, pad] = [new Instance("Model"), s.part("Checkpoint", at, SIZE)];
				[model.Name, model.Parent, pad.Parent] = ["Checkpoint", s.workspace, model];
				pad.AddTag("Checkpoint");
			},
			(s) =>
				s.script("Manager", s.workspace, 'for _, p in tags:GetTagged("Checkpoint") do p.Touched:Connect(save) end'),
		);
		expectSame(numbers, [1, 2, 3, 4, 5]);
		expectSame(
			[checkpoints[1].path, disabledScripts[0].path],
			["Workspace.Checkpoint.Checkpoint", "Workspace.Manager"],
		);
		expectPlayable(file);
	});

	it("keeps the tags of Roblox's template working once their manager is disabled", () => {
		const { file } = adopted(
			(s, at, number) => s.part(`Stage${number}`, at, SIZE),
			(s) => {
				s.script("Manager", s.workspace, 'tags:GetTagged("Checkpoint").Touched:Connect(f) tags:GetTagged("BouncePad")');
				s.part("Trap", [50, 0, 0]).AddTag("TrapPart");
				s.part("Bounce", [60, 0, 0]).AddTag("BouncePad");
				s.find("Bounce").SetAttribute("BounceImpulse", 120);
			},
		);
		const [trap, bounce] = ["Trap", "Bounce"].map((name) => file.FindFirstChild(name, true)!);
		expectSame(
			[trap.GetTags(), bounce.GetTags(), bounce.GetAttribute("Power")],
			[["TrapPart", "Kill"], ["BouncePad", "JumpPad"], 120],
		);
	});

	it("lets the maker's numbers win over the way, and the bot is carried where it must", () => {
		const { numbers, guesses, file } = adopted(
			(s, at, number) => (s.part(tostring([1, 2, 3, 9, 10][5 - number]), at, SIZE).Parent = s.folder("Checkpoints")),
			(s) => (s.part("19", [0, 10, 200]).Parent = s.folder("Checkpoints")),
		);
		expectSame([numbers, guesses], [[5, 4, 3, 2, 1, 0], []]);
		expectPlayable(file, 1);
	});

	it("reads the number from an ancestor, and leaves lobby spawns out", () => {
		const { numbers, guesses, problems, file } = adopted(
			(s, at, number) => (spawnAt(s, at).Parent = s.folder(tostring(number), s.folder("Stages"))),
			(s) => [60, 66].forEach((x) => spawnAt(s, [x, 10, 0])),
		);
		expectSame([numbers, guesses], [[1, 2, 3, 4, 5], []]);
		expectSame(
			problems.map(({ code }) => code),
			["stray-spawn", "stray-spawn"],
		);
		expectPlayable(file);
	});

	it("takes loose parts, tagged or not, with a number used twice and one missing", () => {
		const { numbers, checkpoints, guesses, file } = adopted((s, at, number) => {
			const pad = s.part(["Stage1", "Checkpoint", "Stage4", "Checkpoint 4", "Checkpoint 8"][number - 1], at, SIZE);
			if (number % 2 === 0) pad.AddTag("Checkpoint");
		});
		expectSame(
			[numbers, checkpoints.map(({ order }) => order)],
			[
				[1, 2, 3, 4, 5],
				[1, 2.5, 4, 4, 8],
			],
		);
		expectSame(
			guesses.map(({ path }) => path),
			["Workspace.Checkpoint"],
		);
		expectPlayable(file);
	});

	const layouts: Record<string, (s: Studio, at: number[], number: number) => void> = {
		"a part named Spawn in each numbered Model, and not its lava": (s, at, number) => {
			const model = new Instance("Model");
			[model.Name, model.Parent] = [`Stage${number}`, s.folder("Stages")];
			s.part("Spawn", at, SIZE).Parent = s.part("Lava", [at[0], 0, at[2]], [12, 1, 12]).Parent = model;
		},
		"a folder of pads, and not the stage Models beside it": (s, at, number) => {
			const model = new Instance("Model");
			[model.Name, model.Parent] = [`Stage ${number}`, s.folder("Stages")];
			s.part("Lava", [at[0], 0, at[2]]).Parent = model;
			s.part(tostring(number), at, SIZE).Parent = s.folder("Checkpoints");
		},
		"numbers that begin again in each world": (s, at, number) => {
			s.part(tostring(((number - 1) % 3) + 1), at, SIZE).Parent = s.folder(
				"Checkpoints",
				s.folder(`World${math.ceil(number / 3)}`),
			);
		},
		"numbered pads between a lone spawn and a Finish": (s, at, number) => {
			if (number === 1) spawnAt(s, at);
			else s.part(number === 5 ? "Finish" : tostring(number - 1), at, SIZE).Parent = s.folder("Checkpoints");
		},
		"a value named Stage": (s, at, number) => {
			const value = new Instance("IntValue");
			[value.Name, value.Value, value.Parent] = ["Stage", number, s.part("Checkpoint", at, SIZE)];
		},
		"numbered spawn points": (s, at, number) => (s.part(`Spawn${number}`, at, SIZE).Parent = s.folder("SpawnPoints")),
		"loose parts that are only numbers": (s, at, number) => s.part(tostring(number), at, SIZE),
	};
	for (const [name, makePad] of pairs(layouts)) {
		it(`takes ${name}`, () => {
			const { numbers, checkpoints, guesses } = adopted(makePad);
			expectSame(
				[numbers, checkpoints.map(({ position }) => position[1]), guesses.size() <= 2],
				[[1, 2, 3, 4, 5], table.create(5, 9.5), true],
			);
		});
	}

	it("warns of scripts that count on the old stats, saves or purchases", () => {
		const sources = [
			"player.leaderstats.Cash.Value -= 5",
			'game:GetService("DataStoreService")',
			"market.ProcessReceipt = f",
			"print(1)",
		];
		const { problems } = adopted(layouts["numbered spawn points"], (s) =>
			sources.forEach((source) => s.script("Old", s.workspace, source)),
		);
		expect(problems.filter(({ code }) => code === "old-script").size()).to.equal(3);
	});

	it("follows team spawns from the team that players start on", () => {
		const { numbers, file } = adopted((s, at, number) => {
			const [spawn, team] = [spawnAt(s, at), new Instance("Team")];
			const color = (lune.roblox as unknown as { BrickColor: BrickColorConstructor }).BrickColor.palette(number as 1);
			[spawn.Neutral, spawn.AllowTeamChangeOnTouch, spawn.TeamColor] = [false, true, color];
			[team.TeamColor, team.AutoAssignable, team.Parent] = [color, number === 5, s.file.GetService("Teams")];
		});
		expectSame(numbers, [5, 4, 3, 2, 1]);
		expectPlayable(file);
	});

	it("finds an end of the way when there is no spawn at all", () => {
		expectSame(adopted((s, at) => s.part("Checkpoint", at, SIZE)).numbers, [1, 2, 3, 4, 5]);
	});

	it("says how to tag a pad where there is one spawn and nothing else", () => {
		const { checkpoints, problems } = adopted((s, at, number) => number === 1 && spawnAt(s, at));
		expectSame([checkpoints, problems[0].code], [[], "no-checkpoints"]);
		expectText(problems[0].message, "tag Checkpoint");
	});
};
