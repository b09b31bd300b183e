/// <reference types="@rbxts/testez/globals" />
import { expectBetween } from "tools/testing/expect";
import { Dice } from "tools/util/dice";
import { MAX_PATH_BYTES, packPath, SAMPLES_PER_SECOND, unpackPath } from "./path";

function wander(seconds: number, dice: Dice) {
	let at = new Vector3(-9000, 300, 12_000);
	return table.create(seconds * SAMPLES_PER_SECOND, 0).map((_, index) => {
		// A respawn every ten seconds.
		const reach = index % 100 === 0 ? 200 : 5;
		return (at = at.add(
			new Vector3(dice.between(-reach, reach), dice.between(-reach, reach), dice.between(-reach, reach)),
		));
	});
}

export = () => {
	it("packs ten minutes into under 20 KB, to within half a stud", () => {
		const points = wander(600, new Dice(1));
		const bytes = packPath({ startSeconds: 2.5, points });
		const path = unpackPath(bytes)!;
		expectBetween(buffer.len(bytes), 1, 20_000);
		expect(path.startSeconds).to.equal(2.5);
		expectBetween(
			points.reduce((worst, point, index) => math.max(worst, point.sub(path.points[index]).Magnitude), 0),
			0,
			0.25,
		);
	});

	it("keeps the beginning of a run that is too long", () => {
		expectBetween(
			buffer.len(packPath({ startSeconds: 0, points: wander(2400, new Dice(2)) })),
			MAX_PATH_BYTES - 20,
			MAX_PATH_BYTES,
		);
	});

	it("takes no cut or oversized bytes for a path", () => {
		for (const size of [0, 4, 6, MAX_PATH_BYTES + 2]) expect(unpackPath(buffer.create(size))).to.equal(undefined);
	});
};
