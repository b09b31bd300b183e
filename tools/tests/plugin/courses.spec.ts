/// <reference types="@rbxts/testez/globals" />

import { courseNameOf, orderOf } from "shared/for-tools";
import { linesOf } from "tools/engine/classes/studio";
import { faultyHub } from "tools/hud/plugin-pictures";
import { checkPlace } from "tools/place/check";
import { courseWith, Desk } from "tools/testing/desk";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addPortal } from "tools/testing/hubs";

/** Main has five stages, and Lava three with the same orders, far away. */
const hub = courseWith((studio) => {
	addLobby(studio);
	addPortal(studio, "Main", [-12, 10, 50]);
	addCourse(studio, "Lava", 3, [200, 10, 0]);
	addPortal(studio, "Lava", [12, 10, 50]);
	studio.part("Rock", [209, 10, -18]).Parent = studio.folder("Lava");
	studio.part("Loose", [200, 10, -36]);
});

function orders(desk: Desk, course: string): number[] {
	return desk
		.find("Workspace")
		.GetDescendants()
		.filter((pad) => pad.HasTag("Checkpoint") && courseNameOf(pad) === course)
		.map((pad) => orderOf(pad)!)
		.sort();
}

export = () => {
	it("joins only the pads of one course, and names the first of each", () => {
		const desk = new Desk(hub());
		const widths: number[] = [];
		for (const adornment of desk.overlay("WireframeHandleAdornment"))
			for (const { points } of linesOf(adornment)) widths.push(math.abs(points[0].X - points[points.size() - 1].X));
		expectSame(widths, table.create(6, 0));
		const labels = desk.overlay("TextLabel").map((label) => label.get<string>("Text"));
		expectSame(labels.sort(), ["1", "2", "2", "3", "3", "4", "5", "Lava 1"]);
		expectText(desk.words(), "2 courses with 8 stages, and no faults");
	});

	it("lists the stages of the course that is picked or selected", () => {
		const desk = new Desk(hub());
		expectText(desk.words(), "Stages  1 to 5");
		expectText(desk.press("Pick Lava").words(), "Stages  1 to 3");
		expect(desk.press("Stage2").studio.selection()[0].name).to.equal("Lava2");
		expectText(desk.select("Pad4").words(), "Stages  1 to 5");
		expectText(desk.select("Rock").words(), "Stages  1 to 3");
		desk.byHand(() => desk.find("Lava").Destroy());
		expectText(desk.words(), "Stages  1 to 5");
		expect(contains(desk.words(), "Pick a course")).to.equal(false);
	});

	it("finds what check finds, and says in which course", () => {
		const desk = new Desk(faultyHub());
		expectText(desk.press("Pick Lava").words(), "Lava !", "8!", "locked until Main is finished", "25 coins");
		expectText(desk.press("FaultsTab").words(), "Error: Stage 8 of Lava");
		const { problems } = checkPlace(faultyHub().file, [faultyHub().file]);
		expectSame(problems.map(({ code }) => code).sort(), ["no-way-in", "portal-to-nowhere", "unreachable"]);
		for (const { code } of problems) desk.press(`Show ${code}`);
		expectText(desk.words(), "Faults 3");
	});

	const EDITS: Record<string, [(desk: Desk) => unknown, string]> = {
		"a Folder that loses its Course": [(desk) => desk.find("Lava").SetAttribute("Course", undefined), "shares order"],
		"a pad that gets another Course": [(desk) => desk.find("Lava3").SetAttribute("Course", "Ice"), "Stage 1 of Ice"],
		"a Course on Workspace": [(desk) => desk.find("Workspace").SetAttribute("Course", "lava"), "shares order"],
		"a pad that is dragged into another Folder": [
			(desk) => (desk.find("Pad5").Parent = desk.find("Lava")),
			"4 of Lava",
		],
		"a portal's new To": [(desk) => desk.find("ToLava").SetAttribute("To", "Lav"), "no course of that name"],
		"a circle of Requires": [(desk) => desk.find("Lava").SetAttribute("Requires", "Lava"), "Error: The course Lava"],
		"a bad Tower": [(desk) => desk.find("Lava").SetAttribute("Tower", 7), "as its Tower"],
		"a portal that loses its tag": [(desk) => desk.find("ToLava").RemoveTag("CoursePortal"), "has no way in"],
		"a new portal": [(desk) => desk.find("Loose").AddTag("CoursePortal"), "has no To"],
		"a spawn that loses its tag": [(desk) => desk.find("Start").RemoveTag("LobbySpawn"), "nobody starts there"],
		"a coin of one course": [
			(desk) => {
				desk.find("Rock").AddTag("Coin");
				desk.find("Rock").Anchored = false;
			},
			"Rock in Lava",
		],
		"a portal that is dragged into its own course": [
			(desk) => (desk.find("ToLava").Position = new Vector3(209, 14, -18)),
			"has no way in",
		],
	};
	for (const [name, [edit, fault]] of pairs(EDITS)) {
		it(`notices ${name}`, () => {
			const desk = new Desk(hub()).press("FaultsTab");
			expectText(desk.byHand(() => edit(desk)).words(), fault);
			desk.studio.history.undo();
			expectText(desk.settle().words(), "No faults");
		});
	}

	it("notices a course that becomes a tower", () => {
		const desk = new Desk(hub()).press("Pick Lava");
		expectText(desk.byHand(() => desk.find("Lava").SetAttribute("Tower", true)).words(), "Lava is a tower");
	});

	it("adds and moves pads within their own course", () => {
		const desk = new Desk(hub()).select("Lava3").press("EditTab");
		expectText(desk.words(), "Stage 3 of Lava, Order 3");
		expect(desk.press("Later").words().find("Players' saves")[0]).to.equal(undefined);
		desk.press("AddAfter");
		expectSame([desk.find("Lava4").Position.X, desk.find("Lava4").Position.Z], [200, -38]);
		desk.select("Lava3").press("Later", "Renumber");
		expectSame(orders(desk, "Lava"), [1, 2, 4, 5]);
		expectSame(orders(desk, "Main"), [1, 2, 3, 4, 5]);
	});

	it("puts a new pad into the course that it lies in, or else the picked one", () => {
		const desk = new Desk(hub()).press("EditTab").select("Rock").press("Pick Main");
		expectText(desk.words(), "A new checkpoint joins Lava");
		desk.press("MakeCheckpoint", "Pick Lava").select("Loose").press("MakeCheckpoint");
		expectSame(
			[desk.find("Rock").GetAttributes(), desk.find("Loose").GetAttributes()],
			[{ Order: 2.5 }, { Order: 4, Course: "Lava" }],
		);
		desk.studio.history.undo();
		expectSame(desk.settle().find("Loose").GetAttributes(), {});

		desk.select().press("InsertCheckpoint");
		expect(desk.studio.selection()[0].parent!.name).to.equal("Lava");
		desk.select("Pad5").press("InsertCheckpoint");
		expectSame([orders(desk, "Lava").size(), orders(desk, "Main")], [5, [1, 2, 3, 4, 5, 6]]);
	});

	it("takes a Folder with no Course for the course of the pads that it holds", () => {
		const filed = courseWith((studio) => {
			addCourse(studio, "Lava", 3, [200, 10, 0]);
			for (const name of ["Pad1", "Pad2", "Ledge2"]) studio.find(name).Parent = studio.folder("Meadow");
		});
		const desk = new Desk(filed()).press("EditTab", "Pick Lava").select("Ledge2").press("MakeCheckpoint");
		expectSame([orders(desk, "Main").size(), orders(desk, "Lava").size()], [6, 3]);
	});

	it("numbers a duplicate, and a pad with no order, within their own course", () => {
		const desk = new Desk(hub());
		const copy = desk.find("Lava3").Clone();
		desk.byHand(() => {
			copy.Position = new Vector3(191, 9.5, -30);
			copy.Parent = desk.find("Lava");
		});
		desk.press("FaultsTab", "Fix duplicate-order").byHand(() => desk.find("Rock").AddTag("Checkpoint"));
		desk.select("Pad1").press("FaultsTab", "Fix missing-order");
		expectSame(orders(desk, "Lava"), [1, 2, 2.5, 3, 4]);
	});
};
