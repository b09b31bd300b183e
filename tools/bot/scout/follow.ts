// Turns the scout's trail into moves, each of which is played out in the forecast.
import { nearestPoint } from "tools/physics/distance";
import { flat, withHeight } from "tools/physics/vectors";
import type { Moment } from "../forecast";
import type { Move } from "../move";
import type { Piece } from "../piece";
import { endOf, type Step } from "../planner";
import { Rehearsal } from "../rehearsal";
import type { Spot, Spots } from "../spots";
import type { Terrain } from "../terrain";
import type { Mark } from ".";

/** How many marks ahead it tries to get with one move. */
const STRIDES = [24, 12, 6, 3, 2, 1];
/** It aims this many marks past the edge that the scout landed on. */
const PAST_EDGE = [2, 0];
/** A flight that strays this far from a straight line goes round something. */
const BEND_STUDS = 0.7;
/** How much wider than the scout it tries to go round. */
const BERTHS = [0.6, 1.2, 0.1, 1.8];
/** How many of the next pieces it asks the planner for, where its own moves fail. */
const ASKS = 3;

/** Where the trail could not be followed. */
export interface Hitch {
	readonly from: Piece;
	readonly to: Piece;
}

type Plan = (start: Moment, goal: Piece) => Step[] | undefined;

/** The corners of a flight, as few as keep near to it. */
function bendsIn(points: ReadonlyArray<Vec>, first = 0, last = points.size() - 1): Vec[] {
	const way = points[last].sub(points[first]);
	let [furthest, most] = [first, BEND_STUDS];
	for (const index of $range(first + 1, last - 1)) {
		const offset = points[index].sub(points[first]);
		const share = math.clamp(vec.dot(offset, way) / math.max(vec.dot(way, way), 1e-6), 0, 1);
		const studs = vec.magnitude(offset.sub(way.mul(share)));
		if (studs > most) [furthest, most] = [index, studs];
	}
	if (furthest === first) return [];
	return [...bendsIn(points, first, furthest), points[furthest], ...bendsIn(points, furthest, last)];
}

export class Follower {
	hitch?: Hitch;

	private readonly rehearsal: Rehearsal;
	private readonly goals: ReadonlySet<Piece>;
	private readonly steps: Step[] = [];
	/** For each mark, the spot where a body can stand there. After the last come those on the goals. */
	private readonly stops = new Map<number, Spot>();

	constructor(
		terrain: Terrain,
		spots: Spots,
		private readonly trail: ReadonlyArray<Mark>,
		goals: ReadonlyArray<Piece>,
		private readonly plan: Plan,
		private moment: Moment,
	) {
		this.rehearsal = new Rehearsal(terrain);
		this.goals = new Set(goals);
		trail.forEach(({ perch, room }, index) => {
			if (!perch?.piece || perch.isLadder || perch.piece.at) return;
			const onIt = nearestPoint(perch.piece.still, withHeight(room.column.centre, perch.y));
			const spot = spots.under(withHeight(onIt, perch.y), 0);
			if (spot?.isSafe && math.abs(spot.home.y - perch.y) < 1) this.stops.set(index, spot);
		});
		const { room, perch, apex } = trail[trail.size() - 1];
		const studsTo = ({ home }: Spot): number =>
			vec.magnitude(home.sub(withHeight(room.column.centre, perch?.y ?? apex)));
		const aims = spots.aimsAt(goals, moment.frame);
		if (aims.isEmpty()) return;
		this.stops.set(
			trail.size(),
			aims.reduce((best, aim) => (studsTo(aim) < studsTo(best) ? aim : best)),
		);
	}

	/** Missing if there was a hitch. */
	route(): Step[] | undefined {
		for (let at = 0; !this.moment.touchedGoal;) {
			const onward = at < this.trail.size() ? (this.moveOn(at) ?? this.planOn(at)) : undefined;
			if (onward === undefined) return undefined;
			at = onward;
		}
		return this.steps;
	}

	private nextStop(after: number): number | undefined {
		for (const index of $range(after + 1, this.trail.size())) if (this.stops.has(index)) return index;
	}

	/** Gives the mark that it has got to. */
	private moveOn(at: number): number | undefined {
		let edge = at;
		while (this.stops.has(edge + 1) && edge - at < STRIDES[0]) edge++;
		const walks = new Set<number>();
		for (const stride of STRIDES) {
			const to = math.min(at + stride, edge);
			if (to === at || walks.has(to)) continue;
			walks.add(to);
			if (this.tries({ target: this.stops.get(to)!, jump: "whenNeeded" })) return to;
		}

		const landing = this.nextStop(at);
		if (landing === undefined) return undefined;
		for (const past of PAST_EDGE) {
			const target = this.stops.get(landing + past);
			if (target && this.waysTo(target, at, landing).some((move) => this.tries(move))) return landing + past;
		}
	}

	private waysTo(target: Spot, from: number, to: number): Move[] {
		const marks = this.trail.filter((_, index) => index >= from && index <= to);
		const climbsRungs = marks.some(({ perch }) => perch?.isLadder === true);
		const points = marks.map(({ room }) => room.column.centre);
		// The trail ends where it first touches the goal, which may be in mid-air beside a wall.
		if (to === this.trail.size()) points.push(flat(target.home));
		const middle = points[0].add(points[points.size() - 1]).div(2);
		const bends = bendsIn(points);
		const ladder = marks.find(({ perch }) => perch?.isLadder === true)?.perch?.piece;
		const moves: Move[] = [];
		for (const jump of ["whenNeeded", "atOnce", "never"] as const) {
			moves.push({ target, jump, climbsRungs });
			if (ladder) moves.push({ target, jump, climbsRungs, ladder });
			for (const berth of bends.isEmpty() ? [] : BERTHS) {
				const around = bends.map((bend) => bend.add(vec.normalize(bend.sub(middle)).mul(berth)));
				moves.push({ target, jump, climbsRungs, around });
			}
		}
		return moves;
	}

	private tries(move: Move): boolean {
		const after = this.rehearsal.play(this.moment, move, this.goals);
		if (!after) return false;
		this.steps.push({ move, end: after });
		this.moment = after;
		return true;
	}

	/** What moves, launches or needs waiting for is left to the planner. */
	private planOn(at: number): number | undefined {
		const here = this.stops.get(at)?.piece ?? this.trail[at].perch?.piece;
		const asked = new Set(here ? [here] : []);
		for (let index = this.nextStop(at); index !== undefined && asked.size() <= ASKS; index = this.nextStop(index!)) {
			const { piece } = this.stops.get(index)!;
			if (asked.has(piece)) continue;
			asked.add(piece);
			const steps = this.plan(this.moment, piece);
			if (!steps) continue;
			for (const step of steps) this.steps.push(step);
			this.moment = this.goals.has(piece) ? steps[steps.size() - 1].end : endOf(steps);
			return index;
		}
		const ahead = this.trail.find(
			({ perch }, index) => index > at && perch?.piece !== undefined && perch.piece !== here,
		);
		const to = ahead?.perch?.piece ?? this.stops.get(this.trail.size())?.piece;
		if (here && to) this.hitch = { from: here, to };
	}
}
