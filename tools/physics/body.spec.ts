/// <reference types="@rbxts/testez/globals" />
// docs/verdicts.md names the sources: R for the recordings, P for a bot's trials in Studio, F for the DevForum, and W and I for two re-implementations.
import { expectBetween, expectSame } from "tools/testing/expect";
import { FRAME_SECONDS } from "tools/util/clock";
import { type Body, bodyAt, launchSpeedOf, step } from "./body";
import { shapeSolid, type Solid } from "./solid";
import { AXES } from "./vectors";

const EAST = vec.create(1, 0, 0);
const abilitiesOf = (power: number, walkSpeed = 16) => ({
	gravity: 196.2,
	walkSpeed,
	jumpSpeed: launchSpeedOf(196.2, true, power, 0),
});

/** From one x to another, and from one height to another. */
function block([west, east]: number[], [bottom, top]: number[], isTruss = false, [north, south] = [-10, 10]): Solid {
	const [low, high] = [vec.create(west, bottom, north), vec.create(east, top, south)];
	const pose = { centre: low.add(high).div(2), axes: [AXES[0], AXES[1], AXES[2]] as const };
	return shapeSolid({}, "Block", pose, high.sub(low).div(2), isTruss);
}

const RUNWAY = block([-100, 0], [-5, 0]);

/** Runs east, and jumps once where `jumpsAt` first says so. It gives the body in each frame. */
function run(solids: Solid[], jumpsAt: (body: Body) => boolean, seconds = 2, from = -8, abilities = abilitiesOf(50)) {
	const body = { ...bodyAt(vec.create(from, 0, 0), EAST), floor: RUNWAY };
	const frames: Body[] = [];
	let hasJumped = false;
	for (const _ of $range(1, seconds / FRAME_SECONDS)) {
		const jump: boolean = !hasJumped && jumpsAt(body);
		hasJumped ||= jump;
		step(body, { move: EAST, jump }, abilities, [RUNWAY, ...solids]);
		frames.push({ ...body });
	}
	return frames;
}

const never = () => false;
const highest = (frames: Body[]) => math.max(...frames.map(({ feet }) => feet.y));
const getsOnto = (goal: Solid, frames: Body[]) => frames.some(({ floor }) => floor === goal);
/** Its start is chosen so that it is just there in one frame. */
const jumpingAt = (x: number, solids: Solid[]) =>
	run(solids, ({ feet }) => feet.x >= x - 0.01, 2.5, x - run([], never, 0.5, -50).pop()!.feet.x - 50);

export = () => {
	it("JumpPower 50 rises 7.1 to 7.3 studs, flies 0.54 s and carries 8.3 to 8.8 (R, P, F); 55.7 rises 9 (P)", () => {
		const frames = run([], ({ feet }) => feet.x > -45, 2, -50);
		const flight = frames.filter(({ floor }) => !floor);
		expectBetween(highest(frames), 7.09, 7.3);
		expectBetween(flight.size() * FRAME_SECONDS, 0.53, 0.556);
		expectBetween(flight.size() * FRAME_SECONDS * 16, 8.3, 8.8);
		expectBetween(highest(run([], () => true, 1, -50, abilitiesOf(55.7))), 8.9, 9.05);
	});

	it("from rest it does 12.3 to 14.4 studs a second after one frame, and 20 after two (R)", () => {
		const [first, second] = run([], never, 0.1, -50, abilitiesOf(50, 20));
		expectBetween(first.velocity.x, 12.3, 14.4);
		expectBetween(second.velocity.x, 19.8, 20.01);
	});

	it("in the air it gains 143 studs a second, each second (R)", () => {
		const body = bodyAt(vec.create(0, 100, 0));
		for (const _ of $range(1, 6)) step(body, { move: EAST, jump: false }, abilitiesOf(50), []);
		expect(body.velocity.x).to.be.near(14.3, 0.01);
	});

	it("it can jump for 0.11 to 0.137 s after walking off an edge, from where it has fallen to (R)", () => {
		function jumpingLate(seconds: number): number {
			let fallen = 0;
			return highest(run([], ({ floor }) => !floor && ++fallen * FRAME_SECONDS >= seconds - 0.001));
		}
		expectBetween(jumpingLate(7 / 60), 5.5, 6.2);
		expect(jumpingLate(9 / 60)).to.equal(0);
	});

	it("it has no second jump in the air", () => {
		const body = { ...bodyAt(vec.create(-50, 0, 0)), floor: RUNWAY };
		let top = 0;
		for (const _ of $range(1, 120)) {
			step(body, { move: vec.zero, jump: true }, abilitiesOf(50), [RUNWAY]);
			top = math.max(top, body.feet.y);
		}
		expectBetween(top, 7.1, 7.3);
	});

	it("its legs lift it onto a ledge by the 1.79 studs that were recorded, so it gets about 9 studs up (R)", () => {
		const getsUp = (height: number) => {
			const ledge = block([0, 20], [-5, height]);
			return getsOnto(
				ledge,
				run([ledge], ({ feet }) => feet.x > -3),
			);
		};
		expectSame([7, 7.09 + 1.79, 9.5].map(getsUp), [true, true, false]);
	});

	it("it overhangs an edge by 0.4 studs forwards, and by 0.8 sideways (W, I)", () => {
		function stands(x: number, facing: Vec): boolean {
			const body = bodyAt(vec.create(x, 0, 0), facing);
			step(body, { move: vec.zero, jump: false }, abilitiesOf(50), [RUNWAY]);
			return body.floor !== undefined;
		}
		expectSame(
			[stands(0.39, EAST), stands(0.41, EAST), stands(0.79, AXES[2]), stands(0.81, AXES[2])],
			[true, false, true, false],
		);
	});

	it("it walks up a step of 2 studs, and stops half a stud from a higher one (F, and the root's size)", () => {
		const endBefore = (height: number) => run([block([-4, 50], [-5, height])], never).pop()!.feet;
		expect(endBefore(2).y).to.equal(2);
		expect(endBefore(2.2).x).to.be.near(-4.5, 0.02);
	});

	it("it passes under a roof of 5.2 and not of 3.4, and needs 12.2 of headroom for a free jump (P)", () => {
		const passes = (roof: number) => run([block([-40, -38], [roof, 20])], never, 2, -50).pop()!.feet.x > -30;
		expectSame([6, 5.2, 3.4].map(passes), [true, true, false]);
		const risesUnder = (roof: number) => highest(run([block([-100, 0], [roof, 20])], () => true, 1, -50));
		expectBetween(risesUnder(12.2), 7.1, 7.3);
		expect(risesUnder(10)).to.be.near(5, 0.01);
	});

	it("it fits through a gap of 2 studs, and not of 1.8, facing forwards (the root's size)", () => {
		const fits = (gap: number) => {
			const sides = [
				block([-40, -38], [0, 20], false, [-10, -gap / 2]),
				block([-40, -38], [0, 20], false, [gap / 2, 10]),
			];
			return run(sides, never, 2, -50).pop()!.feet.x > -30;
		};
		expectSame([2.05, 1.8].map(fits), [true, false]);
	});

	it("it climbs at 70% of its speed (R), up a truss or up rungs that are at most 2.45 studs apart (I)", () => {
		const wall = block([0, 20], [-5, 20]);
		const rungs = (every: number, depth = 1) =>
			table
				.create((20).idiv(every), 0)
				.map((_, index) => block([-depth, 0], [(index + 1) * every - 0.5, (index + 1) * every]));
		const ladders = [[block([-2, 0], [0, 20], true)], rungs(1.5), rungs(1.5, 0.5), rungs(2.5), rungs(4), []];
		expectSame(
			ladders.map((ladder) => highest(run([wall, ...ladder], never, 4)) > 18),
			[true, true, true, true, false, false],
		);
		expect(run([wall, ...rungs(1.5)], never, 1.5).pop()!.velocity.y).to.be.near(11.2, 0.01);
	});

	it("a wall of flush bricks is no ladder", () => {
		const bricks = table.create(20, 0).map((_, index) => block([0, 4], [index, index + 1]));
		expect(highest(run(bricks, never, 3))).to.equal(0);
	});

	it("however fast it runs, it goes through no thin wall", () => {
		const { feet } = run([block([-20, -19.95], [0, 20])], never, 2, -90, abilitiesOf(50, 200)).pop()!;
		expect(feet.x).to.be.near(-20.5, 0.02);
	});

	describe("P's trials of a gap with a landing 1 stud up", () => {
		function makes(gap: number, hasLip: boolean, takeOff = 0): boolean {
			const plate = block([gap, gap + 30], [0, 1]);
			return getsOnto(plate, jumpingAt(takeOff, [plate, block([gap + (hasLip ? 1 : 0), gap + 30], [-30, 0])]));
		}
		it("10.5 with a lip is made from the edge, and not from half a stud earlier", () =>
			expectSame([makes(10.5, true), makes(10.5, true, -0.5)], [true, false]));
		it("10.5 against a flush wall fails", () => expect(makes(10.5, false)).to.equal(false));
		it("11 with a lip fails", () => expect(makes(11, true)).to.equal(false));
	});
};
