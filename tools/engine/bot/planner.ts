import { FRAME_SECONDS } from "../core/clock";
import { Heap } from "../core/heap";

import { middleOfTop } from "../physics/solid";
import { flat } from "../physics/vectors";
import { advance, type Moment, surroundings } from "./forecast";
import { type Move, Pilot } from "./move";
import type { Piece } from "./piece";
import { positionOf, type Sampling, type Spot, Spots } from "./spots";
import { targetsFrom } from "./targets";
import type { Terrain } from "./terrain";

/** How strongly the search favours what lies near the goal over what is quick. */
const GREED = 3;

const WAIT_FRAMES = 15;
const MAX_WAIT_FRAMES = 15 * 60;
const TIME_SLOT_FRAMES = 15;
/** What each way of jumping adds to a move's cost, so that the usual one is tried first. */
const JUMP_COSTS = [
	["whenNeeded", 0],
	["never", 0.8],
	["atOnce", 1.2],
] as const;

export interface Step {
	readonly move: Move;
	/** Where the forecast has the body when the move is done. */
	readonly end: Moment;
}

export interface Search {
	/** Missing if none was found. */
	readonly route?: Step[];
	/** Whether every move was tried. If not, a route may yet exist. */
	readonly isExhausted: boolean;
	/** All that the body got to stand on. */
	readonly reached: ReadonlySet<Piece>;
}

interface Stop {
	readonly moment: Moment;
	readonly spot?: Spot;
	readonly waitedFrames: number;
	readonly from?: { readonly stop: Stop; readonly move: Move };
}

function routeTo({ from, moment }: Stop): Step[] {
	return from ? [...routeTo(from.stop), { move: from.move, end: moment }] : [];
}

/** A* over spots. A move is played out in the forecast only when its turn comes, and most never get one. */
export class Planner {
	readonly spots: Spots;

	constructor(
		private readonly terrain: Terrain,
		private readonly sampling: Sampling,
	) {
		this.spots = new Spots(terrain, sampling);
	}

	/** A route on which the body touches one of `goals`, trying at most `maxMoves` moves. */
	search(start: Moment, goals: ReadonlyArray<Piece>, maxMoves: number): Search {
		const goalSet = new Set(goals);
		const aims = goals.mapFiltered(({ still }) => this.spots.under(middleOfTop(still), start.frame));
		const open = new Heap<{ stop: Stop; move: Move }>();
		const visited = new Map<Spot, Set<number>>();
		const reached = new Set<Piece>();
		const { walkSpeed } = this.terrain.abilities;

		function secondsLeft(point: Vec): number {
			let studs = math.huge;
			for (const { still } of goals) studs = math.min(studs, vec.magnitude(still.centre.sub(point)));
			return (GREED * studs) / walkSpeed;
		}

		const expand = (stop: Stop): void => {
			const { body, frame } = stop.moment;
			const spent = (frame - start.frame) * FRAME_SECONDS;
			if (stop.spot) reached.add(stop.spot.piece);
			const offer = (target: Spot, via?: Piece): void => {
				if (target === stop.spot || (target.isSafe && visited.get(target)?.has(slotOf(target, stop.moment)) === true))
					return;
				const position = target.piece.teleportsTo ?? positionOf(target, frame);
				const cost =
					spent + vec.magnitude(flat(positionOf(target, frame).sub(body.feet))) / walkSpeed + secondsLeft(position);
				for (const [jump, extra] of JUMP_COSTS) {
					if (jump === "whenNeeded" || this.sampling.triesEveryJump)
						open.push(cost + extra, { stop, move: { target, jump, via } });
				}
			};
			const { targets, meetsTiming } = targetsFrom(this.terrain, this.spots, stop.moment, stop.spot?.piece, aims);
			for (const { spot, via } of targets) offer(spot, via);
			if (meetsTiming && stop.spot && stop.waitedFrames < MAX_WAIT_FRAMES) {
				const move: Move = { target: stop.spot, jump: "whenNeeded", waitFrames: WAIT_FRAMES };
				open.push(spent + WAIT_FRAMES * FRAME_SECONDS + secondsLeft(body.feet), { stop, move });
			}
		};

		expand({ moment: start, spot: this.spots.under(start.body.feet, start.frame), waitedFrames: 0 });
		for (let tried = 0; open.lowest() < math.huge;) {
			if (tried >= maxMoves) return { isExhausted: false, reached };
			const from = open.pop()!;
			const { target, waitFrames } = from.move;
			const slots = visited.get(target) ?? visited.set(target, new Set()).get(target)!;
			if (waitFrames === undefined && target.isSafe && slots.has(slotOf(target, from.stop.moment))) continue;

			tried += 1;
			const moment = this.play(from.stop.moment, from.move, goalSet);
			if (!moment) continue;
			const spot = target.piece.teleportsTo ? this.spots.under(moment.body.feet, moment.frame) : target;
			const stop = {
				moment,
				spot,
				from,
				waitedFrames: waitFrames === undefined ? 0 : from.stop.waitedFrames + waitFrames,
			};
			if (moment.touchedGoal && (target.isSafe || goalSet.has(target.piece)))
				return { route: routeTo(stop), isExhausted: false, reached };
			if (slots.has(slotOf(target, moment)) && (waitFrames === undefined || !target.isSafe)) continue;
			slots.add(slotOf(target, moment));
			expand(stop);
		}
		return { isExhausted: true, reached };
	}

	private play(start: Moment, move: Move, goals: ReadonlySet<Piece>): Moment | undefined {
		const moment = { ...start, body: { ...start.body } };
		const pilot = new Pilot(this.terrain, move, moment);
		while (moment.isDead !== true) {
			const solids = surroundings(this.terrain, moment);
			const input = pilot.decide(moment, solids);
			if (typeIs(input, "string")) return input === "arrived" ? moment : undefined;
			advance(this.terrain, moment, input, solids, goals);
		}
	}
}

/** Two visits to a safe spot are the same unless one is faster. Elsewhere the time matters too. */
function slotOf({ isSafe }: Spot, { frame, boost }: Moment): number {
	return isSafe ? (boost && boost.until > frame ? -1 : -2) : frame.idiv(TIME_SLOT_FRAMES);
}
