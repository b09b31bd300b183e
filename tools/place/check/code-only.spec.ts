/// <reference types="@rbxts/testez/globals" />
import { contains, expectText } from "tools/testing/expect";
import { placeOf, Studio } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { checkPlace } from ".";

const WHERE = "this place holds only code. The course is in place/Obby.rbxl";

function pointsElsewhere(edit: (studio: Studio) => unknown): boolean {
	const studio = new Studio();
	edit(studio);
	return contains(checkPlace(studio.file, studio.roots).problems[0].message, WHERE);
}

export = () => {
	it("check points to the course only if the place has neither parts nor settings", () => {
		expect(pointsElsewhere(() => {})).to.equal(true);
		expect(pointsElsewhere((studio) => studio.part("Baseplate", [0, 0, 0]))).to.equal(false);
		expect(pointsElsewhere((studio) => studio.set("coins", {}))).to.equal(false);
	});

	scenarios(it)(
		"whoever plays a place that holds only code is told where the course is",
		(obby) => {
			obby.server();
			obby.run(1);
			expectText(obby.server().warnings().join("\n"), WHERE);
		},
		placeOf(() => {}),
	);
};
