/// <reference types="@rbxts/testez/globals" />
import { Place } from "tools/engine/place";
import { adoptTwice } from "tools/testing/adoption";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { type Studio, todaysCode } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { graft } from "../graft";

type Build = (s: Studio) => unknown;

const SIZE = [6, 1, 6];
const upTo = (last: number) => table.create(last, 0).map((_, index) => index + 1);
const spot = (number: number) => [0, 10, -12 * number];
const pathsOf = (things: ReadonlyArray<{ path: string }>) => things.map(({ path }) => path);
const manager = (s: Studio, source: string, name = "Manager") =>
	s.script(name, s.file.GetService("ServerScriptService"), source);

/** `path` is that of its Folder in `root`, and then its name. */
function put(s: Studio, path: string, at: number[], root: Instance = s.workspace): BasePart {
	const folders = path.split("/");
	const part = s.part(folders.pop()!, at, SIZE);
	part.Parent = folders.reduce((parent, folder) => s.folder(folder, parent), root);
	return part;
}

function ghost(part: BasePart): BasePart {
	part.CanCollide = false;
	part.Transparency = 1;
	return part;
}

const addSpawn = (s: Studio) => s.part("SpawnLocation", spot(0), SIZE, "SpawnLocation");

const COURSE = upTo(3).map((n) => `Workspace.Checkpoints.${n}`);
function course(s: Studio): void {
	for (const n of upTo(3)) put(s, `Checkpoints/${n}`, spot(n));
	manager(
		s,
		`for _, pad in workspace.Checkpoints:GetChildren() do
			pad.Touched:Connect(function(hit) playerOf(hit).leaderstats.Stage.Value = tonumber(pad.Name) end)
		end`,
	);
}

export = () => {
	describe("a hazard or a portal", () => {
		const lava = (s: Studio) => upTo(8).map((n) => put(s, "Things/Lava", [30, 10, -12 * n]));
		const inEach = (source: string) => (s: Studio) => lava(s).forEach((part) => s.script("Back", part, source));
		const overAll = (source: string) => (s: Studio) => lava(s) && manager(s, source, "Back");
		const BY_OLD_RECORD = `script.Parent.Touched:Connect(function(hit)
			local player = game.Players:GetPlayerFromCharacter(hit.Parent)
			local checkpoint = player and player:FindFirstChild("Checkpoint")
			if not checkpoint then return end
			for _, pad in workspace.Checkpoints:GetChildren() do
				if pad.Name == checkpoint.Value then hit.Parent:PivotTo(pad.CFrame) end
			end
		end)`;
		const kinds: Record<string, Build> = {
			"that sends a player back to their checkpoint": inEach(BY_OLD_RECORD),
			"that does so in a function of a function": inEach(`local function place(who, pad)
					if pad then print("the end") end
					who.HumanoidRootPart.CFrame = pad.CFrame
				end
				function onTouched(h)
					for _, checkpoint in pairs(workspace.Checkpoints:GetChildren()) do place(h.Parent, checkpoint) end
				end
				script.Parent.Touched:connect(onTouched)`),
			"that goes by RespawnLocation": inEach(`script.Parent.Touched:Connect(function(other)
					local c = other.Parent
					local respawnLocation = playerOf(c).RespawnLocation
					c:MoveTo(respawnLocation.Position)
				end)`),
			"that one script runs for a whole Folder": overAll(`for _, part in workspace.Things:GetChildren() do
					part.Touched:Connect(function(hit) hit.Parent:PivotTo(checkpointOf(hit).CFrame) end)
				end`),
			"that leaves the work to a module": overAll(`for _, part in workspace.Things:GetChildren() do
					part.Touched:Connect(function(hit) Checkpoints.sendBack(hit) end)
				end`),
			"that drains health beside a pad": (s) =>
				s.script(
					"Back",
					s.folder("Checkpoints").FindFirstChild("2")!,
					"script.Parent.Spikes.Touched:Connect(function(h) h.Parent.Humanoid.Health -= 9 * stage end)",
				),
			"that is a short cut to a stage": (s) =>
				s.script(
					"Back",
					put(s, "Ring", [30, 10, 0]),
					`script.Parent.Touched:Connect(function(hit)
						player.leaderstats.Stage.Value = 3
						player.RespawnLocation = workspace.Checkpoints["3"]
						player:LoadCharacter()
					end)`,
				),
		};
		for (const [name, build] of pairs(kinds)) {
			it(`${name} runs on, and is no pad`, () => {
				const { checkpoints, disabledScripts, doubts } = adoptTwice((s) => [course, build].forEach((add) => add(s)));
				expectSame(
					[pathsOf(checkpoints), pathsOf(disabledScripts), doubts],
					[COURSE, ["ServerScriptService.Manager"], []],
				);
			});
		}

		scenarios(it)(
			"still harms when the record that it read is gone",
			(obby) => {
				const visitor = obby.join();
				const deaths = visitor.countDeaths();
				visitor.dropOn("Lava");
				expect(deaths()).to.equal(1);
			},
			() => {
				const { file } = adoptTwice((s) => [course, inEach(BY_OLD_RECORD)].forEach((add) => add(s)));
				return new Place(file, graft(file, todaysCode()).roots);
			},
		);

		const TO_FIRST_PAD = `script.Parent.Touched:Connect(function(hit)
			if stats.Stage.Value > 2 then hit.Parent:MoveTo(workspace.Checkpoints["1"].Position) end
		end)`;
		for (const [path, source] of [
			["LavaPortal", BY_OLD_RECORD],
			["Teleporters/Lava", BY_OLD_RECORD],
			["Lava", TO_FIRST_PAD],
		]) {
			it(`is not made to kill where ${path} may be a portal`, () => {
				const { file, problems } = adoptTwice((s) => {
					course(s);
					s.script("Back", put(s, path, [30, 10, 0]), source);
				});
				expectSame(file.GetService("Workspace").FindFirstChild("Back", true)!.Parent!.GetTags(), []);
				expectText(problems.find(({ code }) => code === "old-script")?.message, ".Back", "Try it");
			});
		}

		it("that shares a script with the leaderstats runs on, and the maker is told", () => {
			const both = 'stats.Name = "leaderstats" lava.Touched:Connect(function(h) h.Parent:BreakJoints() end)';
			const { disabledScripts, problems } = adoptTwice((s) => {
				course(s);
				manager(s, both, "Both");
			});
			expectSame(pathsOf(disabledScripts), ["ServerScriptService.Manager"]);
			expectText(problems.find(({ code }) => code === "old-script")?.message, "Both", "Take that part out");
		});

		it("is not a pad that raises its flag, and moves the player at their next respawn", () => {
			const source = `local flag = script.Parent.Flag
				script.Parent.Touched:Connect(function(hit)
					flag.CFrame = flag.CFrame + Vector3.yAxis
					player.CharacterAdded:Connect(function(character) character:PivotTo(checkpoint.CFrame) end)
				end)`;
			const { disabledScripts } = adoptTwice((s) =>
				upTo(3).map((n) => s.script("Save", put(s, `Stage${n}`, spot(n)), source)),
			);
			expect(disabledScripts.size()).to.equal(3);
		});
	});

	it("disables a script that sets RespawnLocation, and none that only reads it", () => {
		const { disabledScripts } = adoptTwice((s) => {
			course(s);
			manager(s, "local respawnLocation = player.RespawnLocation", "Reads");
			manager(s, "if player.RespawnLocation == nil then return end", "Compares");
			manager(s, `player["RespawnLocation"] = spawn`, "Sets");
		});
		expectSame(pathsOf(disabledScripts).sort(), ["ServerScriptService.Manager", "ServerScriptService.Sets"]);
	});

	describe("pads that a script looks up", () => {
		const lookUps: Record<string, [path: string, code: string, count?: number]> = {
			"with FindFirstChild": ["spawn", 'local to = workspace:FindFirstChild("spawn" .. level.Value)', 28],
			"in brackets, among other parts": ["Map/spawn", "local to = workspace.Map['spawn'..tostring(level.Value)]"],
			"with a name that is interpolated": ["Map/Rest_", "local to = workspace.Map:WaitForChild(`Rest_{lvl}`)"],
			"with a name that is formatted": ["Base ", 'local to = workspace[string.format("Base %d", stage)]'],
			"by way of a variable": ["Map/tp", 'local levelName = "tp" .. level\nlocal to = workspace.Map[levelName]'],
			"by comparing names": ["Plate", 'if part.Name == "Plate" .. level.Value then to = part end'],
		};
		for (const [name, [path, code, count = 5]] of pairs(lookUps)) {
			it(`${name} are all found`, () => {
				const { checkpoints, doubts, disabledScripts } = adoptTwice((s) => {
					for (const n of upTo(count)) put(s, `${path}${n}`, spot(n));
					for (const n of upTo(12)) put(s, "Map/Rock", [30, 10, -12 * n]);
					manager(s, `player.CharacterAdded:Connect(function(c)\n${code}\nc:MoveTo(to.Position) end)`);
				});
				expectSame([checkpoints.map(({ order }) => order), doubts, disabledScripts.size()], [upTo(count), [], 1]);
			});
		}

		it("are found in doubt where that script is gone", () => {
			const { checkpoints, doubts } = adoptTwice((s) => upTo(5).map((n) => put(s, `spawn${n}`, spot(n))));
			expect(checkpoints.size()).to.equal(5);
			expectText(doubts[0], "names such as Spawn1");
		});

		it("are listed where others are the course", () => {
			const { leftOut } = adoptTwice((s) => {
				course(s);
				["spawn7", "8", "Checkpoint9/Slab"].forEach((path, index) => put(s, path, [40, 10, 40 * index]));
			});
			expectSame(pathsOf(leftOut).sort(), ["Workspace.8", "Workspace.Checkpoint9.Slab", "Workspace.spawn7"]);
		});
	});

	describe("stages in storage", () => {
		const shortCuts = (s: Studio) => upTo(3).map((n) => put(s, `Stage${n * 10}`, spot(n)));
		const stores: Record<string, [store: "ServerStorage" | "ReplicatedStorage" | "Lighting", string, named: string]> = {
			"as numbered stages": ["ServerStorage", "Stages/Stage#/Floor", "Stages.Stage#"],
			"as numbers": ["ReplicatedStorage", "Levels/#/Floor", "Levels.#"],
			"with names of their own": ["ServerStorage", "Stages/Jumps #a/Floor", "Stages.Jumps #a"],
			"loose in Lighting": ["Lighting", "Level #/Floor", "Level #"],
			"known only by their pads": ["ServerStorage", "Maps/Area#/Checkpoint", "Maps.Area#.Checkpoint"],
		};
		const fill = (text: string, n: number) => text.gsub("#", tostring(n))[0];
		function store(s: Studio, [service, path]: (typeof stores)[string], isCloned = true): void {
			for (const n of upTo(4)) put(s, fill(path, n), spot(n + 3), s.file.GetService(service));
			if (isCloned) manager(s, `pick(game:GetService("${service}")):Clone().Parent = workspace`);
		}
		for (const [name, kind] of pairs(stores)) {
			it(`${name} are named, and put the lobby's short cuts in doubt`, () => {
				const { leftOut, doubts } = adoptTwice((s) => shortCuts(s) && store(s, kind));
				const paths = upTo(4).map((n) => `${kind[0]}.${fill(kind[2], n)}`);
				expectSame(pathsOf(leftOut), paths);
				expectText(doubts[0], paths[0], "and 1 more wait in storage");
			});
		}

		it("are named where Workspace has no pad at all", () => {
			const { checkpoints, leftOut, doubts } = adoptTwice((s) => store(s, stores["as numbers"]));
			expectSame([checkpoints, leftOut.size(), contains(doubts[0], "wait in storage")], [[], 4, true]);
		});

		it("raise no doubt as a backup that no script takes out", () => {
			const { leftOut, doubts } = adoptTwice((s) => {
				course(s);
				store(s, stores["as numbers"], false);
			});
			expectSame([leftOut.size(), doubts], [4, []]);
		});
	});

	describe("the pieces of an obstacle", () => {
		const MOVE = `script.Parent.Platform.Touched:Connect(function() isOn = true end)
			for _, checkpoint in script.Parent.Checkpoints:GetChildren() do tween(platform, checkpoint.CFrame) end`;
		const BLINK =
			"while task.wait(1) do for _, b in script.Parent:GetChildren() do b.CanCollide = not b.CanCollide end end";
		const lift = (s: Studio, path: (n: number) => string) =>
			upTo(4).map((n) => ghost(put(s, path(n), [40, 20 * n, 0])));
		const blocks = (s: Studio, rise: number, numbers = upTo(4)) =>
			numbers.map((number, index) => put(s, `Blocks/${number}`, [0, 16 + rise * index, 7 * (index + 1)]));
		const pieces: Record<string, Build> = {
			"a lift's waypoints named Checkpoint": (s) => lift(s, () => "Lift/Checkpoint"),
			"numbered waypoints in a Folder named Checkpoints": (s) => lift(s, (n) => `Lift/Checkpoints/Checkpoint${n}`),
			"waypoints that lie loose": (s) => lift(s, () => "Checkpoint"),
			"a ferry's waypoints just over a floor": (s) => {
				s.part("Floor", [60, 10, 0], [20, 1, 200]);
				for (const n of upTo(4)) ghost(put(s, `Ferry/Checkpoints/Checkpoint${n}`, [60, 12, 20 * n]));
				s.script("Move", s.folder("Ferry"), MOVE);
			},
			"beat blocks that a script works": (s) => blocks(s, 12) && s.script("Beat", s.folder("Blocks"), BLINK),
			"beat blocks that are switched off": (s) => blocks(s, 12).map(ghost),
			"beat blocks that lie a step apart": (s) => blocks(s, 0),
			"beat blocks that count to 4 twice": (s) => blocks(s, 12, [...upTo(4), ...upTo(4)]),
		};
		function tower(s: Studio): void {
			addSpawn(s);
			put(s, "WinPad", [0, 70, 50]);
		}
		const settings: Record<string, [Build, string[], disabled: number]> = {
			"beside a course": [course, COURSE, 1],
			"in a tower": [tower, ["Workspace.SpawnLocation", "Workspace.WinPad"], 0],
			"on their own": [addSpawn, [], 0],
		};
		for (const [name, addPieces] of pairs(pieces)) {
			for (const [where, [build, pads, disabled]] of pairs(settings)) {
				it(`${name} are listed, and no pads, ${where}`, () => {
					const { checkpoints, leftOut, disabledScripts } = adoptTwice((s) =>
						[build, addPieces].forEach((add) => add(s)),
					);
					expectSame([pathsOf(checkpoints), leftOut.size() >= 4, disabledScripts.size()], [pads, true, disabled]);
				});
			}
		}

		it("are not a pad of the run that lacks a floor", () => {
			const { checkpoints } = adoptTwice((s) => ghost(upTo(4).map((n) => put(s, `Stage${n}`, spot(n)))[2]));
			expect(checkpoints.size()).to.equal(4);
		});
	});

	describe("thin evidence", () => {
		const triggers = (s: Studio) =>
			upTo(3).map((n) => s.part("Floor", spot(n), SIZE) && ghost(put(s, `Checkpoints/${n}`, [0, 12, -12 * n])));
		const cases: Record<string, [Build, pads: number, why: string]> = {
			"one pad": [(s) => addSpawn(s) && put(s, "Checkpoint", spot(1)), 2, "Only one pad"],
			"pads in the air": [
				(s) => {
					course(s);
					for (const n of upTo(3)) ghost(s.find(`${n}`));
				},
				3,
				"nothing to stand on",
			],
			"triggers that no script looks for": [triggers, 3, "CanCollide is off"],
		};
		for (const [name, [build, pads, why]] of pairs(cases)) {
			it(`of ${name} is doubted aloud`, () => {
				const { checkpoints, doubts } = adoptTwice(build);
				expect(checkpoints.size()).to.equal(pads);
				expectText(doubts[0], why, "--pads");
			});
		}

		it("is not that of triggers over floors, which a script looks for", () => {
			const lookUp = "character:PivotTo(workspace.Checkpoints[stage].CFrame)";
			const { checkpoints, doubts } = adoptTwice((s) => triggers(s) && manager(s, lookUp));
			expectSame([pathsOf(checkpoints), doubts], [COURSE, []]);
		});
	});
};
