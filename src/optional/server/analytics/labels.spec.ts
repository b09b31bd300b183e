/// <reference types="@rbxts/testez/globals" />
import type { Course, Pad } from "shared/course/course";
import { groupSizeFor, padLabel } from "./labels";

const courseOf = (stages: number, gap = 1): Course =>
	table.create(stages, 0).map((_, index) => [{ order: (index + 1) * gap } as Pad]);

export = () => {
	it("groups pads only where a game has too many", () => {
		expect(groupSizeFor([courseOf(700)])).to.equal(1);
		expect(groupSizeFor([courseOf(1000)])).to.equal(2);
		expect(groupSizeFor([courseOf(1000, 10)])).to.equal(20);
		expect(groupSizeFor(table.create(10, courseOf(1000)))).to.equal(20);
	});

	it("puts a pad that lies between two others into the group of the one before", () => {
		expect(padLabel(19.5, 10)).to.equal("Pads 10 to 19");
	});
};
