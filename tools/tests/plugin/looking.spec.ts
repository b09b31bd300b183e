/// <reference types="@rbxts/testez/globals" />

import { contains, expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { linesOf } from "tools/engine/classes/studio";
import { checkPlace } from "tools/place/check";
import { courseWith, Desk, pluginFile } from "tools/testing/desk";
import { faultyCourse, pluginPictures } from "tools/hud/plugin-pictures";

const plain = courseWith();
const [GREEN, RED, GREY] = ["2b8a3e", "d6272c", "6c757d"];

function lines(desk: Desk, colour: string) {
	return desk
		.overlay("WireframeHandleAdornment")
		.mapFiltered((adornment) => linesOf(adornment).find((line) => line.colour.ToHex() === colour));
}

export = () => {
	for (const signals of ["deferred", "immediate"] as const) {
		it(`draws numbers, routes, paths and links, and follows a drag (${signals})`, () => {
			const desk = new Desk(
				courseWith((studio) => {
					studio.copy("Mover", "Ferry", [30, 10, 0]);
					studio.part("Portal", [50, 10, 0]).AddTag("Teleporter");
					studio.part("Exit", [90, 10, 0]);
				})(),
				{},
				signals,
			);
			expectSame(
				desk
					.overlay("TextLabel")
					.map((label) => label.get<string>("Text"))
					.sort(),
				["1", "2", "3", "4", "5"],
			);
			expect(lines(desk, GREEN).size()).to.equal(4);
			for (const adornment of desk.overlay("WireframeHandleAdornment"))
				expect(adornment.get("AdornCullingMode")).to.equal(Enum.AdornCullingMode.Never);
			for (const name of ["Pad5", "Ferry", "Exit"])
				desk.find(name).Position = desk.find(name).Position.add(new Vector3(0, 0, -100));
			desk.world.run(1 / 60);
			expectSame(
				[
					math.min(...lines(desk, GREY).map(({ points }) => points[1].Z)),
					lines(desk, "22b8cf")[0].points[0].Z < -90,
					lines(desk, "be4bdb")[0].points[1].Z,
				],
				[-160, true, -100],
			);
			expectSame([lines(desk.settle(), RED).size(), lines(desk, GREEN).size()], [1, 3]);
			expectText(desk.press("FaultsTab").words(), "Error: Stage 5", "cannot be reached");
			desk.byHand(() => (desk.find("Pad5").Position = new Vector3(0, 9.5, -60)));
			expectText(desk.words(), "No faults");
		});
	}

	it("finds what check finds, and a click flies there", () => {
		const desk = new Desk(faultyCourse());
		expectText(desk.words(), "14 stages, and 3 faults", "Meadow  1 to 7", "Lagoon  8 to 14", "13!", "9?");
		desk.press("Stage7");
		expectSame([desk.studio.selection()[0].name, desk.find<Camera>("Camera").Focus.Z], ["Pad7", -84]);
		desk.press("FaultsTab");
		const { problems } = checkPlace(faultyCourse().file, [faultyCourse().file]);
		for (const { code } of problems) desk.press(`Show ${code}`);
		expectSame([problems.size(), desk.studio.selection()[0].name], [3, "Pad9"]);
	});

	const EDITS: Record<string, [(desk: Desk) => unknown, string]> = {
		"a roof that is lowered": [
			(desk) =>
				([desk.find("Ledge3").Size, desk.find("Ledge3").Position] = [new Vector3(9, 1, 9), new Vector3(0, 13, -36)]),
			"studs of room",
		],
		"a pad that is deleted": [(desk) => ["Pad3", "Ledge3"].forEach((name) => desk.find(name).Destroy()), "Stage 3"],
		"a pad that is no longer solid": [(desk) => (desk.find("Pad3").CanCollide = false), "nothing solid"],
		"a new misspelt tag": [(desk) => desk.find("Ledge1").AddTag("Kil"), "Did you mean Kill"],
		"a bad attribute": [(desk) => desk.find("Coin1").SetAttribute("Value", -1), "as its Value"],
		"a coin on a coin": [
			(desk) => (desk.find("Coin1").Position = desk.find("Coin2").Position),
			"only one of them pays",
		],
		"far more gravity": [(desk) => (desk.find<Workspace>("Workspace").Gravity = 5000), "Stage 5"],
	};
	for (const [name, [edit, fault]] of pairs(EDITS)) {
		it(`notices ${name}`, () => {
			const desk = new Desk(plain()).press("FaultsTab");
			expectText(desk.byHand(() => edit(desk)).words(), fault);
			if (name === "a pad that is deleted") return;
			desk.studio.history.undo();
			expectText(desk.settle().words(), "No faults");
		});
	}

	it("works in slices, and after a move does as much on a long course as on a short one", () => {
		const work = [10, 100].map((stages) => {
			const desk = new Desk(placeOf((studio) => studio.row(stages))());
			const { studio, world } = desk;
			const before = studio.calls;
			desk.byHand(() => (desk.find("Pad5").Position = new Vector3(1, 9.5, -60)));
			const afterMove = studio.calls - before;
			desk.find("Ledge1").Name = "Renamed";
			let frames = 0;
			for (world.run(0.1); studio.scheduler.liveThreads() > 0; world.run(1 / 60)) frames++;
			return { afterMove, frames };
		});
		expectBetween(work[1].afterMove, 1, work[0].afterMove * 1.1);
		expect(work[1].frames > work[0].frames).to.equal(true);
	});

	it("changes nothing by looking, and leaves nothing behind", () => {
		const desk = new Desk(faultyCourse());
		const { studio } = desk;
		const before = studio.history.now();
		desk
			.select("Pad2")
			.press("Stage3", "BuildTab", "FaultsTab", "EditTab", "SettingsTab", "Section shop", "TestTab", "CourseTab");
		studio.clickToolbar();
		expect(desk.settle().overlay("Folder").size()).to.equal(0);
		studio.clickToolbar();
		expect(desk.settle().overlay("BillboardGui").size()).to.equal(14);
		desk.find("Pad2").Name = "Pad 2";
		desk.find("Pad 2").Name = "Pad2";
		desk.world.run(0.1);
		studio.plugin!.unload();
		desk.find("Pad3").Position = desk.find("Pad3").Position;
		desk.settle();
		const after = studio.history.now();
		const changed = [...after].filter(
			([node, { name, attributes }]) => before.get(node)?.name !== name || before.get(node)!.attributes !== attributes,
		);
		expectSame([after.size(), changed.size(), studio.history.done.size()], [before.size(), 0, 0]);
		expectSame(
			[studio.service("CoreGui").children.size(), studio.widget() === undefined, studio.scheduler.liveThreads()],
			[0, true, 0],
		);
	});

	it("comes back from a reload in the middle of an edit", () => {
		const desk = new Desk(plain());
		const { history } = desk.studio;
		history.recording = { id: "old", name: "Half an edit", before: history.now() };
		desk.find("Pad2").SetAttribute("Order", 77);
		desk.studio.load(pluginFile());
		desk.world.run(0.5);
		expectSame([desk.settle().find("Pad2").GetAttribute("Order"), desk.overlay("BillboardGui").size()], [2, 5]);
		desk.select("Pad5").press("EditTab", "AddAfter");
		expect(history.done.size()).to.equal(1);
	});

	it("says what to do in a place without the game", () => {
		const desk = new Desk(
			placeOf((studio) => {
				while (!studio.roots.isEmpty()) studio.roots.pop()!.Destroy();
			})(),
		);
		expectText(desk.words(), "does not have the obby game", "Obby.rbxl", "Find my checkpoints");
		expect(contains(desk.words(), "Faults")).to.equal(false);
	});

	it("fits every page, narrow and wide, in both themes", () => {
		const pictures = pluginPictures();
		expectSame(pictures.map(({ faults }) => faults.join()).join(""), "");
		expectSame([contains(pictures[0].svg, "#2e2e2e"), contains(pictures[1].svg, "#2e2e2e")], [true, false]);
	});
};
