// How often a person would fail a leg. The sizes of their errors are our own estimates, so it only ranks stages.
import { advance, type Moment, Surroundings } from "tools/bot/forecast";
import type { Move } from "tools/bot/move";
import { pieceOf } from "tools/bot/piece";
import type { Step } from "tools/bot/planner";
import { Rehearsal } from "tools/bot/rehearsal";
import { type Model, Replay, type Slip } from "tools/bot/replay";
import type { Terrain } from "tools/bot/terrain";
import { FRAME_SECONDS } from "tools/util/clock";
import { Dice } from "tools/util/dice";
import { STAND_STILL } from "tools/physics/body";
import { boundsBetween } from "tools/physics/grid";
import { flat } from "tools/physics/vectors";
import { describeWay } from "./gap";
import { widened } from "./regions";

/** The usual size of each error. That of a landing grows with the length of the jump. */
interface Hand {
	readonly hesitationSeconds: number;
	readonly jumpSeconds: number;
	readonly degrees: number;
	readonly landingStuds: number;
	readonly landingShare: number;
}

const KEYBOARD: Hand = {
	hesitationSeconds: 0.06,
	jumpSeconds: 0.045,
	degrees: 2,
	landingStuds: 0.3,
	landingShare: 0.03,
};
const THUMB: Hand = { hesitationSeconds: 0.1, jumpSeconds: 0.075, degrees: 4, landingStuds: 0.45, landingShare: 0.05 };

const TRIES = 32;
const SEED = 1;
/** The rest of a move is a run-up. */
const LONGEST_JUMP_STUDS = 12;
/** What a player tries out, on the way to a habit. */
const TIMINGS = [-12, -8, -4, 0, 4, 8];
const AIMS = [vec.create(2, 0, 0), vec.create(-2, 0, 0), vec.create(0, 0, 2), vec.create(0, 0, -2)];
const WAITING = { frames: 8, mostFrames: 64 };
const USUAL_HABIT = { frames: -4, aim: vec.zero };

/** One error of each kind, in usual sizes. */
type Luck = readonly [hesitation: number, jump: number, turn: number, x: number, z: number];

const NO_LUCK: Luck = [0, 0, 0, 0, 0];
/** A move that a thumb makes with each of these is not tried any further. */
const BAD_LUCK: Luck[] = [
	[2, 2.2, 2, 2.2, 0.8],
	[0, -2.2, -2, -2.2, -0.8],
	[2, -2.2, 2, -0.8, 2.2],
	[0, 2.2, -2, 0.8, -2.2],
];

/** Every move meets the same tries, so that two alike are rated alike. Each error is spread evenly over a bell curve. */
function drawLucks(): Luck[] {
	const dice = new Dice(SEED);
	const shares = table.create(TRIES, 0).map((_, index) => (index + 0.5) / TRIES);
	// Tukey's close fit to the normal curve.
	const sizes = shares.map((share) => 4.91 * (share ** 0.14 - (1 - share) ** 0.14));
	const [hesitation, jump, turn, x, z] = NO_LUCK.map(() => dice.shuffle([...sizes]));
	return sizes.map((_, index) => [hesitation[index], jump[index], turn[index], x[index], z[index]]);
}

const LUCKS = drawLucks();

export interface Difficulty {
	/** The share of tries that fail, from 0 to 1. `overall` lies halfway between the other two. */
	readonly keyboard: number;
	readonly thumb: number;
	readonly overall: number;
	/** The move that fails most often, if any does, such as "from Workspace.Pad to Workspace.Beam". */
	readonly hardestJump?: string;
}

/** When a player means to jump, in frames after the bot, and where they mean to land, from the bot's spot. */
interface Habit {
	readonly frames: number;
	readonly aim: Vec;
}

function slipOf(hand: Hand, [hesitation, jump, turn, x, z]: Luck, { frames, aim }: Habit, studs: number): Slip {
	return {
		hesitationFrames: math.round((math.abs(hesitation) * hand.hesitationSeconds) / FRAME_SECONDS),
		lateFrames: frames + math.round((jump * hand.jumpSeconds) / FRAME_SECONDS),
		radians: math.rad(turn * hand.degrees),
		misjudged: aim.add(vec.create(x, 0, z).mul(hand.landingStuds + hand.landingShare * studs)),
	};
}

/** The bot cuts things fine. A player learns the middle of the times, and of the spots, that work. */
function habitFor(works: (habit: Habit) => boolean, { jumps, flies }: Model): Habit {
	const times = jumps.isEmpty() ? [0] : TIMINGS.filter((frames) => frames === 0 || works({ frames, aim: vec.zero }));
	const frames = math.round((times[0] + times[times.size() - 1]) / 2);
	const aims = flies ? AIMS.filter((aim) => works({ frames, aim })) : [];
	const habit = { frames, aim: aims.reduce((sum, aim) => sum.add(aim), vec.zero).div(2) };
	return works(habit) ? habit : { frames: 0, aim: vec.zero };
}

function meetsTiming({ timed }: Terrain, { body: from }: Moment, { body: to }: Moment): boolean {
	return !timed.within(widened(boundsBetween(from.feet, to.feet), vec.one.mul(LONGEST_JUMP_STUDS))).isEmpty();
}

/** On a safe spot a player may set off earlier or later. Elsewhere, as on a lift, they can only stay a little longer. */
function waited(terrain: Terrain, start: Moment, frames: number, isSafe: boolean): Moment | undefined {
	if (isSafe) return { ...start, frame: start.frame + frames };
	const [moment, surroundings] = [{ ...start, body: { ...start.body } }, new Surroundings(terrain)];
	for (const _ of $range(1, frames)) advance(terrain, moment, STAND_STILL, surroundings.of(moment), new Set());
	return frames >= 0 && moment.body.floor && moment.isDead !== true ? moment : undefined;
}

/** The bot sets off at any time that works. A person takes the middle of those times. */
function bestStart(terrain: Terrain, start: Moment, move: Move, isSafe: boolean): Moment | undefined {
	const rehearsal = new Rehearsal(terrain);
	function workingAfter(frames: number): Moment | undefined {
		const moment = waited(terrain, start, frames, isSafe);
		return moment && rehearsal.play(moment, move, new Set()) && moment;
	}
	function slack(way: number): number {
		let frames = 0;
		while (math.abs(frames) < WAITING.mostFrames && workingAfter(frames + way * WAITING.frames))
			frames += way * WAITING.frames;
		return frames;
	}
	const frames = (slack(-1) + slack(1)).idiv(2);
	return frames === 0 ? undefined : workingAfter(frames);
}

function failuresOf(terrain: Terrain, replay: Replay, start: Moment, { move, end: after }: Step): [number, number] {
	const model = replay.modelOf(terrain, start, move);
	const studs = math.min(LONGEST_JUMP_STUDS, vec.magnitude(flat(after.body.feet.sub(start.body.feet))));
	const survives = (hand: Hand, luck: Luck, habit: Habit): boolean =>
		replay.survives(start, move, model, slipOf(hand, luck, habit, studs));
	const isSafeWith = (habit: Habit): boolean => BAD_LUCK.every((luck) => survives(THUMB, luck, habit));
	if (isSafeWith(USUAL_HABIT)) return [0, 0];
	const habit = habitFor((tried) => survives(THUMB, NO_LUCK, tried), model);
	if (isSafeWith(habit)) return [0, 0];
	// What a thumb gets away with, the smaller errors of a keyboard do too.
	const ofThumb = LUCKS.filter((luck) => !survives(THUMB, luck, habit));
	const ofKeyboard = ofThumb.filter((luck) => !survives(KEYBOARD, luck, habit));
	return [ofKeyboard.size() / TRIES, ofThumb.size() / TRIES];
}

/** Replays each move of a route many times. A leg is made only if all of its moves are. */
export function rateRoute(terrain: Terrain, start: Moment, route: ReadonlyArray<Step>): Difficulty {
	const replay = new Replay(terrain);
	let [byKeyboard, byThumb, worst] = [1, 1, 0];
	let hardestJump: string | undefined;
	route.forEach((step, index) => {
		if (step.move.waitFrames !== undefined) return;
		const before = index === 0 ? start : route[index - 1].end;
		let [keyboard, thumb] = failuresOf(terrain, replay, before, step);
		const isSafe = index === 0 || route[index - 1].move.target.isSafe;
		const mayImprove = thumb > 0 && meetsTiming(terrain, before, step.end);
		const other = mayImprove ? bestStart(terrain, before, step.move, isSafe) : undefined;
		const ofOther = other && failuresOf(terrain, replay, other, step);
		if (ofOther && ofOther[1] < thumb) [keyboard, thumb] = ofOther;
		byKeyboard *= 1 - keyboard;
		byThumb *= 1 - thumb;
		if (keyboard + thumb <= worst || !before.body.floor) return;
		worst = keyboard + thumb;
		hardestJump = describeWay(terrain, pieceOf(before.body.floor), step.move.target.piece);
	});
	const rounded = (share: number): number => math.round(share * 100) / 100;
	return {
		keyboard: rounded(1 - byKeyboard),
		thumb: rounded(1 - byThumb),
		overall: rounded(1 - (byKeyboard + byThumb) / 2),
		hardestJump,
	};
}
