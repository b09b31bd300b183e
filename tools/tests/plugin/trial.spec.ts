/// <reference types="@rbxts/testez/globals" />

import { contains, expectBetween, expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addTower } from "tools/testing/hubs";
import { generated } from "tools/testing/places";
import { courseWith, Desk } from "tools/testing/desk";
import { shippedPlace } from "tools/testing/testers";
import type { StudioOptions } from "tools/engine/studio/session";

const report = (desk: Desk): string => desk.find<TextBox>("Report").Text;

const plain = courseWith();
const test = (desk: Desk): string => report(desk.press("TestTab", "TestAll"));
const testWith = (options: StudioOptions): string => test(new Desk(plain(), options));
const printed = (desk: Desk): string => desk.studio.output.map(({ text }) => text).join("\n");

/** The first number of that line of a report, and the first of "ours". */
function figureOf(text: string, name: string): [measured: number, ours: number] {
	const [measured, ours] = text.match(`\n${name}[^:]*: ([%d.]+)[^\n]*ours: ([%d.]+)`);
	assert(measured !== undefined, `No figure for ${name} in ${text}`);
	return [tonumber(measured)!, tonumber(ours)!];
}

function expectShare(text: string, name: string, share: number): void {
	const [measured, ours] = figureOf(text, name);
	expectBetween(measured / ours, share - 0.01, share + 0.01);
}

/** How many steps of work the client's plugin does at each moment, from when its bot is about to begin. */
function countThoughts({ world, studio }: Desk): Map<number, number> {
	const counts = new Map<number, number>();
	world.clock.after(8, () => {
		const { breath } = studio.clientsPlugin!.require<{ breath: { take: () => void } }>("out.lune.tools.util.breath");
		const { take } = breath;
		breath.take = () => {
			counts.set(world.clock.now, (counts.get(world.clock.now) ?? 0) + 1);
			take();
		};
	});
	return counts;
}

const hub = courseWith((studio) => {
	addLobby(studio);
	addCourse(studio, "Lava", 4, [200, 10, 0], { Requires: "Main" });
	addTower(studio, "Spire", 6, [-200, 10, 0]);
	addCourse(studio, "Mast", 4, [400, 10, 0], { Tower: true });
});

export = () => {
	it("plays each course of a place with a lobby, one after another and again", () => {
		const desk = new Desk(hub()).press("TestTab");
		const runs = [
			["Main", "walked 4 of 4 legs.", "left at stage 5"],
			["Lava", "walked 3 of 3 legs in Lava", "left at stage 4"],
			["Spire", "walked 1 of 1 legs in Spire", "left a tower"],
			["Lava", "walked 3 of 3 legs in Lava", "left at stage 4"],
		];
		for (const [course, headline, rejoin] of runs) {
			desk.press(`Pick ${course}`, "TestAll");
			expectText(report(desk), headline, "Start: passed", "Respawn: passed", `save: passed (${rejoin}`, "No errors");
		}
	});

	it("begins at a stage of a locked course, and leaves it locked", () => {
		const desk = new Desk(hub()).select("Lava3").press("TestTab", "TestFrom");
		expectText(report(desk), "walked 1 of 1 legs in Lava", "Start: passed", "save: passed", "No errors");
		expect(desk.find("Lava").GetAttribute("Requires")).to.equal("Main");
		expect(desk.press("Pick Main", "Leg4").studio.selection()[0].name).to.equal("Lava4");
	});

	it("begins at a stage of a tower", () => {
		const desk = new Desk(hub()).select("Mast3").press("TestTab", "TestFrom");
		expectText(report(desk), "walked 1 of 1 legs in Mast", "Start: passed (stands on pad 3", "No errors");
	});

	it("sees the finish of a course whose script sends finishers to the lobby", () => {
		const sending = courseWith((studio) => {
			addLobby(studio);
			addCourse(studio, "Lava", 3, [200, 10, 0]);
			studio.serverScript('Obby.Finished:Connect(function(player) Obby.SetCourse(player, "Lobby") end)');
		});
		for (const signals of ["deferred", "immediate"] as const) {
			const desk = new Desk(sending(), {}, signals).press("TestTab", "Pick Lava", "TestAll");
			expectText(report(desk), "walked 2 of 2 legs in Lava", "save: passed", "No errors");
			expect(contains(report(desk), "failed")).to.equal(false);
		}
	});

	it("says so if the course cannot be entered", () => {
		const desk = new Desk(hub());
		desk.byHand(() => desk.find("Lava").SetAttribute("Course", "Late")).press("TestTab", "Pick Late");
		desk.find("Lava").SetAttribute("Course", "Lava");
		expectText(report(desk.press("TestAll")), "Start: failed (the player could not enter Late");
	});

	it("steers a real Humanoid over a generated course, rides, respawns and rejoins", () => {
		const desk = new Desk(generated(50, 1));
		const before = desk.studio.history.now().size();
		desk.press("TestTab", "TestAll");
		expectText(
			report(desk),
			"walked 49 of 49 legs",
			"Start: passed",
			"Respawn: passed",
			"Riding a mover: passed",
			"A rejoin's save: passed (left at stage 50",
			"No errors",
		);
		const stores = new Set(
			desk.world.cloud.calls.map(({ target }) => target.split("/")[0]).filter((name) => name.sub(1, 4) === "Obby"),
		);
		expectSame([[...stores], desk.studio.history.now().size()], [["ObbySaves-Studio"], before]);
	});

	it("begins at the selected stage, and shows the legs that it did not manage, and errors", () => {
		const broken = courseWith((studio) => {
			studio.pad(6, [0, 10, -150]);
			studio.serverScript("task.wait(1) workspace.Gravty = 1");
		});
		const desk = new Desk(broken(), { studio: "unpublished" }).select("Pad4").press("TestTab", "TestFrom");
		expectText(
			report(desk),
			": did not pass",
			"walked 1 of 2 legs.",
			"The bot did not manage the way to stage 6, after 0 deaths and",
			"Gravty is not a valid member",
			"A rejoin's save: not checked",
		);
		expect(desk.press("Leg6").studio.selection()[0].name).to.equal("Pad6");
	});

	it("ends with the cause if the bot itself breaks", () => {
		const breaking = courseWith((studio) =>
			studio.serverScript(
				'game.Players.PlayerAdded:Connect(function(p) while p:GetAttribute("Stage") ~= 2 do task.wait() end p:SetAttribute("Stage", "two") end)',
			),
		);
		expectText(report(new Desk(breaking()).press("TestTab", "TestAll")), "attempt to");
	});

	it("says so if it is stopped, or if Studio has no such service", () => {
		const desk = new Desk(courseWith()()).press("TestTab");
		desk.world.clock.after(8, () => desk.studio.test!.finish());
		expectText(desk.press("TestAll").words(), "was stopped");
		expectText(
			new Desk(courseWith()(), { lacksTestService: true }).press("TestTab", "TestAll").words(),
			"has no StudioTestService",
		);
	});

	it("prints its report to the Output too", () => {
		const desk = new Desk(plain());
		const text = test(desk);
		expectText(text, ": passed\n", "No errors, and no warnings.");
		expectText(printed(desk), text);
	});

	it("hears the first line of both sides, and nothing from before the test", () => {
		const noisy = courseWith((studio) => {
			studio.serverScript('warn("early warning") warn("shared") print("only a print") error("early error")');
			studio.serverScript('task.wait(1) for i = 1, 600 do print(i) task.wait() end warn("late \\255\\nwarning")');
		});
		const desk = new Desk(noisy(), {
			lateArgsSeconds: 8,
			beforeClient: (client) => {
				client.noteError("client's error");
				client.noteInLog("shared", Enum.MessageType.MessageWarning);
			},
		});
		desk.studio.noteError("yesterday's error");
		const text = test(desk);
		expectText(
			text,
			": did not pass",
			"Warning on the server: early warning",
			"early error",
			"Error on the client: client's error",
			"Warning on both sides: shared",
			"Warning on the server: late ? warning",
		);
		for (const stray of ["No errors", "yesterday", "only a print"]) expect(contains(text, stray)).to.equal(false);
		expectText(desk.words(), "early warning");
	});

	it("hears an error of the rejoin's client, and cuts a flood short", () => {
		let visits = 0;
		const flooding = courseWith((studio) => studio.serverScript('for i = 1, 50 do warn("flood " .. i) end'));
		const desk = new Desk(flooding(), { beforeClient: (client) => ++visits === 2 && client.noteError("second visit") });
		expectText(test(desk), "Error on the client: second visit", "flood 20\nThere are more warnings in the Output.");
	});

	it("passes with a warning, but shows it", () =>
		expectText(testWith({ studio: "unpublished" }), ": passed\n", "No errors, but there are warnings.", "Warning on"));

	it("runs though its arguments never come, or Studio ends the first start at once", () => {
		expectText(testWith({ lateArgsSeconds: math.huge }), ": passed\n", "save: passed");
		expectText(testWith({ readyAt: 6 }), ": passed\n");
		expectText(new Desk(plain(), { readyAt: math.huge }).press("TestTab", "TestAll").words(), "as soon as it began");
	});

	it("ends if no bot comes, and does not vouch for that side", () => {
		const text = testWith({ noPluginOn: ["client"] });
		expectText(text, ": did not pass", "The bot: failed (it never came", "The client's Output was not heard");
		expect(contains(text, "No errors")).to.equal(false);
	});

	it("ends if the client goes, with what it had heard", () => {
		const desk = new Desk(plain(), { beforeClient: (client) => client.noteError("last words") });
		desk.world.clock.after(9, () => desk.studio.test!.server.guests[0].disconnect());
		expectText(test(desk), "The bot: failed (it stopped answering", "last words");
	});

	it("gives up on a play-test that never answers", () => {
		const desk = new Desk(plain(), { noPluginOn: ["server", "client"], tester: { withoutClient: true } });
		// The thread that waits for Studio never ends, so the desk cannot settle.
		desk.press("TestTab").studio.hands.press("TestAll");
		desk.world.run(15 * 60);
		expectText(desk.words(), "gave no result in");
		expectText(printed(desk), "gave no result in");
	});

	it("measures the engine's own body as we estimate it", () => {
		const text = testWith({});
		for (const name of ["Jump height", "Airtime", "Walking speed", "Acceleration on", "Acceleration in", "Frames"])
			expectShare(text, name, 1);
		expectSame(figureOf(text, "Delay of a jump"), [0, 0]);
	});

	it("measures a body that differs, at any frame rate", () => {
		const physique = { acceleration: 0.7, jumpHeight: 1.15, jumpDelaySeconds: 0.05 };
		for (const rate of [15, 240]) {
			const text = testWith({ tester: { physique, frameRates: [rate] } });
			expectText(text, ": passed\n");
			expectShare(text, "Jump height", 1.15);
			expectShare(text, "Airtime", math.sqrt(1.15));
			expectShare(text, "Acceleration in", 0.7);
			expectShare(text, "Frames", rate / 60);
			expectBetween(figureOf(text, "Delay of a jump")[0], 0.045, 0.055);
			if (rate === 240) expectShare(text, "Acceleration on", 0.7);
			else expectText(text, "Acceleration on the ground: at least 480");
		}
	});

	it("measures a whole jump though the first pad has a roof", () => {
		const roofed = courseWith((studio) => {
			const pad = studio.workspace.FindFirstChild("Pad1", true) as Part;
			const roof = new Instance("Part");
			roof.Anchored = true;
			roof.Size = new Vector3(4, 1, 4);
			roof.CFrame = pad.CFrame.add(new Vector3(0, 9, 0));
			roof.Parent = studio.workspace;
		});
		expectShare(test(new Desk(roofed())), "Jump height", 1);
	});

	it("measures a fast body on the moon, and says so of one that cannot jump", () => {
		const withBody = (gravity: number, walkSpeed: number, jumpPower: number): Desk => {
			const place = courseWith(({ file, workspace }) => {
				const starter = file.GetService("StarterPlayer");
				workspace.Gravity = gravity;
				starter.CharacterWalkSpeed = walkSpeed;
				starter.CharacterUseJumpPower = true;
				starter.CharacterJumpPower = jumpPower;
			});
			return new Desk(place());
		};
		const text = test(withBody(35, 60, 50));
		for (const name of ["Jump height", "Airtime", "Walking speed", "Acceleration in"]) expectShare(text, name, 1);
		expectText(test(withBody(196.2, 16, 0)), "Airtime: not measured", "The bot did not manage");
	});

	it("is not fooled by a script that ends the test itself", () => {
		const ending = courseWith((studio) =>
			studio.serverScript('task.wait(8) game:GetService("StudioTestService"):EndTest({ passed = true })'),
		);
		expectText(new Desk(ending()).press("TestTab", "TestAll").words(), "was stopped");
	});

	it("measures the menu, or the finish's window if it may press no key", () => {
		const text = testWith({});
		expectText(text, "The menu: passed", "Menu's HomePage on a screen");
		expectShare(text, "Menu's scrolling", 1);
		expectShare(text, "Menu's HomePage", 1);
		const keyless = testWith({ tester: { lacksVirtualInput: true } });
		expectText(keyless, ": passed\n", "The menu: passed");
		expect(contains(keyless, "HomePage")).to.equal(false);
	});

	it("finds a menu that does not scroll to its end", () => {
		const desk = new Desk(plain(), {
			beforeClient: (client) =>
				client.observers.push({
					changed: (node, property) => property === "CanvasSize" && node.store(property, UDim2.fromOffset(0, 45)),
				}),
		});
		expectText(test(desk), ": did not pass", "The menu: failed (it stops scrolling");
	});

	it("names a sound that did not load", () => {
		const desk = new Desk(plain(), {
			beforeClient: (client) =>
				client.add("Sound", "Bell", client.service("SoundService"), { SoundId: "rbxassetid://7" }),
		});
		desk.world.missingSounds.add("rbxassetid://7");
		expectText(
			test(desk),
			"Sounds: failed (Bell did not load",
			"Bell, rbxassetid://7: did not load (ours: loaded)",
			"loaded, 5.0 s",
		);
	});

	// `npm run bench -- trial` tries each of these by itself, and their opposites.
	it("walks the shipped course with a weak, late body, at 15 frames a second and unseen", () => {
		const physique = { acceleration: 0.7, jumpHeight: 0.85, jumpDelaySeconds: 0.05 };
		const desk = new Desk(shippedPlace(), { tester: { physique, frameRates: [15], hiddenViewport: true } });
		const thoughts = countThoughts(desk);
		const text = test(desk);
		// It thinks a lot, but never much in one frame. And it keeps most routes, though it is always a little off them.
		const counts = [...thoughts].map(([, count]) => count);
		expectBetween(
			counts.reduce((sum, count) => sum + count, 0),
			5000,
			math.huge,
		);
		expectBetween(math.max(...counts), 1, 600);
		expectBetween(tonumber(text.match("and (%d+) replan")[0])!, 0, 40);
		expectText(text, ": passed\n", "100% of them were not drawn", "The menu: not checked", "Slip on a mover");
	});

	it("keeps quiet in a play-test that the maker starts", () => {
		const desk = new Desk(courseWith()());
		const server = desk.studio.play();
		desk.world.run(15);
		const [{ client, player }] = server.guests;
		expectSame([desk.world.faults, server.output, client!.output, player.GetAttribute("Stage")], [[], [], [], 1]);
		expect(server.game.FindFirstChild("ObbyTrial", true) ?? server.root.childOfClass("CoreGui")).to.equal(undefined);
	});
};
