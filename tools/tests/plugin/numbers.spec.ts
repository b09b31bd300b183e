/// <reference types="@rbxts/testez/globals" />
import { orderOf } from "shared/course/order";
import { courseWith, Desk } from "tools/testing/desk";
import { asOneStep, orders } from "tools/testing/edits";
import { expectSame, expectText } from "tools/testing/expect";
import { generated, placeOf } from "tools/testing/places";

const plain = courseWith();

/** Nine parts in a snake of three rows. */
function snakeOf(names: string[], edit?: (part: BasePart, index: number) => unknown) {
	return placeOf((studio) =>
		names.forEach((name, index) => {
			const [row, along] = [index.idiv(3), index % 3];
			const part = studio.part(name, [row * 9, 10, -9 * (row === 1 ? 2 - along : along)]);
			edit?.(part, index);
		}),
	)();
}

/** As Studio does it: the copy lies where its original does, and is selected. */
function duplicate(desk: Desk, original: Instance): Instance {
	const copy = original.Clone();
	desk.byHand(() => {
		copy.Parent = original.Parent;
		desk.studio.select([copy]);
	});
	return copy;
}

export = () => {
	const numbered = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((number) => `Stage${number}`);
	const ordersOf = (desk: Desk, names: string[]) => names.map((name) => orderOf(desk.find(name))!);

	it("keeps the numbers and names of parts that become checkpoints, however they are selected", () => {
		const desk = new Desk(snakeOf(numbered)).select(...[4, 8, 0, 2, 6, 1, 7, 3, 5].map((index) => numbered[index]));
		asOneStep(desk, () => desk.press("EditTab", "MakeCheckpoint"));
		expectSame(ordersOf(desk, numbered), [1, 2, 3, 4, 5, 6, 7, 8, 9]);
	});

	it("lets an Order win over a name, and numbers the rest as they were selected", () => {
		const names = ["Top", "Pad 20", "Pad 5", "Foot"];
		const desk = new Desk(snakeOf(names, (part, index) => index === 2 && part.SetAttribute("order", "30")));
		desk.select("Foot", "Pad 5", "Top", "Pad 20").press("EditTab", "MakeCheckpoint");
		expectSame(ordersOf(desk, names), [32, 20, 30, 31]);
	});

	it("puts a numbered row after the last stage if some of its numbers are taken", () => {
		const desk = new Desk(courseWith((studio) => [7, 4, 5].forEach((n) => studio.part(`New${n}`, [50, 10, n * 9])))());
		desk.select("New7", "New4", "New5").press("EditTab", "MakeCheckpoint");
		expectSame(ordersOf(desk, ["New4", "New5", "New7"]), [6, 7, 8]);
	});

	it("gives each duplicate of a stage the next whole number, within the same step of undo", () => {
		const desk = new Desk(generated(3, 1));
		let model = desk.find<Instance>("Stage 1 Stepping stones");
		for (const _ of $range(1, 4)) asOneStep(desk, () => (model = duplicate(desk, model)));
		expectSame([orders(desk), model.Name], [[1, 2, 3, 4, 5, 6, 7], "Stage 6 Stepping stones"]);
		expect(orders(desk, "Finish")[0]).to.equal(7);
	});

	it("renames a duplicated pad, and leaves alone one that a team mate made or an undo brought back", () => {
		const desk = new Desk(plain());
		expectSame([duplicate(desk, desk.find("Pad3")).Name, orders(desk)], ["Pad6", [1, 2, 3, 4, 5, 6]]);
		const other = desk.find("Pad2").Clone();
		desk.byHand(() => (other.Parent = desk.find("Workspace")));
		desk.byHand(() => (other.Parent = undefined)).studio.history.undo();
		desk.studio.select([other]);
		expectSame(orders(desk.settle()), [1, 2, 2, 3, 4, 5, 6]);
	});

	it("makes the orders 1 to N, after a warning", () => {
		const desk = new Desk(plain()).select("Pad2").press("EditTab", "AddAfter", "NumberAll");
		expectText(desk.words(), "Players' saves hold a pad's Order");
		expectSame(orders(desk.press("Keep")), [1, 2, 2.5, 3, 4, 5]);
		asOneStep(desk, () => desk.press("NumberAll", "NumberAllAnyway"));
		expectSame(ordersOf(desk, ["Pad1", "Pad2", "Pad3", "Pad4", "Pad5", "Pad6"]), [1, 2, 3, 4, 5, 6]);
	});

	it("starts a tier, which runs to the next", () => {
		const desk = new Desk(courseWith((studio) => studio.find("Pad5").SetAttribute("Tier", "Top"))());
		expectText(
			desk.select("Pad2").press("EditTab").enter("TierName", "Lava: rouge").press("StartTier").words(),
			"no colour",
		);
		asOneStep(desk, () => desk.enter("TierName", " Lava : #FF0000 ").press("StartTier"));
		expectText(desk.press("CourseTab").words(), "Lava  2 to 4", "Top  5");
		expect(desk.find("Pad4").Color.ToHex()).to.equal("ff0000");
	});

	it("never stacks the pads of one that is added after another, again and again", () => {
		const desk = new Desk(plain()).select("Pad2").press("EditTab");
		for (const _ of $range(1, 12)) desk.press("AddAfter");
		const pads = desk
			.find("Workspace")
			.GetChildren()
			.filter((child): child is Part => child.HasTag("Checkpoint"));
		const isStacked = (pad: Part) =>
			pads.some((other) => other !== pad && other.Position.sub(pad.Position).Magnitude < 8);
		expectSame([pads.size(), pads.some(isStacked)], [17, false]);
	});
};
