/// <reference types="@rbxts/testez/globals" />
import { adoptTwice } from "tools/testing/adoption";
import { expectSame, expectText } from "tools/testing/expect";
import type { Studio } from "tools/testing/places";
import { Dice } from "tools/util/dice";
import type { Flags } from "tools/adopt/choice";

const SIZE = [6, 1, 6];
const ALL = [1, 2, 3, 4, 5, 6];

/** Six spots in a row, an easy jump apart. Spot 0 is one before them. */
const spot = (number: number, up = 0) => [0, 10 + up, -12 * number];
const aside = (number: number) => [80, 10, -30 * number];

function put<T extends Instance>(instance: T, parent: Instance): T {
	instance.Parent = parent;
	return instance;
}

function make<Class extends keyof CreatableInstances>(className: Class, name: string, parent: Instance) {
	const instance = new Instance(className);
	[(instance as Instance).Name, (instance as Instance).Parent] = [name, parent];
	return instance;
}

const spawnAt = (s: Studio, at: number[], name = "SpawnLocation") =>
	s.part(name, at, SIZE, "SpawnLocation") as SpawnLocation;
const pad = (s: Studio, name: string, at: number[], folder = "Things") => put(s.part(name, at, SIZE), s.folder(folder));
const each = (work: (number: number) => unknown) => new Dice(5).shuffle([...ALL]).forEach((number) => work(number));
const manager = (s: Studio, source: string) => s.script("Manager", s.file.GetService("ServerScriptService"), source);

function teamSpawn(s: Studio, at: number[], colour: number, team?: { isAuto: boolean; name?: string }) {
	const part = spawnAt(s, at);
	const color = (lune.roblox as unknown as { BrickColor: BrickColorConstructor }).BrickColor.palette(colour as 1);
	[part.Neutral, part.AllowTeamChangeOnTouch, part.TeamColor] = [false, team !== undefined, color];
	if (!team) return part;
	const made = make("Team", team.name ?? "Team", s.file.GetService("Teams"));
	[made.TeamColor, made.AutoAssignable] = [color, team.isAuto];
	return part;
}

function adopted(build: (studio: Studio) => void, flags: Flags = {}) {
	const adoption = adoptTwice(build, flags);
	return { ...adoption, spots: adoption.checkpoints.map(({ position: [x, , z] }) => (x === 0 ? -z / 12 + 0 : -1)) };
}

/** The flag that a doubt offers. */
const offered = (message: string) => message.match('%-%-%a+ "(.-)"')[0] as string;

export = () => {
	// Numbered from the far end, so that only the maker's numbers can give the order.
	const numbered: Record<string, (s: Studio, at: number[], number: number) => unknown> = {
		"a spawn over a Model named Checkpoint, with a sign": (s, [x, y, z], number) => {
			const stage = s.folder(tostring(number), s.folder("Stages"));
			put(spawnAt(s, [x, y + 2, z]), stage).CanCollide = false;
			put(s.part("Mesh", [x, y, z], SIZE, "MeshPart"), make("Model", "Checkpoint", stage));
			put(s.part(`Stage ${number}`, [x + 4, y + 9, z], [4, 3, 0.4]), stage);
		},
		"an attribute in capitals": (s, at, number) => pad(s, "Part", at).SetAttribute("LEVEL", number),
		"an attribute typed as text": (s, at, number) => pad(s, "Rock", at).SetAttribute("checkpoint", ` ${number}`),
		"an Order on a Model": (s, at, number) =>
			(s.part("Top", at, SIZE).Parent = make("Model", "Island", s.workspace)).SetAttribute("order", number),
		"a StringValue": (s, at, number) => (make("StringValue", "stage", pad(s, "Lava", at)).Value = tostring(number)),
		"a value in a Configuration": (s, at, number) =>
			(make("NumberValue", "Stage_Number", make("Configuration", "Settings", pad(s, "P", at))).Value = number),
		"a number on the stage around the spawn": (s, at, number) => {
			put(spawnAt(s, at), make("Folder", "Zone", s.workspace)).Parent!.SetAttribute("Stage", number);
		},
		"names, where a copied value is the same in all": (s, at, number) =>
			pad(s, `Checkpoint${number}`, at).SetAttribute("Stage", 1),
		"names, where Level is the difficulty": (s, at, number) =>
			pad(s, `CP${number}`, at).SetAttribute("Level", number > 3 ? 1 : 2),
		"names such as 2-1": (s, at, number) =>
			pad(s, `${math.ceil(number / 3)}-${((number - 1) % 3) + 1}`, at, "Checkpoints"),
		"the text on each pad": (s, at, number) =>
			(make("TextLabel", "Label", make("SurfaceGui", "Gui", pad(s, "Checkpoint", at))).Text = `Stage ${number}`),
		"the stage that each pad's script sets": (s, at, number) =>
			s.script(
				"Script",
				pad(s, "Part", at),
				`script.Parent.Touched:connect(function(h) s.Stage.Value = ${number} end)`,
			),
		"the names of teams": (s, at, number) =>
			teamSpawn(s, at, number, { isAuto: number === 1, name: `Level ${number}` }),
		"the value that a script compares, in the folder that it walks": (s, at, number) => {
			make("IntValue", "Nr", pad(s, "Plate", at, "Save Spots")).Value = number;
			make("IntValue", "Nr", pad(s, "Plate", aside(number), "Traps")).Value = number;
			if (number > 1) return;
			manager(
				s,
				`local ws = game:GetService("Workspace")
				local spots = ws:WaitForChild("Save Spots")
				for _, trap in ws.Traps:GetChildren() do trap.Touched:Connect(function(h) h.Parent.Humanoid.Health = 0 end) end
				for _, p in ipairs(spots:GetChildren()) do
					p.Touched:Connect(function(hit) if p.Nr.Value == stats.Stage.Value + 1 then stats.Stage.Value += 1 end end)
				end`,
			);
		},
		"the tag that a script looks for": (s, at, number) => {
			pad(s, `Flat${number}`, at).AddTag("SavePoint");
			if (number === 1) manager(s, 'for _, p in cs:GetTagged("SavePoint") do p.Touched:Connect(setStage) end');
		},
	};
	for (const [name, makePad] of pairs(numbered)) {
		it(`goes by ${name}`, () => {
			const { spots, doubts, leftOut } = adopted((s) => each((number) => makePad(s, spot(7 - number), number)));
			expectSame([spots, doubts, leftOut], [[6, 5, 4, 3, 2, 1], [], []]);
		});
	}

	const stageSpawns = (s: Studio) =>
		each((number) => put(spawnAt(s, spot(number)), s.folder(tostring(number), s.folder("Stages"))));
	const besides: Record<string, (s: Studio) => unknown> = {
		"portals that look like stages": (s) => {
			for (const number of [1, 2]) {
				const portal = s.folder(["1st", "2nd"][number - 1], s.folder("Portals"));
				put(spawnAt(s, aside(number)), portal);
				put(s.part("Mesh", [80, 8, -30 * number], SIZE), make("Model", "Checkpoint", portal));
			}
		},
		"a VIP room among the stages": (s) => put(spawnAt(s, aside(1)), s.folder("VIP", s.folder("Stages"))),
		"a spawn with no number among the stages": (s) => put(spawnAt(s, aside(1)), s.folder("Bonus", s.folder("Stages"))),
		"a lobby of many spawns": (s) => [1, 2, 3, 4, 5, 6, 7, 8].forEach((n) => spawnAt(s, aside(n), `Spawn${n}`)),
		"a door that asks for level 99": (s) => s.part("Door", aside(1), [6, 9, 1]).SetAttribute("Level", 99),
		"stage select buttons": (s) => each((n) => pad(s, `Stage${n}`, [80, 10, n * 7], "Teleporters")),
	};
	for (const [name, addOthers] of pairs(besides)) {
		it(`names ${name}, and leaves that out`, () => {
			const { spots, doubts, leftOut } = adopted((s) => [stageSpawns, addOthers].forEach((build) => build(s)));
			expectSame([spots, doubts, leftOut.isEmpty()], [ALL, [], false]);
		});
	}

	it("takes no enemy, tool, keypad or window blind for a pad", () => {
		const { checkpoints } = adopted((s) => {
			each((number) => {
				const enemy = make("Model", "Zombie", s.workspace);
				make("Humanoid", "Humanoid", enemy);
				put(s.part("Torso", spot(number)), enemy).SetAttribute("Level", number);
				put(s.part("Handle", aside(number)), make("Tool", "Sword", s.workspace)).SetAttribute("Level", number);
				put(s.part(tostring(number), [-50, 10, number * 3], [2, 1, 2]), s.folder("Keypad"));
				put(s.part(tostring(number), [-90, number * 9, 0], [5, 0.1, 0.4]), s.folder("Blinds"));
			});
		});
		expectSame(checkpoints, []);
	});

	it("keeps the pads of a tower apart", () => {
		const { checkpoints } = adopted((s) => each((number) => s.part("Checkpoint", spot(0, number * 8), SIZE)));
		expect(checkpoints.size()).to.equal(6);
	});

	it("puts a pad under a lid where the way passes it", () => {
		const { spots } = adopted((s) => {
			spawnAt(s, spot(0));
			each((number) => s.part("Checkpoint", spot(number), SIZE));
			s.part("Lid", spot(2, 1), [8, 3, 8]);
		});
		expectSame(spots, [0, ...ALL]);
	});

	describe("the start", () => {
		const teams = (s: Studio) => each((number) => teamSpawn(s, spot(number), number, { isAuto: number === 6 }));
		const decoys: Record<string, (s: Studio) => unknown> = {
			"of a team that does not exist": (s) => teamSpawn(s, spot(0), 20),
			"that is not enabled": (s) => (spawnAt(s, spot(0)).Enabled = false),
			"that was left from the baseplate": (s) => spawnAt(s, aside(1)),
		};
		for (const [name, addDecoy] of pairs(decoys)) {
			it(`is not a spawn ${name}`, () =>
				expectSame(adopted((s) => [addDecoy, teams].forEach((build) => build(s))).spots, [6, 5, 4, 3, 2, 1]));
		}

		it("is in doubt between two spawns, and the offered flag picks the other", () => {
			const build = (s: Studio) => {
				each((number) => s.part("Checkpoint", spot(number), SIZE));
				spawnAt(s, spot(0));
				spawnAt(s, [0, 10, -84.6]);
			};
			const { spots, problems } = adopted(build);
			expectSame([spots, problems[0].code], [[0, ...ALL], "doubtful-start"]);
			const other = adopted(build, { start: offered(problems[0].message) });
			expectSame([other.spots.filter((_, index) => index > 0), other.doubts], [[6, 5, 4, 3, 2, 1], []]);
		});

		it("is in doubt where newcomers begin in a lobby that is left out", () => {
			const build = (s: Studio) => {
				each((number) => pad(s, tostring(number), spot(number), "Checkpoints"));
				put(spawnAt(s, spot(0)), s.folder("Lobby"));
			};
			const { spots, doubts } = adopted(build);
			expectSame(spots, ALL);
			expectSame(adopted(build, { start: offered(doubts[0]) }).spots, [0, ...ALL]);
		});
	});

	describe("two readings", () => {
		const rivals: Record<string, (s: Studio, number: number) => unknown> = {
			"two folders": (s, n) => pad(s, `Stage${n}`, spot(n), "A") && pad(s, "P", aside(n), "B").SetAttribute("Level", n),
			"one folder": (s, n) => pad(s, `Stage${n}`, spot(n)) && pad(s, `Checkpoint ${n}`, aside(n)),
		};
		for (const [name, makePair] of pairs(rivals)) {
			it(`in ${name} are told first, and the offered flag picks the other`, () => {
				const build = (s: Studio) => each((number) => makePair(s, number));
				const { spots, problems } = adopted(build);
				expectSame([spots, problems[0].code], [table.create(6, -1), "doubtful-pads"]);
				const other = adopted(build, { pads: offered(problems[0].message) });
				expectSame([other.spots, other.doubts], [ALL, []]);
			});
		}

		it("of unnumbered worlds join them end to start, in doubt", () => {
			const { spots, doubts } = adopted((s) =>
				each((n) => put(s.part(`Stage${((n - 1) % 3) + 1}`, spot(n), SIZE), s.folder(n > 3 ? "Hard" : "Easy"))),
			);
			expectSame(spots, ALL);
			expectText(doubts[0], "Workspace.Easy", "Workspace.Hard", "--pads");
		});

		it("lose the tag where the maker picks the untagged one", () => {
			const { spots, problems } = adopted(
				(s) => each((n) => pad(s, "Slab", spot(n)) && pad(s, `Flag${n}`, aside(n), "Flags").AddTag("Checkpoint")),
				{ pads: "Things", start: "Things/Slab@0,10,-12" },
			);
			expectSame([spots, problems.filter(({ code }) => code === "tag-removed").size()], [ALL, 6]);
		});

		it("of bare spawns are never a plain success", () => {
			expectSame(adopted((s) => each((n) => spawnAt(s, aside(n)))).problems[0].code, "doubtful-pads");
		});
	});

	for (const path of ["Map.v1.2 (é)", "game.Workspace.Map.v1.2 (é)", 'workspace.Map["v1.2 (é)"]', " map/V1.2 (é)/ "]) {
		it(`takes --pads ${path}`, () => {
			const build = (s: Studio) => {
				spawnAt(s, spot(0));
				each((number) => put(s.part("Slab", spot(number), SIZE), s.folder("v1.2 (é)", s.folder("Map"))));
			};
			expectSame(adopted(build, { pads: path }).spots, [0, ...ALL]);
		});
	}
};
