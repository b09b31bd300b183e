import { breath } from "tools/util/breath";
import { Heap } from "tools/util/heap";
import { distanceToBounds, nearestInBounds } from "tools/physics/distance";
import type { Piece } from "./piece";
import type { Reach, TakeOff } from "./reach";

/** In pairs of pieces looked at. It is enough for all but a dense map. */
const FIRST_WORK = 6_000;
/** Past the shortest way, it looks at those that are this much longer, as the shortest may have a wall in it. */
const DETOUR = { share: 1.3, studs: 25 };
const GREED = 1.3;

/** The way from a piece to the goal: get to `next`, and from there it is `studs` further. */
interface Signpost {
	readonly next: Vec;
	readonly studs: number;
}

function lengthFrom(point: Vec, signpost: Signpost): number {
	return vec.magnitude(signpost.next.sub(point)) + signpost.studs;
}

/**
 * The ways to one goal that `Reach` allows, found backwards from it and only as far as is asked. It tells the planner
 * where to head, and what leads nowhere.
 */
export class Guide {
	readonly goals: ReadonlySet<Piece>;

	/** How many pairs of pieces it has looked at. */
	work = 0;

	private readonly signposts = new Map<Piece, Signpost>();
	/** Where the way leaves each piece, and how long it is from there. */
	private readonly exits = new Map<Piece, Signpost>();
	private readonly done = new Set<Piece>();
	private readonly open = new Heap<Piece>();

	constructor(
		private readonly reach: Reach,
		readonly pieces: ReadonlyArray<Piece>,
		private readonly origin: Vec,
	) {
		this.goals = new Set(pieces);
		for (const goal of pieces) {
			const signpost = { next: goal.still.centre, studs: 0 };
			this.signposts.set(goal, signpost);
			this.exits.set(goal, signpost);
			this.open.push(0, goal);
		}
	}

	/** Whether no series of jumps leads from any of these to the goal. Of the two sides of a gap, the smaller one proves it. */
	rulesOut(starts: ReadonlyArray<TakeOff>, maxWork: number): boolean {
		if (this.extendTo(starts, FIRST_WORK)) return false;
		if (this.isComplete() || this.spreadFrom(starts, maxWork).isShutIn) return true;
		return !this.extendTo(starts, maxWork) && this.isComplete();
	}

	/** About how far it is to the goal from a point of a piece. Missing if there is no way. */
	studsLeft(piece: Piece | undefined, point: Vec): number | undefined {
		const signpost = piece && this.signposts.get(piece);
		if (signpost) return lengthFrom(point, signpost);
		if (piece && this.isComplete()) return undefined;
		return this.straightFrom(point) + (piece ? this.open.lowest() : 0);
	}

	/** Whether it lies on one of the shorter ways to the goal that have been found. */
	isOnTheWay(piece: Piece): boolean {
		return this.done.has(piece);
	}

	/** The least that `studsLeft` gives anywhere on a piece. */
	leastLeft(piece: Piece, near: Vec): number | undefined {
		const signpost = this.signposts.get(piece);
		return this.studsLeft(piece, nearestInBounds(piece.bounds, signpost?.next ?? near));
	}

	/** What a body might get to from there, heading for the goal, and whether that is all and holds no goal. */
	spreadFrom(starts: ReadonlyArray<TakeOff>, maxWork = FIRST_WORK): { reached: Set<Piece>; isShutIn: boolean } {
		const { reach, goals } = this;
		const [reached, open, limit] = [new Set<Piece>(), new Heap<TakeOff>(), this.work + maxWork];
		for (const start of starts) open.push(distanceToBounds(start, this.pieces[0].still.centre), start);
		while (open.lowest() < math.huge && this.work < limit) {
			breath.take();
			const from = open.pop()!;
			const near = reach.around(from);
			this.work += near.size() + 1;
			for (const piece of near) {
				if (reached.has(piece) || !reach.mayJump(from, piece, goals.has(piece))) continue;
				if (goals.has(piece)) return { reached, isShutIn: false };
				const onward = reach.takeOffFrom(piece);
				if (!onward) continue;
				reached.add(piece);
				open.push(distanceToBounds(onward, this.pieces[0].still.centre), onward);
			}
		}
		return { reached, isShutIn: open.lowest() === math.huge };
	}

	private isComplete(): boolean {
		return this.open.lowest() === math.huge;
	}

	private straightFrom(point: Vec): number {
		let studs = math.huge;
		for (const { still } of this.pieces) studs = math.min(studs, vec.magnitude(still.centre.sub(point)));
		return studs;
	}

	/** Says whether it has found a way from there. */
	private extendTo(starts: ReadonlyArray<TakeOff>, maxWork: number): boolean {
		const { reach, open, goals, done } = this;
		const leadsOn = (piece: Piece): boolean => starts.some((start) => reach.mayJump(start, piece, goals.has(piece)));
		if ([...done].some(leadsOn)) return true;
		let [limit, furthest] = [this.work + maxWork, math.huge];
		while (open.lowest() < furthest && this.work < limit) {
			const [length, piece] = [open.lowest(), open.pop()!];
			if (done.has(piece)) continue;
			breath.take();
			done.add(piece);
			if (furthest === math.huge && leadsOn(piece)) {
				furthest = (length + this.exits.get(piece)!.studs / 4) * DETOUR.share + DETOUR.studs;
				limit = this.work + FIRST_WORK;
			}
			const sources = reach.before(piece, goals.has(piece));
			for (const source of sources) if (!done.has(source)) this.link(source, piece);
			this.work += sources.size() * 2 + 1;
		}
		return furthest < math.huge;
	}

	private link(source: Piece, to: Piece): void {
		const [onward, from] = [this.exits.get(to)!, this.reach.takeOffFrom(source)!];
		const landing = nearestInBounds(to.bounds, nearestInBounds(from, onward.next));
		const afterLanding = { next: landing, studs: lengthFrom(landing, onward) };
		const edge = nearestInBounds(from, landing);
		// A teleporter is entered at one place, and left at another.
		const exit = { next: source.teleportsTo ? source.still.centre : edge, studs: lengthFrom(edge, afterLanding) };
		const known = this.exits.get(source);
		if (known && lengthFrom(source.still.centre, known) <= lengthFrom(source.still.centre, exit)) return;
		this.exits.set(source, exit);
		this.signposts.set(source, source.teleportsTo ? exit : afterLanding);
		this.open.push(exit.studs + GREED * distanceToBounds(source.bounds, this.origin), source);
	}
}
