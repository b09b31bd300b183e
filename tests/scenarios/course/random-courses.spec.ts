/// <reference types="@rbxts/testez/globals" />
import { floorOf } from "shared/course/floor";
import { LOBBY, MAIN } from "shared/course/names";
import { expectSame } from "tools/testing/expect";
import { addLobby, addPortal } from "tools/testing/hubs";
import { Studio } from "tools/testing/places";
import { Obby } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { playtest } from "tools/playtest/playtest";
import { Dice } from "tools/util/dice";
import { checkPlace } from "tools/place/check";

const [FIRST_SEED, STAGES] = [1, 4];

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

/** A course as it was laid. Its pads are named after it, as "Lava1". */
interface Laid {
	readonly name: string;
	readonly isTower: boolean;
	readonly spots: Vec[];
}

/** It runs towards -Z from (x, 100, 0). */
function layCourse(studio: Studio, dice: Dice, name: string, x: number, stages: number, isTower = false): Laid {
	const folder = studio.folder(name);
	if (name !== MAIN) folder.SetAttribute("Course", name);
	if (isTower) folder.SetAttribute("Tower", true);
	const spots: Vec[] = [];
	let [y, z] = [100, 0];
	for (const order of $range(1, stages)) {
		const pad = dice.pick(SHAPES)(studio, [x, y, z], dice);
		pad.Name = `${name}${order}`;
		pad.Parent = folder;
		pad.AddTag("Checkpoint");
		spots.push(vec.create(x, y, z));
		for (const _ of $range(1, dice.integer(0, isTower ? 4 : 2))) {
			[y, z] = [y + (dice.chance(0.15) ? -dice.between(45, 90) : dice.between(-4, 3)), z - dice.between(8, 11)];
			studio.copy(dice.pick(STEPS), "Step", [x + dice.between(-2, 2), y - 0.5, z]);
			if (dice.chance(0.25)) studio.copy("KillBrick", "Lava", [x + dice.pick([-7, 7]), y + 1, z]);
		}
		[y, z] = [y + dice.between(-4, 3), z - dice.between(9, 13)];
	}
	return { name, isTower, spots };
}

/** A place of one course. */
function randomCourse(seed: number): { studio: Studio; courses: Laid[] } {
	const studio = new Studio();
	return { studio, courses: [layCourse(studio, new Dice(seed), MAIN, 0, STAGES)] };
}

/** A lobby with portals to two courses and a tower, in an order in which they can be played. There may be no Main. */
function randomHub(seed: number): { studio: Studio; courses: Laid[] } {
	const [studio, dice] = [new Studio(), new Dice(seed)];
	addLobby(studio);
	const names = dice.pick([
		[MAIN, "Ice", "Spire"],
		["Spire", "Ice", MAIN],
		["Ice", "Spire", "Cave"],
	]);
	const courses = names.map((name, index) => {
		const isTower = name === "Spire";
		const course = layCourse(studio, dice, name, 400 * (index + 1), isTower ? dice.integer(2, 3) : 3, isTower);
		if (index > 0 && name !== MAIN && dice.chance(0.5)) studio.folder(name).SetAttribute("Requires", names[index - 1]);
		addPortal(studio, name, [12 * (index - 1), 10, dice.pick([25, 55])]).CanCollide = dice.chance(0.3);
		return course;
	});
	return { studio, courses };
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

function landOn(visitor: Visitor, { name, spots }: Laid, order: number, dice: Dice): void {
	const [pad, spot] = [visitor.find<Instance>(`${name}${order}`), spots[order - 1]];
	const { X, Y, Z } = floorOf(pad)!.part.Position;
	// Beside the middle, where there may be a pole, and over both the pad and its road.
	const [x, y] = [(X + spot.x) / 2, math.max(spot.y, Y) + 2.5];
	const z = pad.IsA("Model") ? Z + 2 : Z;
	if (dice.chance(0.4)) visitor.player.Character!.PivotTo(new CFrame(x, y + 4.5, z));
	else visitor.client().avatar.teleport(vec.create(x, y, z));
}

/** From the lobby, through its portal. */
function enter(obby: Obby, visitor: Visitor, name: string): void {
	visitor.remote("EnterCourse").FireServer(LOBBY);
	obby.run(2);
	const { X, Z } = visitor.find(`To${name}`).Position;
	visitor.client().avatar.teleport(vec.create(X, 10.1, Z + 2));
	obby.run(0.5);
	// Slowly, as the engine stops a body up to one stride short of a solid door.
	for (const _ of $range(1, 20))
		if (visitor.player.GetAttribute("CurrentCourse") === LOBBY) visitor.walk([0, -0.15], 0.05);
	obby.run(1.5);
	visitor.waitUntilStanding();
}

/** They respawn in that course, on that pad or a later one. In a tower it is always the first. */
function expectKept(obby: Obby, visitor: Visitor, { name, isTower, spots }: Laid, order: number, seed: number): void {
	// A step may have carried them on to the next.
	const [{ x, z }, stage] = [visitor.dieAndRespawn().feet(), visitor.stage()];
	const isOnIt = math.abs(x - spots[0].x) < 8 && math.abs(z - spots[stage - 1].z) < 7;
	const isRight = isTower ? stage === 1 : stage >= order;
	expectSame(
		{ seed, course: visitor.player.GetAttribute("CurrentCourse"), isRight, isOnIt, faults: obby.faults },
		{ seed, course: name, isRight: true, isOnIt: true, faults: [] },
	);
}

function expectFinished(studio: Studio, seed: number): void {
	const { finished, errors, warnings } = playtest(studio.save(), { seed }).report;
	const carried = warnings.filter((warning) => warning.find("was carried")[0] !== undefined);
	expectSame({ seed, finished, carried, errors }, { seed, finished: true, carried: [], errors: [] });
}

const PLACES = [
	{ kind: "one course", randomPlace: randomCourse, seeds: 20 },
	{ kind: "a lobby, two courses and a tower", randomPlace: randomHub, seeds: 12 },
];

export = () => {
	for (const { kind, randomPlace, seeds } of PLACES) {
		it(`an honest player never loses a pad that they have reached, in ${kind}`, () => {
			for (const seed of $range(FIRST_SEED, FIRST_SEED + seeds - 1)) {
				const [{ studio, courses }, dice] = [randomPlace(seed), new Dice(-seed)];
				const obby = new Obby(studio.save(), { seed, signals: dice.pick(["deferred", "immediate"] as const) });
				let visitor = obby.join(1, { rig: dice.pick(["R6", "R15"] as const), hovers: dice.chance(0.3) });
				const isHub = courses.size() > 1;
				for (const course of courses) {
					if (isHub) enter(obby, visitor, course.name);
					const last = course.spots.size();
					for (const order of $range(2, last)) {
						landOn(visitor, course, order, dice);
						obby.run(0.6);
						// A tower keeps only its finish.
						if (course.isTower && order < last) continue;
						visitor = dice.pick(MISHAPS)(obby, visitor);
						obby.run(3);
						expectKept(obby, visitor, course, order, seed);
					}
				}
				if (!isHub) continue;

				// No course has cost them anything of another.
				visitor = obby.rejoin(visitor);
				for (const course of courses) {
					enter(obby, visitor, course.name);
					expectKept(obby, visitor, course, course.spots.size(), seed);
				}
				const finished = obby.record()!.Data.ObbyFinished as ReadonlySet<string>;
				expectSame({ seed, lost: courses.filter(({ name }) => !finished.has(name.lower())) }, { seed, lost: [] });
			}
		});

		it(`what check passes can be finished, in ${kind}`, () => {
			let passed = 0;
			for (const seed of $range(FIRST_SEED + 100, FIRST_SEED + 99 + seeds)) {
				const { studio } = randomPlace(seed);
				if (!checkPlace(studio.file, studio.roots).problems.isEmpty()) continue;
				passed += 1;
				expectFinished(studio, seed);
			}
			expect(passed >= seeds / 2).to.equal(true);
		});
	}

	it("the bot takes another way after it has missed a flight from a jump pad", () =>
		expectFinished(randomHub(770553).studio, 770553));
};
