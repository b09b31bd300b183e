/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addPortal, addTower } from "tools/testing/hubs";
import { playWith } from "tools/testing/luau";
import { placeOf, type Studio } from "tools/testing/places";
import { playtest } from "./playtest";
import type { PlaytestReport } from "./report";

type Edit = (studio: Studio) => void;

const play = (edit: Edit, players = 1): PlaytestReport => playtest(placeOf(edit)(), { players }).report;

/** Main begins a jump from the lobby. Lava lies far off, behind a portal. */
function hub(studio: Studio): Studio {
	addLobby(studio);
	for (const order of [1, 2, 3]) studio.pad(order, [0, 10, 24 - 12 * order]);
	addCourse(studio, "Lava", 4, [500, 10, 0]);
	addPortal(studio, "Lava", [15, 10, 40]);
	return studio;
}

/** Every course was entered and finished on foot. */
function expectClean({ finished, courses, errors, warnings }: PlaytestReport): void {
	const unwalked = courses.filter(({ stages, walked }) => walked !== stages - 1);
	expectSame({ finished, unwalked, errors, warnings }, { finished: true, unwalked: [], errors: [], warnings: [] });
}

export = () => {
	it("plays every course of a hub in the order of Requires, and keeps Main's figures on top", () => {
		const report = play((s) => {
			addTower(hub(s), "Attic", 25, [-500, 10, 0]).SetAttribute("Requires", "lava");
			s.find("Attic").SetAttribute("Reward", 30);
			addPortal(s, "Attic", [-15, 10, 40]);
		}, 2);
		expectClean(report);
		expectSame(report.courses, [
			{ name: "Main", stages: 3, finished: true, walked: 2, carried: 0 },
			{ name: "Attic", stages: 2, finished: true, walked: 1, carried: 0 },
			{ name: "Lava", stages: 4, finished: true, walked: 3, carried: 0 },
		]);
		expectSame([report.stages, report.walked, report.rejoined], [3, 2, { stage: 3, coins: 30 }]);
	});

	const shapes: Record<string, Edit> = {
		"a solid door": (s) => (s.find("ToLava").CanCollide = true),
		"a plate in the floor": (s) => {
			const portal = s.find("ToLava");
			portal.Size = new Vector3(5, 0.4, 5);
			portal.CFrame = new CFrame(15, 10.2, 40);
			portal.CanCollide = true;
		},
		"a ring overhead": (s) => {
			s.find("ToLava").Size = new Vector3(3, 1, 3);
			s.find("ToLava").CFrame = new CFrame(15, 18, 40);
		},
		"an arch with another portal in front of it": (s) => {
			s.find("ToLava").CFrame = new CFrame(0, 14, 58);
			addPortal(s, "Main", [0, 10, 50]);
		},
	};
	for (const [shape, edit] of pairs(shapes)) it(`goes through ${shape}`, () => expectClean(play((s) => edit(hub(s)))));

	it("follows a chain of worlds with no lobby and no Main", () => {
		const report = play((s) => {
			addCourse(s, "Cave", 3, [0, 10, 0]);
			addCourse(s, "Beach", 2, [500, 10, 0], { Requires: "Dunes" });
			addCourse(s, "Dunes", 2, [0, 10, -36]);
			addPortal(s, "Beach", [0, 10, -56]);
		});
		expectClean(report);
		expectSame([report.stages, report.rejoined.stage], [2, 2]);
	});

	// The bot runs into the first. It stops short of the second, and then rejoins inside it.
	for (const z of [-33, -35])
		it(`sees a finish from which a portal at ${z} leads straight back to the lobby`, () =>
			expectClean(play((s) => addPortal(hub(s), "Lobby", [500, 10, z]))));

	it("keeps off another course's first pad", () => {
		expectClean(
			play((s) => {
				s.pad(1, [0, 10, 0]);
				s.pad(2, [0, 10, -50]);
				s.part("Field", [0, 9.9, -25], [40, 1, 60]);
				addCourse(s, "Side", 1, [0, 10, -25]);
				s.pad(2, [28, 10, -25]).Parent = s.find("Side");
			}),
		);
	});

	it("with no lobby, goes back to a portal by the start that the finish has no way to", () => {
		expectClean(
			play((s) => {
				s.pad(1, [0, 80, 0]);
				s.pad(2, [0, 50, -12]);
				s.part("Porch", [10, 80, 0], [10, 1, 10]);
				addPortal(s, "Lava", [12, 80, 0]);
				addCourse(s, "Lava", 2, [500, 10, 0]);
			}),
		);
	});

	it("is carried into a course that nothing leads to, and over a gap in it", () => {
		const { finished, courses, carried, warnings, errors } = play((s) => {
			addCourse(hub(s), "Ice", 3, [1000, 10, 0]);
			s.find("Ice3").CFrame = new CFrame(1000, 10, -90);
		});
		expectSame([finished, carried, errors], [true, 0, []]);
		expectSame(courses[1], { name: "Ice", stages: 3, finished: true, walked: 1, carried: 1 });
		expectText(warnings.join("\n"), "no way into the course that begins at Workspace.Ice.Ice1", "stage 3 of Ice");
	});

	it("does not call a place finished while a course stays locked, and plays the rest", () => {
		const { finished, courses, errors } = play((s) => hub(s).find("Lava").SetAttribute("Requires", "Mian"));
		expectSame([finished, courses[0].finished, courses[1].finished], [false, true, false]);
		expectText(errors[0], "Lava", "Mian");
	});

	describe("in a tower", () => {
		const trapped = (trap: string): PlaytestReport =>
			playWith((s) => {
				addCourse(s, "Spire", 4, [0, 10, 0], { Tower: true });
				s.serverScript(`
					local deaths = 0
					game:GetService("RunService").Heartbeat:Connect(function()
						for _, player in game.Players:GetPlayers() do
							local root = player.Character and player.Character:FindFirstChild("HumanoidRootPart")
							local humanoid = root and player.Character:FindFirstChild("Humanoid")
							if humanoid and humanoid.Health == 100 and math.abs(root.Position.Z + 27) < 1 and ${trap} then
								deaths += 1
								humanoid.Health = 0
							end
						end
					end)`);
			});

		it("begins again after a death, and counts each leg once", () => {
			const report = trapped("deaths < 2");
			expectClean(report);
			expectSame([report.deaths, report.rejoined.stage], [2, 1]);
		});

		it("is carried over a leg that always kills it", () => {
			const { finished, walked, carried, errors } = trapped("true");
			expectSame({ finished, walked, carried, errors }, { finished: true, walked: 2, carried: 1, errors: [] });
		});
	});

	describe("with a maker's scripts", () => {
		const onLoad = (body: string): string => `Obby.Loaded:Connect(function(player) ${body} end)`;
		const outcomeOf = (source: string): PlaytestReport => playWith((s) => hub(s).serverScript(source));

		it("has no fault with one that sends finishers and returning players to the lobby", () => {
			const toLobby = `Obby.SetCourse(player, "Lobby")`;
			const report = outcomeOf(`Obby.Finished:Connect(function(player) ${toLobby} end) ${onLoad(toLobby)}`);
			expectClean(report);
			expectSame([report.scripts[0].outcome, report.rejoined.stage], ["ran", 3]);
		});

		it("ends though one begins each course again at its finish", () =>
			expectClean(outcomeOf("Obby.Finished:Connect(function(player, course) Obby.Restart(player, course) end)")));

		it("gives the bot a body where only a Play button would", () => {
			const { finished, errors } = playWith((s) => hub(s).set("spawning", { spawnOnJoin: false }));
			expectSame([finished, errors], [true, []]);
		});

		const wipes = [
			`Obby.SetStage(player, 1, "Lava")`,
			`if Obby.GetCourse(player) == "Lava" then Obby.SetStage(player, 1) end`,
			`Obby.Restart(player, "Lava")`,
		];
		for (const wipe of wipes) {
			it(`names the line of ${wipe}`, () => {
				const { scripts, errors } = outcomeOf(onLoad(wipe));
				expectText(scripts[0].message, "Script:1", "saved stage in Lava from 2 to 1");
				expectText(errors[0], "left at stage 4 of Lava", "came back at stage 1");
			});
		}
	});
};
