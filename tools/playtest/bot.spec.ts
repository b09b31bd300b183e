/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf, type Studio, tenStages } from "tools/testing/places";
import { playtest } from "./playtest";

const play = (edit: (studio: Studio) => void) => playtest(placeOf(edit)()).report;

function gapOf(studs: number, rise = 0) {
	return play((studio) => {
		studio.pad(1, [0, 10, 0]);
		studio.pad(2, [0, 10 + rise, -8 - studs]);
	});
}

export = () => {
	it("walks a course with both rigs, takes its coins and finds its progress again", () => {
		const { finished, walked, carried, deaths, coins, rejoined, errors } = playtest(tenStages(), { players: 2 }).report;
		expectSame(
			{ finished, walked, carried, deaths, errors },
			{ finished: true, walked: 9, carried: 0, deaths: 0, errors: [] },
		);
		expect(coins >= 8).to.equal(true);
		expectSame(rejoined, { stage: 10, coins });
	});

	it("jumps what a character can, and is carried over the rest with both pads named", () => {
		expectSame([gapOf(9).carried, gapOf(2, 7).carried, gapOf(12, -30).carried], [0, 0, 0]);
		for (const { finished, carried, warnings } of [gapOf(11), gapOf(2, 13), gapOf(3000)]) {
			expectSame([finished, carried], [true, 1]);
			expectText(warnings[0], "Workspace.Pad1", "Workspace.Pad2");
		}
	});

	it("jumps kill bricks and goes round walls", () => {
		const { walked, deaths } = play((studio) => {
			studio.pad(1, [0, 10, 0]);
			studio.pad(2, [0, 10, -60]);
			studio.part("Road", [0, 9.9, -30], [30, 1, 52]);
			studio.copy("KillBrick", "Lava", [0, 10.4, -15]).Size = new Vector3(30, 1, 2);
			studio.part("Wall", [-4, 30, -35], [22, 20, 2]);
		});
		expectSame([walked, deaths], [1, 0]);
	});

	it("presses Reset after touching a pad in falling past it", () => {
		const { walked, carried } = play((studio) => {
			studio.pad(1, [0, 30, 0]);
			studio.part("Ground", [0, 19, -14], [20, 1, 18]);
			studio.pad(2, [0, 30, -18.6]);
			studio.pad(3, [0, 35, -31]);
		});
		expectSame([walked, carried], [2, 0]);
	});

	it("fails a place whose pad cannot be touched", () => {
		const { finished, errors } = play((studio) => (studio.row(3).find("Pad2").CanTouch = false));
		expect(finished).to.equal(false);
		expectText(errors[0], "Workspace.Pad2");
	});
};
