/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addPortal, addTower } from "tools/testing/hubs";
import { Studio } from "tools/testing/places";
import { type CheckFindings, checkPlace } from ".";

type Edit = (studio: Studio) => void;

function check(edit: Edit): CheckFindings & { found: string[] } {
	const studio = new Studio();
	edit(studio);
	const findings = checkPlace(studio.file, studio.roots);
	const found = findings.problems.map(({ severity, code, path }) => `${severity} ${code} ${path.split(".").pop()}`);
	return { ...findings, found };
}

/** Main begins a jump from the lobby. Lava lies far off, behind a portal. */
function inHub(edit: Edit): Edit {
	return (studio) => {
		addLobby(studio);
		for (const order of [1, 2, 3]) studio.pad(order, [0, 10, 24 - 12 * order]);
		addCourse(studio, "Lava", 3, [500, 10, 0]);
		addPortal(studio, "Lava", [15, 10, 40]);
		edit(studio);
	};
}

const addIce: Edit = (studio) => addCourse(studio, "Ice", 2, [1000, 10, 0]);

export = () => {
	it("finds nothing in a sound hub, and keeps each leg within its course", () => {
		const { found, checkpoints, legs } = check(inHub(() => {}));
		expectSame(found, []);
		expectSame(
			checkpoints.map(({ course, stage }) => `${course} ${stage}`),
			["Main 1", "Main 2", "Main 3", "Lava 1", "Lava 2", "Lava 3"],
		);
		expectSame(
			legs.map(({ course, stage, verdict }) => `${course} ${stage} ${verdict}`),
			["Main 2 fine", "Main 3 fine", "Lava 2 fine", "Lava 3 fine"],
		);
	});

	it("names the course of a pad that is at fault", () => {
		const { problems, legs } = check(inHub((s) => (s.find("Lava3").CFrame = new CFrame(500, 10, -90))));
		const [{ code, course, stage, message }] = problems;
		expectSame([problems.size(), code, course, stage, legs[3].verdict], [1, "unreachable", "Lava", 3, "unreachable"]);
		expectText(message, "stage 3 of Lava", "stage 2 of Lava");
	});

	const faults: Record<string, Edit> = {
		"error portal-to-nowhere ToLaav": (s) => addPortal(s, "Laav", [-15, 10, 40]),
		"error portal-to-nowhere Bare": (s) => s.part("Bare", [-15, 12, 40]).AddTag("courseportal"),
		"error untouchable ToLava": (s) => (s.find("ToLava").CanTouch = false),
		"warning unanchored ToLava": (s) => (s.find("ToLava").Anchored = false),
		"warning inside-mover ToLava": (s) => s.find("ToLava").AddTag("Spinner"),
		"warning empty-portal Gate": (s) => {
			s.folder("Gate").AddTag("CoursePortal");
			s.folder("Gate").SetAttribute("To", "lobby");
		},
		"error requires-circle Lava": (s) => s.find("Lava").SetAttribute("Requires", " lava"),
		"warning unknown-requirement Lava": (s) => s.find("Lava").SetAttribute("Requires", "Mian"),
		"warning empty-lobby-spawn Hall": (s) => s.folder("Hall").AddTag("LobbySpawn"),
		"error blocked-pad Start": (s) => s.part("Wall", [0, 22, 40], [15, 12, 15]),
		"warning stray-spawn Old": (s) => s.part("Old", [-15, 11, 30], undefined, "SpawnLocation"),
		"warning near-miss-tag LobbyFloor": (s) => s.find("LobbyFloor").AddTag("Lobby Spawn"),
		"warning near-miss-tag Arch": (s) => s.part("Arch", [90, 0, 0]).AddTag("CorsePortal"),
		"warning unknown-course Gold": (s) => s.copy("Coin", "Gold", [9, 12, 40]).SetAttribute("Course", "Larva"),
		"warning unknown-course Board": (s) => {
			s.part("Board", [90, 0, 0]).AddTag("Leaderboard");
			s.find("Board").SetAttribute("Course", "Ice");
		},
		"warning misplaced-attribute ToLava": (s) => s.find("ToLava").SetAttribute("Requires", "Main"),
		"warning misplaced-attribute Lava3": (s) => s.find("Lava3").SetAttribute("reward", 50),
		"warning misplaced-attribute Workspace": (s) => s.workspace.SetAttribute("Tower", true),
		"warning one-pad-course Ice1": (s) => addCourse(s, "Ice", 1, [-14, 11, 52]),
		"warning duplicate-coin Twin": (s) => {
			for (const _ of [1, 2]) s.copy("Coin", "Twin", [9, 12, 40]).Parent = s.find("Lava");
		},
		"warning bad-attribute Lava": (s) => s.find("Lava").SetAttribute("Reward", "lots"),
		"error unreachable Lava2": (s) => (addPortal(s, "Lobby", [500, 0, -6]).Size = new Vector3(60, 60, 1)),
		"warning no-way-in Ice1": addIce,
	};
	for (const [finding, edit] of pairs(faults))
		it(`gives ${finding}`, () => expectSame(check(inHub(edit)).found, [finding]));

	const sound: Record<string, Edit> = {
		"coins of two courses that share an Id": (s) => {
			s.copy("Coin", "Gold", [9, 12, 40]).SetAttribute("Course", "Lava");
			s.copy("Coin", "Twin", [9, 12, 40]);
		},
		"a Reward that a script reads, or that is on a chest": (s) => {
			s.find("Lava3").SetAttribute("Reward", 5);
			s.serverScript(`print(workspace.Lava.Lava3:GetAttribute("Reward"))`);
			s.part("Chest", [90, 0, 0]).SetAttribute("Requires", "Key");
		},
		"a portal that lies in its course's folder but stands in the lobby": (s) =>
			(s.find("ToLava").Parent = s.find("Lava")),
		"a portal on a finish": (s) => addPortal(s, "Lobby", [500, 10, -24]),
	};
	for (const [what, edit] of pairs(sound))
		it(`finds nothing in ${what}`, () => expectSame(check(inHub(edit)).found, []));

	const waysIn: Record<string, Edit> = {
		"a portal in a course that has a way in": (s) => (addPortal(s, "ice ", [500, 10, -32]).Parent = s.find("Lava")),
		"a portal to which the bot sees no way": (s) => addPortal(s, "Ice", [0, 300, 0]),
		"a bridge from another course": (s) => s.part("Bridge", [750, 10, 0], [490, 1, 4]),
		"a teleporter": (s) => {
			s.copy("Entrance", "Door", [-15, 11, 40]);
			s.part("Exit", [1000, 10, 10]);
		},
		"a script that calls SetCourse": (s) => s.serverScript("function go(p, to) Obby.SetCourse(p, to) end"),
		"a script that names it": (s) => s.serverScript("local worlds = { 'ICE' }"),
		"a Tested first pad": (s) => s.find("Ice1").SetAttribute("Tested", true),
	};
	for (const [what, edit] of pairs(waysIn)) {
		it(`takes ${what} for a way in`, () =>
			expectSame(check(inHub((s) => [addIce, edit].forEach((step) => step(s)))).found, []));
	}

	it("is not fooled by portals that only cut-off courses hold", () => {
		const { found, problems } = check(
			inHub((s) => {
				addIce(s);
				addCourse(s, "Sky", 2, [1500, 10, 0]);
				addPortal(s, "Sky", [1000, 10, -20]);
				addPortal(s, "Ice", [1500, 10, -20]);
				s.serverScript("-- Obby.SetCourse(player, 'Ice')\nprint('nice')");
			}),
		);
		expectSame(found, ["warning no-way-in Ice1", "warning no-way-in Sky1"]);
		expectText(problems[0].message, "Workspace.ToIce", "tag it CoursePortal");
	});

	it("sees that the only way to a course leads through one that requires it", () => {
		const { found } = check(
			inHub((s) => {
				addIce(s);
				s.find("Lava").SetAttribute("Requires", "Ice");
				addPortal(s, "Ice", [500, 10, -32]);
			}),
		);
		expectSame(found, ["warning no-way-in Ice1"]);
	});

	it("with no lobby, needs no way into the first course that is not locked", () => {
		const { found } = check((s) => {
			addCourse(s, "Attic", 2, [0, 10, 0], { Requires: "Ice" });
			addIce(s);
		});
		expectSame(found, ["warning no-way-in Attic1"]);
	});

	it("does not add to a circle of Requires that a course beside the start has no way in", () => {
		const { problems } = check((s) => {
			addCourse(s, "Attic", 2, [0, 10, 0], { Requires: "Cave" });
			addCourse(s, "Cave", 2, [14, 10, 0], { Requires: "Attic" });
		});
		expectSame(
			problems.map(({ code }) => code),
			["requires-circle", "requires-circle"],
		);
	});

	it("names a board of times that has no Course, in a place with no Main", () => {
		const { found } = check((s) => {
			addIce(s);
			for (const name of ["Wins", "BestTime"]) {
				s.part(name, [90, 0, 0]).AddTag("Leaderboard");
				s.find(name).SetAttribute("Board", name);
			}
		});
		expectSame(found, ["warning unknown-course BestTime"]);
	});

	it("names another course's first pad that lies across the only way", () => {
		const { found, problems } = check((s) => {
			s.pad(1, [0, 10, 0]);
			s.pad(2, [0, 10, -24]);
			addCourse(s, "Side", 1, [0, 10, -12]);
			s.pad(2, [30, 10, -12]).Parent = s.find("Side");
			s.part("Road", [19, 10, -12], [14, 1, 1]);
		});
		expectSame(found.size(), 1);
		expectText(problems[0].message, "Workspace.Pad2, stage 2", "keep clear of Workspace.Side.Side1");
	});

	it("proves a tower whose door, far up, is opened by a button", () => {
		const withDoor = (hasButton: boolean): string[] =>
			check((s) => {
				addTower(s, "Spire", 120, [0, 10, 0]);
				const { X, Y, Z } = s.find("Step100").CFrame;
				s.copy("SwitchDoor", "Door", [X, Y, Z]).Size = new Vector3(20, 30, 20);
				const step = s.find("Step96").CFrame;
				s.copy("SwitchButton", "Button", hasButton ? [step.X * 1.4, step.Y, step.Z * 1.4] : [900, 0, 0]);
			}).problems.map(({ path }) => path);
		expectSame([withDoor(true), withDoor(false)], [[], ["Workspace.Spire.Spire2"]]);
	});

	it("proves a tower of 300 jumps, and finds the place where one is broken", () => {
		expectSame(check((s) => addTower(s, "Spire", 300, [0, 10, 0])).found, []);
		const { found, problems } = check((s) => {
			addTower(s, "Spire", 150, [0, 10, 0]);
			for (const step of [100, 101, 102]) s.find(`Step${step}`).Destroy();
		});
		expectSame(found, ["error unreachable Spire2"]);
		expectText(problems[0].message, "from Workspace.Spire.Step99 to Workspace.Spire.Step103");
	});

	describe("a maker's own spawning", () => {
		const PLAY_MENU = "game.Players.CharacterAutoLoads = false";
		const found = (source: string, settings: Record<string, boolean> = {}): string[] =>
			check((s) => s.row(2).serverScript(source).set("spawning", settings)).found;

		it("is named where the place has CharacterAutoLoads off", () => {
			const { problems } = check((s) => (s.row(2).file.GetService("Players").CharacterAutoLoads = false));
			expectSame([problems.size(), problems[0].path], [1, "Players"]);
			expectText(problems[0].message, "spawning.spawnOnJoin", "spawning.respawnOnDeath");
		});

		const respawners = [
			"humanoid.Died:Connect(function() task.wait(5) player:LoadCharacter() end)",
			"local function revive() player:LoadCharacterAsync() end\nhumanoid.Died:once(revive)",
			"function Game.revive(p) p:LoadCharacter() end\nh.Died:connect(function() task.delay(3, Game.revive, p) end)",
			"humanoid.Died:Wait()\nplayer:LoadCharacter()",
		];
		it("is named where a script does it", () => {
			for (const source of [PLAY_MENU, ...respawners])
				expectSame([source, found(source)], [source, ["warning own-spawning Script"]]);
		});

		it("is left alone once the settings hand it over", () => {
			expectSame(found(PLAY_MENU, { spawnOnJoin: false }), []);
			expectSame(found(respawners[0], { respawnOnDeath: false }), []);
			expectSame(found(respawners[0], { spawnOnJoin: false }), ["warning own-spawning Script"]);
		});

		it("is not taken from a script that only counts deaths", () => {
			const counter = "h.Died:Connect(function() deaths += 1 end)\nlocal function rebirth() p:LoadCharacter() end";
			for (const source of [counter, `-- ${PLAY_MENU}`, "print(game.Players.CharacterAutoLoads == false)"])
				expectSame(found(source), []);
		});
	});
};
