import { breath } from "tools/util/breath";
import { FRAME_SECONDS } from "tools/util/clock";
import { Heap } from "tools/util/heap";
import { gapBetweenBounds } from "tools/physics/distance";
import { flat } from "tools/physics/vectors";
import type { Miss, Moment } from "./forecast";
import type { Guide } from "./guide";
import type { Move } from "./move";
import type { Piece } from "./piece";
import { Rehearsal } from "./rehearsal";
import { positionOf, type Spot, type Spots } from "./spots";
import { isWithinJump, strainOf, type Target, targetsFrom } from "./targets";
import type { Terrain } from "./terrain";

/** How strongly the search favours what lies near the goal over what is quick. */
const GREED = 3;

const WAIT_FRAMES = 15;
const MAX_WAIT_FRAMES = 15 * 60;
const TIME_SLOT_FRAMES = 15;
/** The ways to jump, the usual one first. */
const JUMPS = ["whenNeeded", "never", "atOnce"] as const;
/** Each failure to get to a spot puts the next try off by this many seconds, and so many end the trying. */
const FAILURE_SECONDS = 0.6;
const MAX_FAILURES = 18;
/** A player takes the easy way, so a jump of more than this share of the longest is put off. */
const STRAIN = { from: 0.4, seconds: 10 };
const SAME_START_STUDS = 1;
/** What a look at one piece or spot, and a solid in a frame, cost in work. A frame itself costs 1. */
const WORK = { look: 0.25, solid: 0.1 };

export interface Step {
	readonly move: Move;
	/** Where the forecast has the body when the move is done. */
	readonly end: Moment;
}

/** A part of the way, which ends on a safe spot. */
export interface Headway {
	readonly steps: Step[];
	readonly studsLeft: number;
}

interface Stop {
	readonly moment: Moment;
	readonly spot?: Spot;
	readonly waitedFrames: number;
	readonly from?: Offer;
}

interface Offer {
	readonly stop: Stop;
	readonly move: Move;
	/** In seconds, by which a long jump is put off. */
	readonly strain?: number;
}

/** The ways to a safe spot that have not been tried. Only one at a time is in the queue. */
interface Approaches {
	readonly waiting: Offer[];
	isQueued: boolean;
	failures: number;
}

/** Where the next search begins. */
export function endOf(route: ReadonlyArray<Step>): Moment {
	return { ...route[route.size() - 1].end, touchedGoal: undefined };
}

function routeTo(last: Stop): Step[] {
	const backwards: Step[] = [];
	for (let stop = last; stop.from; stop = stop.from.stop) backwards.push({ move: stop.from.move, end: stop.moment });
	return backwards.map((_, index) => backwards[backwards.size() - 1 - index]);
}

function beginsAt({ from }: Miss, { body }: Moment): boolean {
	return from === undefined || vec.magnitude(from.sub(body.feet)) < SAME_START_STUDS;
}

/** Two visits to a safe spot are the same unless one is faster. Elsewhere the time matters too. */
function slotOf({ isSafe }: Spot, { frame, boost, jumpBoost }: Moment): number {
	const isBoosted = math.max(boost?.until ?? 0, jumpBoost?.until ?? 0) > frame;
	return isSafe ? (isBoosted ? -1 : -2) : frame.idiv(TIME_SLOT_FRAMES);
}

/** One A* search over spots. A move is played out in the forecast only when its turn comes, and most never get one. */
export class Planner {
	/** On it, the body touches one of the goals. */
	route?: Step[];
	/** All that the body got to stand on. */
	readonly reached = new Set<Piece>();
	/** In frames of forecast, with the rest of the effort turned into those. */
	work = 0;

	private readonly open = new Heap<() => void>();
	private readonly visited = new Map<Spot, Set<number>>();
	private readonly approaches = [new Map<Spot, Approaches>(), new Map<Spot, Approaches>()];
	private readonly rehearsal: Rehearsal;
	private readonly aims: Spot[];
	/** Of the safe stops, the one that the guide has nearest to the goal. */
	private best?: { readonly stop: Stop; readonly studsLeft: number };

	constructor(
		private readonly terrain: Terrain,
		private readonly spots: Spots,
		private readonly guide: Guide,
		private readonly start: Moment,
	) {
		this.rehearsal = new Rehearsal(terrain);
		this.aims = spots.aimsAt(guide.pieces, start.frame);
		this.expand({ moment: start, spot: spots.under(start.body.feet, start.frame), waitedFrames: 0 });
	}

	/** Whether every move was tried in vain. */
	isExhausted(): boolean {
		return !this.route && this.open.lowest() === math.huge;
	}

	/** The best beginning of a route that it has found. */
	headway(): Headway | undefined {
		return this.best && { steps: routeTo(this.best.stop), studsLeft: this.best.studsLeft };
	}

	/** Goes on until it has a route, or has done this much work in all. */
	run(maxWork: number): Step[] | undefined {
		while (!this.route && this.work < maxWork && this.open.lowest() < math.huge) {
			breath.take();
			this.open.pop()!();
		}
		return this.route;
	}

	/** In seconds: those spent until `stop`, those of the next move, and a greedy guess at the rest. */
	private costOf({ moment }: Stop, studs: number, studsLeft: number): number {
		return (
			(moment.frame - this.start.frame) * FRAME_SECONDS + (studs + GREED * studsLeft) / this.terrain.abilities.walkSpeed
		);
	}

	private expand(stop: Stop): void {
		const { spot, moment } = stop;
		const { feet } = moment.body;
		if (spot) this.reached.add(spot.piece);
		const studsLeft = spot?.isSafe ? this.guide.studsLeft(spot.piece, feet) : undefined;
		if (studsLeft !== undefined && studsLeft < (this.best?.studsLeft ?? math.huge)) this.best = { stop, studsLeft };
		const { targets, meetsTiming } = targetsFrom(this.terrain, moment, spot?.piece);
		this.work += targets.size() * WORK.look * 2 + 5;
		const here = { low: feet, high: feet };
		for (const target of targets) {
			const isAimedAt = this.aims.some(({ piece }) => piece === target.piece);
			const left = isAimedAt ? 0 : this.guide.leastLeft(target.piece, feet);
			if (left === undefined) continue;
			const cost = this.costOf(stop, gapBetweenBounds(here, target.piece.bounds), left);
			this.open.push(cost, () => this.offerSpots(stop, target));
		}
		if (meetsTiming && spot && stop.waitedFrames < MAX_WAIT_FRAMES) {
			const move: Move = { target: spot, jump: "whenNeeded", waitFrames: WAIT_FRAMES };
			const cost = this.costOf(stop, 0, this.guide.studsLeft(spot.piece, feet) ?? 0);
			this.open.push(cost + WAIT_FRAMES * FRAME_SECONDS, () => this.attempt({ stop, move }));
		}
	}

	private offerSpots(stop: Stop, target: Target): void {
		const { piece, from, reach, via } = target;
		const { moment } = stop;
		this.work += 2;
		if (!isWithinJump(target, moment.frame)) return;
		if (moment.missed?.some((miss) => miss.via === via && miss.to === piece && beginsAt(miss, moment))) return;
		const share = strainOf(target, moment.frame);
		if (share > this.terrain.daring) return;
		const strain = math.max(0, share - STRAIN.from) * STRAIN.seconds;
		const spots = this.spots.on(piece, from, reach);
		for (const aim of this.aims) if (aim.piece === piece) spots.push(aim);
		this.work += spots.size() * WORK.look;
		for (const spot of spots) {
			if (spot === stop.spot || (spot.isSafe && this.wasAt(spot, moment))) continue;
			const position = positionOf(spot, moment.frame);
			if (vec.magnitude(flat(position.sub(from))) > reach || position.y <= this.terrain.fallenHeight) continue;
			const offer: Offer = { stop, move: { target: spot, jump: JUMPS[0], via }, strain };
			// Where it matters when one goes, no try speaks for another.
			if (!spot.isSafe || stop.spot?.isSafe === false || stop.waitedFrames > 0) this.queue(offer, 0);
			else this.approach(offer);
		}
	}

	private wasAt(spot: Spot, moment: Moment): boolean {
		return this.visited.get(spot)?.has(slotOf(spot, moment)) === true;
	}

	private queue(offer: Offer, delay: number, afterwards?: () => void): void {
		const { stop, move } = offer;
		const position = positionOf(move.target, stop.moment.frame);
		const left = this.aims.includes(move.target) ? 0 : (this.guide.studsLeft(move.target.piece, position) ?? 0);
		const cost = this.costOf(stop, vec.magnitude(flat(position.sub(stop.moment.body.feet))), left);
		this.work += WORK.look;
		this.open.push(cost + delay + (offer.strain ?? 0), () => {
			if (move.target.isSafe && this.wasAt(move.target, stop.moment)) return;
			const jump = this.spots.sampling.triesEveryJump ? JUMPS[JUMPS.indexOf(move.jump) + 1] : undefined;
			this.attempt(offer);
			if (move.target.isSafe && this.wasAt(move.target, stop.moment)) return;
			if (jump !== undefined) this.queue({ ...offer, move: { ...move, jump } }, delay + FAILURE_SECONDS, afterwards);
			else afterwards?.();
		});
	}

	/** Many stops may lead to one spot. When one of them has failed, the nearest of the rest is tried. */
	private approach(offer: Offer): void {
		const { target } = offer.move;
		const all = this.approaches[-1 - slotOf(target, offer.stop.moment)];
		const ways = all.get(target) ?? all.set(target, { waiting: [], isQueued: false, failures: 0 }).get(target)!;
		const tryNext = (): void => {
			const { waiting, failures } = ways;
			ways.isQueued = !waiting.isEmpty() && failures < MAX_FAILURES;
			if (!ways.isQueued) return;
			const position = positionOf(target, 0);
			const studs = waiting.map(({ stop }) => vec.magnitude(flat(stop.moment.body.feet.sub(position))));
			const nearest = studs.reduce((best, value, index) => (value < studs[best] ? index : best), 0);
			this.queue(waiting.unorderedRemove(nearest)!, failures * FAILURE_SECONDS, () => {
				ways.failures += 1;
				tryNext();
			});
		};
		ways.waiting.push(offer);
		if (!ways.isQueued) tryNext();
	}

	private attempt(from: Offer): void {
		const { target, waitFrames } = from.move;
		const moment = this.play(from.stop.moment, from.move);
		if (!moment) return;
		const spot = target.piece.teleportsTo ? this.spots.under(moment.body.feet, moment.frame) : target;
		const stop = {
			moment,
			spot,
			from,
			waitedFrames: waitFrames === undefined ? 0 : from.stop.waitedFrames + waitFrames,
		};
		if (moment.touchedGoal && (target.isSafe || this.guide.goals.has(target.piece))) {
			this.route = routeTo(stop);
		} else if (!this.wasAt(target, moment) || (waitFrames !== undefined && target.isSafe)) {
			this.visited.set(target, (this.visited.get(target) ?? new Set<number>()).add(slotOf(target, moment)));
			this.expand(stop);
		}
	}

	private play(start: Moment, move: Move): Moment | undefined {
		return this.rehearsal.play(start, move, this.guide.goals, (solids) => (this.work += 1 + solids * WORK.solid));
	}
}
