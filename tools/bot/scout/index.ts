// The scout spreads over all that a body could stand on or fly through, a stud at a time. It plays no move, and knows
// nothing of time. So it finds its way through mazes and round walls, and what it cannot get to is truly shut off.
import { breath } from "tools/util/breath";
import { Heap } from "tools/util/heap";
import { RUNG_STUDS } from "tools/physics/ladder";
import { withHeight } from "tools/physics/vectors";
import type { Moment } from "../forecast";
import type { Guide } from "../guide";
import type { Piece } from "../piece";
import type { Reach } from "../reach";
import type { Terrain } from "../terrain";
import { LegBounds } from "./bounds";
import { type Column, Columns, type Perch, type Room } from "./columns";
import type { Help, Skill } from "./skill";

/** In turn, so that each two neighbours have a diagonal between them. */
const WAYS = [
	[1, 0],
	[0, 1],
	[-1, 0],
	[0, -1],
];
/** A flight is no news where another has been that was nearly as high, and as early in its arc. */
const ALIKE = { studs: 0.2, seconds: 0.02 };
/** It heads for the goal, walks rather than jumps, and makes short jumps rather than long ones. */
const WEIGHT = { goal: 1.5, air: 2, longJump: 0.25 };

/** A body in one room: on a perch, from which it may jump, or in flight. */
export interface Mark {
	readonly room: Room;
	readonly perch?: Perch;
	/** The top of its arc, and how fast it is rising at the earliest time that it can be here. */
	readonly apex: number;
	readonly rising: number;
	readonly speed: number;
	readonly before?: Mark;
	readonly airStuds: number;
	readonly effort: number;
	isOutdone?: boolean;
}

export interface Scouting {
	/** "open": there may be a way. "shut": there is none. "unknown": it ran out of work. */
	readonly outcome: "open" | "shut" | "unknown";
	/** From the start to the goal, if it is open. */
	readonly trail: ReadonlyArray<Mark>;
	readonly reached: ReadonlySet<Piece>;
	/** The first of the skill's helps that the trail uses. */
	readonly help?: Help;
}

function trailTo(last: Mark): Mark[] {
	const backwards: Mark[] = [];
	for (let mark: Mark | undefined = last; mark; mark = mark.before) backwards.push(mark);
	return backwards.map((_, index) => backwards[backwards.size() - 1 - index]);
}

export class Scout {
	private readonly columns: Columns;
	private readonly bounds: LegBounds;
	private readonly open = new Heap<Mark>();
	private readonly marks = new Map<Room, Mark[]>();
	private readonly reached = new Set<Piece>();
	private readonly gravity: number;
	private readonly goal: Vec;
	private arrival?: Mark;

	constructor(
		private readonly terrain: Terrain,
		private readonly reach: Reach,
		guide: Guide,
		private readonly skill: Skill,
		start: Moment,
	) {
		this.columns = new Columns(terrain, skill, guide.goals, start.avoids ?? new Set());
		this.bounds = new LegBounds(terrain, guide, start.body.feet);
		this.gravity = terrain.abilities.gravity;
		this.goal = guide.pieces[0].still.centre;
		this.putDown(start.body.feet, undefined);
	}

	/** `mostMarks` is its budget. */
	run(mostMarks: number): Scouting {
		const { open, reached } = this;
		for (let count = 0; !this.arrival && open.lowest() < math.huge;) {
			const mark = open.pop()!;
			if (mark.isOutdone) continue;
			if (++count > mostMarks) return { outcome: "unknown", trail: [], reached };
			if (count % 8 === 0) breath.take();
			this.spread(mark);
		}
		if (!this.arrival) return { outcome: "shut", trail: [], reached };
		const trail = trailTo(this.arrival);
		return { outcome: "open", trail, reached, help: trail.mapFiltered(({ perch }) => perch?.help)[0] };
	}

	/** The highest that its feet can still be. */
	private topOf(apex: number, rising: number): number {
		return rising > 0 ? apex : apex - (rising * rising) / (2 * this.gravity);
	}

	/** At the start, or at the end of a teleport. The nearest column may be in a wall, so it tries those around it too. */
	private putDown(feet: Vec, before: Mark | undefined): void {
		const { east, south } = this.columns.nearest(feet);
		for (const [x, z] of [[0, 0], ...WAYS]) {
			const room = this.columns
				.at(east + x, south + z)
				.rooms.find(({ low, high }) => low < feet.y + 1 && high > feet.y - 1);
			const speed = this.terrain.abilities.walkSpeed * this.skill.speed;
			if (room)
				this.enter({ room, apex: feet.y, rising: 0, speed, before, airStuds: 0, effort: before?.effort ?? 0 }, before);
		}
	}

	private spread(mark: Mark): void {
		const { east, south } = mark.room.column;
		const entered = WAYS.map(([x, z]) => this.flyTo(mark, this.columns.at(east + x, south + z), 1));
		WAYS.forEach(([x, z], index) => {
			const other = (index + 1) % WAYS.size();
			const column = this.columns.at(east + x + WAYS[other][0], south + z + WAYS[other][1]);
			this.flyTo(mark, column, math.sqrt(2), (room) => {
				const leadsThere = (between: Room): boolean => between.high >= room.sill && between.sill <= room.high;
				const [first, second] = [entered[index].some(leadsThere), entered[other].some(leadsThere)];
				return this.skill.knowsTricks ? first || second : first && second;
			});
		});
	}

	/** Gives the rooms of that column that it can get into. */
	private flyTo(mark: Mark, column: Column, studs: number, isAllowed?: (room: Room) => boolean): Room[] {
		const { gravity } = this;
		const { speed } = mark;
		const later = mark.rising - (gravity * studs) / speed;
		// A body on a perch steps to the next column as it stands.
		const highest = math.min(mark.room.high, this.topOf(mark.apex, mark.perch ? mark.rising : later));
		const rooms = column.rooms.filter(
			(room) => room.sill <= highest && room.high >= mark.room.low - 0.01 && isAllowed?.(room) !== false,
		);
		for (const room of rooms) {
			let apex = mark.apex;
			// It must wait until it has risen over the sill, and a ceiling ends its rise.
			let rising = math.min(later, math.sqrt(2 * gravity * math.max(0, apex - room.sill)));
			const ceiling = math.min(room.high, mark.room.high);
			if (apex - (rising * rising) / (2 * gravity) > ceiling) {
				rising = math.min(rising, 0);
				apex = ceiling + (rising * rising) / (2 * gravity);
			}
			const effort = mark.effort + studs * (mark.perch ? 1 : WEIGHT.air);
			this.enter({ room, apex, rising, speed, before: mark, airStuds: mark.airStuds + studs, effort }, mark, highest);
		}
		return rooms;
	}

	/** It lands wherever it can, and flies on as well. */
	private enter(flight: Mark, before: Mark | undefined, highest = flight.apex): void {
		const { room } = flight;
		const top = math.min(room.high, math.max(highest, room.low));
		for (const perch of room.perches) if (perch.from <= top) this.land(room, perch, before, flight.effort);
		if (top >= (room.goalFrom ?? math.huge)) this.arrival ??= flight;
		const hasHope = top >= math.min(room.column.tile.lowest, this.goal.y) - this.skill.height - RUNG_STUDS;
		if (hasHope && this.topOf(flight.apex, flight.rising) >= room.low) this.keep(flight);
	}

	private land(room: Room, perch: Perch, before: Mark | undefined, effort: number): void {
		if (perch.isReached) return;
		perch.isReached = true;
		const { piece, y } = perch;
		if (!this.bounds.holds(room.column, y, piece)) return;
		if (piece) this.reached.add(piece);
		const { skill, gravity } = this;
		const takeOff = piece && this.reach.takeOffFrom(piece);
		const { walkSpeed, jumpSpeed } = takeOff ?? this.terrain.abilities;
		const launch = perch.isLadder && !skill.knowsTricks ? 0 : jumpSpeed * skill.launch;
		const mark: Mark = {
			room,
			perch,
			apex: y + (launch * launch) / (2 * gravity),
			rising: launch + gravity * skill.lateJumpSeconds,
			speed: walkSpeed * skill.speed + (takeOff?.carriedSpeed ?? 0),
			before,
			airStuds: 0,
			effort,
		};
		if (piece?.teleportsTo) this.putDown(piece.teleportsTo, mark);
		const top = math.min(room.high, mark.apex);
		if (perch.help?.carries === true || top >= (room.goalFrom ?? math.huge)) this.arrival ??= mark;
		this.keep(mark);
		for (const higher of room.perches) if (higher.from <= top) this.land(room, higher, mark, effort + 1);
	}

	/** Unless one that is there already can do all that it can. */
	private keep(mark: Mark): void {
		const { room, rising, speed, airStuds } = mark;
		const top = this.topOf(mark.apex, rising);
		const known = this.marks.get(room) ?? this.marks.set(room, []).get(room)!;
		const slack = this.gravity * ALIKE.seconds;
		for (const other of known) {
			const isAsHigh = this.topOf(other.apex, other.rising) >= top - ALIKE.studs;
			if (isAsHigh && other.rising >= rising - slack && other.speed >= speed && (other.perch || !mark.perch)) return;
		}
		for (let index = known.size() - 1; index >= 0; index--) {
			const other = known[index];
			if (other.perch || this.topOf(other.apex, other.rising) > top || other.rising > rising || other.speed > speed)
				continue;
			other.isOutdone = true;
			known.unorderedRemove(index);
		}
		known.push(mark);
		const height = mark.perch?.y ?? math.min(top, this.goal.y);
		const left = vec.magnitude(withHeight(room.column.centre, height).sub(this.goal));
		this.open.push(mark.effort + WEIGHT.goal * left + WEIGHT.longJump * airStuds ** 2, mark);
	}
}
