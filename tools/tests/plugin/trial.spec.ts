/// <reference types="@rbxts/testez/globals" />

import { contains, expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addTower } from "tools/testing/hubs";
import { generated } from "tools/testing/places";
import { courseWith, Desk } from "tools/testing/desk";

const report = (desk: Desk): string => desk.find<TextBox>("Report").Text;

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

	it("begins at the selected stage, and shows failed legs and errors", () => {
		const broken = courseWith((studio) => {
			studio.pad(6, [0, 10, -150]);
			studio.serverScript("task.wait(1) workspace.Gravty = 1");
		});
		const desk = new Desk(broken(), { studio: "unpublished" }).select("Pad4").press("TestTab", "TestFrom");
		expectText(
			report(desk),
			"walked 1 of 2 legs. It failed on the way to stage 6",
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
		desk.world.clock.after(2, () => desk.studio.test!.finish());
		expectText(desk.press("TestAll").words(), "was stopped");
		expectText(
			new Desk(courseWith()(), { lacksTestService: true }).press("TestTab", "TestAll").words(),
			"has no StudioTestService",
		);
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
