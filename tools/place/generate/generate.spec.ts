/// <reference types="@rbxts/testez/globals" />
import { kinds } from "shared/obstacles/kinds";
import { expectBetween, expectSame } from "tools/testing/expect";
import { collisions, shipped, tightLegs } from "tools/testing/generated";
import { generated, Studio } from "tools/testing/places";
import { playtest } from "tools/playtest/playtest";
import { Dice } from "tools/util/dice";
import { Survey } from "tools/bot/survey";
import { checkPlace } from "../check";
import { signatureOf } from "../signature";
import { generateCourse } from ".";
import { choosePatterns } from "tools/builder/patterns";
import type { Pattern } from "tools/builder/patterns/pattern";

function course(stages: number, seed: number) {
	const studio = new Studio();
	generateCourse(studio.file, stages, seed);
	return studio;
}

export = () => {
	it("gives a course that the bot walks whole", () => {
		const { finished, walked, carried, coins, errors, warnings } = playtest(
			generated(shipped.stages, shipped.seed),
		).report;
		expectSame(
			{ finished, walked, carried, errors, warnings },
			{ finished: true, walked: shipped.stages - 1, carried: 0, errors: [], warnings: [] },
		);
		expectBetween(coins, 50, 1000);
	});

	it("uses the whole kit, five tiers and at least 15 patterns", () => {
		const survey = new Survey(course(shipped.stages, shipped.seed).file);
		expectSame(
			kinds.map(({ tag }) => tag).filter((tag) => survey.tagged(tag).isEmpty()),
			[],
		);
		expect(survey.everything.some((part) => part.IsA("TrussPart"))).to.equal(true);
		expect(new Set(survey.courses[0].stages.map(([{ instance }]) => instance.GetAttribute("Tier")!)).size()).to.equal(
			5,
		);
		expectBetween(
			new Set(survey.courses[0].stages.map(([{ instance }]) => instance.Parent!.Name.gsub("%d", "")[0])).size(),
			16,
			100,
		);
		expect(
			survey.everything.every(
				(part) => !part.IsA("BasePart") || (part.Anchored && part.TopSurface === Enum.SurfaceType.Smooth),
			),
		).to.equal(true);
	});

	it("teaches an obstacle before it tests it, on a course of any length", () => {
		for (const stages of [4, 9, 23, 50, 120]) {
			const tiers = table.create(stages, 0).map((_, index) => math.floor((index * 5) / stages));
			const chosen = choosePatterns(tiers, new Dice(stages));
			const isUntaught = ({ lesson }: Pattern, leg: number) =>
				lesson !== undefined && !(chosen.includes(lesson) && chosen.indexOf(lesson) < leg);
			expectSame(
				chosen.filter(isUntaught).map(({ name }) => name),
				[],
			);
		}
	});

	for (const [stages, seed] of [
		[shipped.stages, shipped.seed],
		[2, 5],
		[3, 0],
		[7, 2],
		[24, 3],
	]) {
		it(`makes ${stages} stages from seed ${seed} with no fault and no overlap`, () => {
			const studio = course(stages, seed);
			const { checkpoints, problems, router } = checkPlace(studio.file, studio.roots);
			expectSame(
				[checkpoints.size(), problems.map(({ message }) => message), collisions(router.terrain, studio.find("Course"))],
				[stages, [], []],
			);
		});
	}

	it("leaves a margin: every leg works with a tenth less speed and jump", () => {
		expectSame(tightLegs(course(shipped.stages, shipped.seed + 1).file), []);
	});

	it("gives the same course for the same seed only", () => {
		const [first, again, other] = [4, 4, 5].map((seed) => signatureOf(course(6, seed).workspace));
		expectSame([first === again, first === other], [true, false]);
	});
};
