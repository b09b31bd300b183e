/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { readCoin } from "./coin";
import { readCourse, stageAt } from "./course";
import { orderOf } from "./order";
import { groundBetween } from "../util/parts";
import { judgeTouch } from "./judge-touch";

function pad(name: string, attributes: Record<string, AttributeValue> = {}, x = 0) {
	const part = new Instance("Part");
	[part.Name, part.CFrame, part.Size] = [name, new CFrame(x, 0, 0), new Vector3(4, 1, 4)];
	for (const [key, value] of pairs(attributes)) part.SetAttribute(key, value);
	return part;
}

function read(...pads: Instance[]) {
	const codes: string[] = [];
	const course = readCourse(pads, ({ code }) => codes.push(code));
	return { course, codes, names: course.map((stage) => stage.map(({ instance }) => instance.Name).join("|")) };
}

export = () => {
	it("takes the order from an attribute, else a value object, else the name", () => {
		const part = pad("Stage3", { order: 1 });
		const value = new Instance("StringValue");
		[value.Name, value.Value, value.Parent] = ["ORDER", "2", part];
		expect(orderOf(part)).to.equal(1);
		part.SetAttribute("order", undefined);
		expect(orderOf(part)).to.equal(2);
		value.Destroy();
		expect(orderOf(part)).to.equal(3);
	});

	it("reads numbers as people type them", () => {
		expectSame(
			["7", "Stage7", "Checkpoint 07", "World2 Stage7"].map((name) => orderOf(pad(name))!),
			[7, 7, 7, 7],
		);
		expectSame(
			[" 07 ", "2.5", "2,5", "-1"].map((Order) => orderOf(pad("Pad", { Order }))!),
			[7, 2.5, 2.5, -1],
		);
		for (const Order of ["seven", "", "1,000", "0x10", "nan", 0 / 0, math.huge, true]) {
			expect(orderOf(pad("Pad 4", { Order }))).to.equal(undefined);
		}
	});

	it("sorts by number, with gaps and decimals", () => {
		expectSame(read(pad("10"), pad("9"), pad("2.5"), pad("2")).names, ["2", "2.5", "9", "10"]);
	});

	it("makes alternatives of pads that share an order, whichever is found first", () => {
		const [left, right] = [pad("A1", {}, -5), pad("B1", {}, 5)];
		expectSame([read(left, right).names, read(right, left).names], [["A1|B1"], ["A1|B1"]]);
		expectSame(read(left, right).codes, ["duplicate-order"]);
	});

	it("leaves out and reports what it cannot use", () => {
		const { codes } = read(pad("Pad"), pad("Pad", { Order: "x" }), new Instance("Model"));
		expectSame(codes, ["missing-order", "unreadable-order", "empty-checkpoint", "no-checkpoints"]);
	});

	it("puts a saved order on its pad, or the nearest below", () => {
		const { course } = read(pad("10"), pad("20"), pad("30"));
		expectSame(
			[5, 10, 19, 20, 30, 99].map((order) => stageAt(course, order)),
			[1, 1, 1, 2, 3, 3],
		);
		expectSame([stageAt(course, undefined), stageAt([], 3)], [1, 0]);
	});

	it("judges a touch", () => {
		expectSame(
			[2, 3, 4, 5].map((stage) => judgeTouch(3, stage, 0)),
			["revisit", "revisit", "advance", "missedPad"],
		);
		expectSame(
			[6, 7].map((stage) => judgeTouch(3, stage, 2)),
			["advance", "missedPad"],
		);
	});

	it("measures the ground between pads from edge to edge", () => {
		expectSame(
			[20, 3, 0].map((x) => groundBetween(pad("A"), pad("B", {}, x))),
			[16, 0, 0],
		);
	});

	it("knows a coin by its Id, else by its rounded position", () => {
		const identity = (part: Part) => readCoin(part, () => {})!.identity;
		expectSame([pad("C", { id: 7 }), pad("C", {}, 2.6), pad("C", {}, -0.2)].map(identity), ["7", "3,0,0", "0,0,0"]);
	});
};
