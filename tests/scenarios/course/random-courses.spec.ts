/// <reference types="@rbxts/testez/globals" />
import { floorOf } from "shared/course/floor";
import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { Obby } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { playtest } from "tools/playtest/playtest";
import { Dice } from "tools/util/dice";
import { checkPlace } from "tools/place/check";

const [SEEDS, STAGES] = [20, 4];

function inModel(studio: Studio, parts: BasePart[]) {
	const model = new Instance("Model");
	model.Parent = studio.workspace;
	for (const part of parts) part.Parent = model;
	return model;
}

type Shape = (studio: Studio, at: number[], dice: Dice) => Instance;

/** Each has somewhere to stand within a stud or two of `at`. */
const SHAPES: Shape[] = [
	(s, at) => s.part("Pad", at, [6, 1, 6], "SpawnLocation"),
	(s, at, dice) => s.part("Pad", at, [dice.between(1, 8), dice.between(0.05, 6), dice.between(1, 8)]),
	(s, [x, y, z]) => inModel(s, [s.part("Roof", [x, y + 13, z], [10, 1, 10]), s.part("Floor", [x, y, z], [7, 1, 7])]),
	(s, [x, y, z]) => inModel(s, [s.part("Floor", [x, y, z], [7, 1, 7]), s.part("Pole", [x, y + 9, z], [0.4, 9, 0.4])]),
	(s, at, dice) => {
		const pad = s.part("Pad", at, [7, 1, 7]);
		pad.CFrame = pad.CFrame.mul(CFrame.Angles(dice.between(-0.3, 0.3), dice.between(0, 6), 0));
		return pad;
	},
	(s, [x, y, z], dice) => {
		s.part("Road", [x, y, z], [5, 1, 7]);
		const pad = s.part("Pad", [x + dice.between(-4, 4), y + dice.between(0, 2), z], [6, 0.4, 6]);
		pad.CanCollide = false;
		return pad;
	},
];
const STEPS = ["Platform", "Platform", "Platform", "Conveyor", "FadingStep", "BlinkingStep", "Mover", "JumpPad"];

function randomCourse(seed: number) {
	const [studio, dice] = [new Studio(), new Dice(seed)];
	const spots: Vec[] = [];
	let [y, z] = [100, 0];
	for (const order of $range(1, STAGES)) {
		const pad = dice.pick(SHAPES)(studio, [0, y, z], dice);
		pad.Name = `Pad${order}`;
		pad.AddTag("Checkpoint");
		spots.push(vec.create(0, y, z));
		for (const _ of $range(1, dice.integer(0, 2))) {
			[y, z] = [y + (dice.chance(0.15) ? -dice.between(45, 90) : dice.between(-4, 3)), z - dice.between(8, 11)];
			studio.copy(dice.pick(STEPS), "Step", [dice.between(-2, 2), y - 0.5, z]);
			if (dice.chance(0.25)) studio.copy("KillBrick", "Lava", [dice.pick([-7, 7]), y + 1, z]);
		}
		[y, z] = [y + dice.between(-4, 3), z - dice.between(9, 13)];
	}
	return { studio, spots };
}

/** What may befall a player right after they have landed on a pad. */
const MISHAPS: Array<(obby: Obby, visitor: Visitor) => Visitor> = [
	(_, visitor) => visitor,
	(_, visitor) => visitor.dieAndRespawn(),
	(_, visitor) => visitor.press("Reset"),
	(obby, visitor) => obby.rejoin(visitor),
	(obby, visitor) => {
		visitor.player.Character!.PivotTo(new CFrame(3000, 100, 0));
		obby.run(1);
		return visitor.waitUntilStanding();
	},
	(obby, visitor) => {
		visitor.guest.lagSpike(2);
		obby.run(2.5);
		return visitor;
	},
];

export = () => {
	it("an honest player never loses a pad that they have reached", () => {
		for (const seed of $range(1, SEEDS)) {
			const [{ studio, spots }, dice] = [randomCourse(seed), new Dice(-seed)];
			const obby = new Obby(studio.save(), { seed, signals: dice.pick(["deferred", "immediate"] as const) });
			let visitor = obby.join(1, { rig: dice.pick(["R6", "R15"] as const), hovers: dice.chance(0.3) });
			for (const order of $range(2, STAGES)) {
				const { X, Y, Z } = floorOf(visitor.find(`Pad${order}`))!.part.Position;
				// Beside the middle, where there may be a pole, and over both the pad and its road.
				const [x, y] = [X === 0 ? 0 : X / 2, math.max(spots[order - 1].y, Y) + 2.5];
				const z = visitor.find(`Pad${order}`).IsA("Model") ? Z + 2 : Z;
				if (dice.chance(0.4)) visitor.player.Character!.PivotTo(new CFrame(x, y + 4.5, z));
				else visitor.client().avatar.teleport(vec.create(x, y, z));
				obby.run(0.6);
				visitor = dice.pick(MISHAPS)(obby, visitor);
				obby.run(3);
				// A step may have carried them on to the next.
				const [{ x: atX, z: atZ }, stage] = [visitor.dieAndRespawn().feet(), visitor.stage()];
				const isOnIt = math.abs(atX) < 8 && math.abs(atZ - spots[stage - 1].z) < 7;
				expectSame(
					{ seed, lost: stage < order, isOnIt, faults: obby.faults },
					{ seed, lost: false, isOnIt: true, faults: [] },
				);
			}
		}
	});

	it("a course that check passes can be finished", () => {
		let passed = 0;
		for (const seed of $range(101, 100 + SEEDS)) {
			const { studio } = randomCourse(seed);
			if (!checkPlace(studio.file, studio.roots).problems.isEmpty()) continue;
			passed += 1;
			const { finished, carried, errors } = playtest(studio.save(), { seed }).report;
			expectSame({ seed, finished, carried, errors }, { seed, finished: true, carried: 0, errors: [] });
		}
		expect(passed >= SEEDS / 2).to.equal(true);
	});
};
