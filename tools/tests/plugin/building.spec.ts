/// <reference types="@rbxts/testez/globals" />
import { deepEqual } from "shared/util/tables";
import { expectSound, said, started } from "tools/testing/built";
import { courseWith, Desk } from "tools/testing/desk";
import { asOneStep, orders, state } from "tools/testing/edits";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { generated, placeOf, type Studio } from "tools/testing/places";

function group(studio: Studio, name: string, parts: Instance[]): void {
	const model = new Instance("Model");
	model.Name = name;
	model.Parent = studio.folder("Main");
	for (const part of parts) part.Parent = model;
}

/** Three stages of a maker's own, each a Model with a small pad and two stones. They come before the pad or after it. */
function ownCourse(side: 1 | -1) {
	return placeOf((studio) => {
		for (const order of [1, 2, 3]) {
			const pad = studio.pad(order, [order * 26, 40, 0]);
			pad.Size = new Vector3(6, 1, 6);
			const hasWay = order !== (side === 1 ? 3 : 1);
			const stones = (hasWay ? [9, 17] : []).map((x) => studio.part("Stone", [order * 26 + x * side, 40, 0]));
			group(studio, `Stage ${order} Hops`, [pad, ...stones]);
		}
	})();
}

export = () => {
	it("starts a game in an empty place, and adds stages straight on and turning", () => {
		const desk = new Desk(placeOf(() => {})()).press("BuildTab");
		asOneStep(desk, () => desk.press("StartWithLobby"));
		asOneStep(desk, () => desk.press("Add Stairs"));
		asOneStep(desk, () => desk.press("Turn Left", "Difficulty Hard", "Add Small jumps"));
		const [, second, third] = expectSound(desk).checkpoints.map(({ position }) => position);
		expectSame([orders(desk), third[0] < second[0] - 20], [[1, 2, 3], true]);
		expect(contains(desk.words(), "Start my own")).to.equal(false);
	});

	it("joins on to a course of bare pads, in their tier's colour, and leaves those alone", () => {
		const desk = new Desk(
			courseWith((studio) => {
				for (const child of studio.workspace.GetChildren()) child.Parent = studio.folder("Main");
				studio.find("Pad4").SetAttribute("Tier", "Ruby");
				studio.find("Pad4").Color = Color3.fromHex("aa2244");
			})(),
		);
		desk.press("BuildTab", "Add Zigzag");
		expectSame([orders(desk), desk.find("Pad5").Position.Z], [[1, 2, 3, 4, 5, 6], -60]);
		expect(desk.find("Stage 5 Zigzag").FindFirstChildOfClass("Part")!.Color.ToHex()).to.equal("aa2244");
		expectSound(desk);
	});

	it("puts a stage after the selected one, and the later coins keep their identity", () => {
		const desk = started().press("Add Stairs", "Add Zigzag", "Add Beams");
		const coin = desk.find("Stage 3 Beams").FindFirstChild("Coin") as Part;
		const { X, Y, Z } = coin.Position;
		asOneStep(desk.select("Start").press("Where After the selection"), () => desk.press("Add Maze"));
		expectSame(orders(desk), [1, 1.5, 2, 3, 4]);
		expectSame([coin.GetAttribute("Id"), coin.Position.Z < Z - 30], [[X, Y, Z].map(math.round).join(","), true]);
		expectSound(desk);
	});

	it("will not move later stages that are not whole Models", () => {
		const desk = new Desk(ownCourse(-1)).select("Pad1").press("BuildTab", "Where After the selection", "Add Stairs");
		expectText(said(desk), "Nothing was changed", "must be a Model", "Stone");
	});

	it("will not leave a kill brick behind, or move a Model that holds two stages", () => {
		const edits: Array<(desk: Desk) => unknown> = [
			(desk) => (desk.find("Stage 2 Hurdles").FindFirstChild("KillBrick")!.Parent = desk.find("Workspace")),
			(desk) => (desk.find("Finish").FindFirstChild("Checkpoint")!.Parent = desk.find("Stage 2 Hurdles")),
		];
		for (const edit of edits) {
			const desk = started().press("Add Stairs", "Add Hurdles");
			desk
				.byHand(() => edit(desk))
				.select("Start")
				.press("Where After the selection", "Add Stairs");
			expectText(said(desk), "Nothing was changed", "must be a Model");
		}
	});

	it("puts a stage after any of its own", () => {
		const desk = started()
			.press("Add Many")
			.enter("Count", "6")
			.press("AddMany", "Add A stage", "Where After the selection");
		for (const order of $range(1, 6)) {
			const pads = desk
				.find("Main")
				.GetDescendants()
				.filter((pad) => pad.GetAttribute("Order") === order);
			desk.studio.select([pads[0].Parent!.FindFirstChild("Pad base")!.GetChildren()[0]]);
			expectText(said(desk.settle().press("Add Stairs")), `as stage ${order + 1}`);
			desk.studio.history.undo();
			desk.settle();
		}
	});

	it("says so where a deleted stage or finish has left nothing to join", () => {
		for (const [deleted, cause] of [
			["Finish", "leads to no pad"],
			["Stage 2 Zigzag", "cannot be reached"],
		]) {
			const desk = started().press("Add Stairs", "Add Zigzag");
			expectText(
				said(desk.byHand(() => desk.find(deleted).Destroy()).press("Add Beams")),
				"Nothing was changed",
				cause,
			);
		}
	});

	it("steers round what is there, and says so where it cannot", () => {
		const wall = (width: number) => courseWith((studio) => studio.part("Wall", [0, 60, -110], [width, 100, 2]))();
		const desk = new Desk(wall(20)).press("BuildTab", "Add Stairs");
		expectText(desk.press("CourseTab").words(), "6 stages, and no faults");
		const boxedIn = courseWith((studio) => {
			for (const [x, z] of [
				[-20, -60],
				[20, -60],
				[0, -80],
			])
				studio.part("Wall", [x, 60, z], [10, 100, 10]);
			for (const x of [-1, 1]) studio.part("Wall", [x * 20, 60, -75], [20, 100, 20]);
		})();
		expectText(said(new Desk(boxedIn).press("BuildTab", "Add Stairs")), "Nothing was changed", "no room");
	});

	it("adds nothing that the place's own jump cannot make", () => {
		const weak = courseWith((studio) => (studio.file.GetService("StarterPlayer").CharacterWalkSpeed = 2))();
		expectText(said(new Desk(weak).press("BuildTab", "Difficulty Hard", "Add Pillars")), "cannot make it");
	});

	for (const side of [1, -1] as const) {
		it(`saves a stage of the maker's whose way ${side === 1 ? "leaves" : "reaches"} its pad, and joins it on`, () => {
			const desk = new Desk(ownCourse(side)).select("Stage 2 Hops").press("BuildTab");
			asOneStep(desk, () => desk.press("SaveStage"));
			desk.press("Add Hops", "Turn Right", "Add Hops", "Add Stairs", "Add Hops");
			expectSame([orders(desk), expectSound(desk).legs.size()], [[1, 2, 3, 4, 5, 6, 7], 6]);
		});
	}

	it('copies the whole stage for "Add one after it" on its Model', () => {
		const desk = new Desk(ownCourse(1)).select("Stage 1 Hops").press("EditTab");
		for (const _ of $range(1, 3)) asOneStep(desk, () => desk.press("AddAfter"));
		const stones = desk
			.find("Main")
			.GetDescendants()
			.filter(({ Name }) => Name === "Stone");
		expectSame([orders(desk), stones.size()], [[1, 1.5, 1.8, 1.9, 2, 3], 10]);
		expectSound(desk);
	});

	it("puts a generated course away, and offers that for no course of the maker's", () => {
		const desk = new Desk(generated(3, 1)).press("BuildTab");
		asOneStep(desk, () => desk.press("StartWithoutLobby"));
		expectSame([orders(desk), orders(desk, "SampleCourses")], [[1], [1, 2, 3]]);
		desk.studio.history.undo();
		expect(contains(desk.settle().press("Add Stairs").words(), "Start my own")).to.equal(false);
		expect(contains(new Desk(courseWith()()).press("BuildTab").words(), "Start my own")).to.equal(false);
	});

	it("adds a world, whose finish leads back", () => {
		const desk = started("StartWithLobby").press("Add Stairs", "Add A course");
		expectText(said(desk.enter("CourseName", "lobby").press("AddWorld")), "Nothing was changed", "between the courses");
		asOneStep(desk.enter("CourseName", "Lava"), () => desk.press("AddWorld"));
		desk.press("Add Many", "Shape Spiral").enter("Count", "4").press("AddMany");
		expectSame(
			[orders(desk, "Lava"), desk.find("Lava").FindFirstChild("Portal to Lobby", true) !== undefined],
			[[1, 2, 3, 4, 5], true],
		);
		expectSound(desk, "Lava");
	});

	it("refuses what is typed wrongly", () => {
		const desk = started().press("Add Many");
		for (const [count, tiers, cause] of [
			["0", "", "from 1 to 200"],
			["2.5", "", "whole number"],
			["1,000", "", "whole number"],
			["2", "A, B, C", "at least 3 stages"],
			["9", "A, A", "in a row"],
			["9", ": red", "no name"],
			["9", "é".rep(16), "too long"],
		])
			expectText(said(desk.enter("Count", count).enter("Tiers", tiers).press("AddMany")), "Nothing was changed", cause);
		expect(desk.studio.history.done.size()).to.equal(1);
	});

	for (const [how, cancel] of pairs({
		"by its button": (desk: Desk) => desk.press("Cancel"),
		"by closing the panel": ({ studio }: Desk) => studio.clickToolbar(),
	})) {
		it(`leaves nothing behind if it is cancelled ${how}, and keeps what the maker did meanwhile`, () => {
			const desk = started().press("Add Many").enter("Count", "20");
			desk.studio.hands.press("AddMany");
			assert(desk.world.runUntil(() => desk.find<Frame>("Done").Size.X.Scale > 0.1, 600));
			desk.studio.byHand(() => (desk.find("Lawn").Name = "Grass"));
			const before = state(desk);
			cancel(desk);
			assert(deepEqual(state(desk.settle()), before), "Something was left");
			expect(desk.studio.history.done.size()).to.equal(2);
		});
	}

	it("keeps an edit that the maker makes meanwhile, and gives up if that moves the end", () => {
		for (const [name, outcome] of [
			["Lawn", "11 stages"],
			["Checkpoint", "has changed meanwhile"],
		]) {
			const desk = started().press("Add Many").enter("Count", "10");
			desk.studio.hands.press("AddMany");
			assert(desk.world.runUntil(() => desk.find<Frame>("Done").Size.X.Scale > 0.1, 600));
			expect(orders(desk).size()).to.equal(1);
			const part = desk.find("Start").FindFirstChild(name, true) as Part;
			expectText(said(desk.byHand(() => (part.Position = part.Position.add(Vector3.zAxis)))), outcome);
		}
	});
};
