import { LID_STUDS } from "shared/for-tools";
import { nearestPoint } from "tools/physics/distance";
import type { Bounds } from "tools/physics/grid";
import { RUNG_STUDS } from "tools/physics/ladder";
import { LEG_STUDS, NORTH, spanOver } from "tools/physics/outline";
import type { Solid } from "tools/physics/solid";
import { flat, withHeight } from "tools/physics/vectors";
import { bears, type Piece } from "../piece";
import type { Terrain } from "../terrain";
import type { Help, Skill } from "./skill";

/** Pieces are looked up once for a square of so many columns. */
const TILE = 8;
/** Columns lie a stud apart, and a little off the whole and half studs that makers build on. */
const OFF_GRID = 0.27;
const LADDER_REACH = 1.5;
const TOUCH_STUDS = 0.05;
const SEAM_STUDS = 0.3;
/** A fall is followed for as long as it is above something that lies this near. */
const LANDING_STUDS = 32;
const OPEN_GROUND_STUDS = 100;

/** Where a body can get a hold. It needs its feet at `from`, and then has them at `y`. */
export interface Perch {
	readonly piece?: Piece;
	readonly help?: Help;
	readonly from: number;
	readonly y: number;
	readonly isLadder?: boolean;
	isReached?: boolean;
}

/** The free heights of a column, for the feet. */
export interface Room {
	readonly column: Column;
	readonly low: number;
	readonly high: number;
	/** The lowest that a body can come in at. Its legs lift it onto a floor, but not over a hazard. */
	readonly sill: number;
	readonly perches: Perch[];
	/** From this height on, a body here counts as having got to the goal. */
	goalFrom?: number;
}

export interface Tile {
	readonly pieces: ReadonlyArray<Piece>;
	readonly helps: ReadonlyArray<Help>;
	/** Of all that lies near. */
	readonly lowest: number;
	/** Whether nothing lies near but a vast floor. */
	readonly isOpenGround: boolean;
}

export interface Column {
	readonly east: number;
	readonly south: number;
	readonly centre: Vec;
	readonly tile: Tile;
	readonly rooms: Room[];
}

interface Block {
	readonly low: number;
	readonly high: number;
	readonly sill: number;
}

function isOver({ low, high }: Bounds, { x, z }: Vec, margin: number): boolean {
	return x > low.x - margin && x < high.x + margin && z > low.z - margin && z < high.z + margin;
}

function spanAt(solid: Solid, centre: Vec, margin: number): LuaTuple<[low: number, high: number]> {
	return spanOver(solid, centre, NORTH, margin, margin);
}

/** What a solid must be widened by, so that no step of one stud can pass through it. */
function thickening({ half, axes }: Solid): number {
	const across = [half.x, half.y, half.z].filter((_, index) => math.abs(axes[index].y) < 0.9);
	return math.max(1e-3, 0.5 - math.min(...across));
}

/** It is not always there, or not always in one place. So it never counts as in the way. */
function isFleeting({ isTimed, isOneWay, gate, fadesAfterFrames }: Piece): boolean {
	return isTimed || (isOneWay ?? gate ?? fadesAfterFrames) !== undefined;
}

function roomsBetween(column: Column, blocks: Block[], bottom: number): void {
	let [low, sill] = [bottom, bottom];
	for (const block of [...blocks.sort((a, b) => a.low < b.low), { low: math.huge, high: math.huge, sill: 0 }]) {
		if (block.low >= low - 0.01) column.rooms.push({ column, low, sill, high: math.max(low, block.low), perches: [] });
		low = math.max(low, block.high);
		sill = math.max(sill, block.sill);
	}
}

/** The place as upright columns of free room, worked out only where the scout comes. Time plays no part in it. */
export class Columns {
	private readonly columns = new Map<number, Column>();
	private readonly tiles = new Map<number, Tile>();

	constructor(
		private readonly terrain: Terrain,
		private readonly skill: Skill,
		private readonly goals: ReadonlySet<Piece>,
		private readonly avoids: ReadonlySet<Piece>,
	) {}

	nearest({ x, z }: Vec): Column {
		return this.at(math.round(x - OFF_GRID), math.round(z - OFF_GRID));
	}

	at(east: number, south: number): Column {
		const key = east * 4_000_037 + south;
		return this.columns.get(key) ?? this.columns.set(key, this.build(east, south)).get(key)!;
	}

	private tileOf(east: number, south: number): Tile {
		const key = east * 4_000_037 + south;
		if (this.tiles.has(key)) return this.tiles.get(key)!;
		const around = (margin: number): Bounds => ({
			low: vec.create(east * TILE - margin, -math.huge, south * TILE - margin),
			high: vec.create((east + 1) * TILE + margin, math.huge, (south + 1) * TILE + margin),
		});
		const near = this.terrain.grid.within(around(LANDING_STUDS));
		const helps = this.skill.helps?.within(around(LADDER_REACH)) ?? [];
		const isVast = ({ bounds }: Piece): boolean =>
			math.min(bounds.high.x - bounds.low.x, bounds.high.z - bounds.low.z) > OPEN_GROUND_STUDS;
		const lowestOfHelps = helps.reduce((lowest, { low }) => math.min(lowest, low.y), math.huge);
		const tile = {
			pieces: this.terrain.grid.within(around(LADDER_REACH + 1)),
			helps,
			lowest: near.reduce(
				(lowest, piece) => (piece.isDeadly && !piece.isTimed ? lowest : math.min(lowest, piece.bounds.low.y)),
				lowestOfHelps,
			),
			isOpenGround: near.every(isVast),
		};
		return this.tiles.set(key, tile).get(key)!;
	}

	private build(east: number, south: number): Column {
		const tile = this.tileOf(east.idiv(TILE), south.idiv(TILE));
		const centre = vec.create(east + OFF_GRID, 0, south + OFF_GRID);
		const column: Column = { east, south, centre, tile, rooms: [] };
		const pieces = tile.pieces.filter(({ bounds }) => isOver(bounds, centre, LADDER_REACH));
		const blocks = pieces.mapFiltered((piece) => this.blockOf(piece, centre));
		roomsBetween(column, blocks, this.terrain.fallenHeight);

		const perches = [
			...pieces.mapFiltered((piece) => this.perchOn(piece, centre, pieces)),
			...this.rungsAt(pieces, centre),
		];
		for (const help of tile.helps) {
			if (isOver(help, centre, this.skill.footReach))
				perches.push({ help, from: help.low.y - this.skill.height, y: help.high.y });
		}
		for (const perch of perches) this.put(perch, column);
		for (const goal of pieces) if (this.goals.has(goal)) this.markGoal(goal, column);
		return column;
	}

	/** A floor lies in one room. A ladder, or the sweep of a lift, may reach through several. */
	private put(perch: Perch, { rooms }: Column): void {
		const isTall = perch.y - perch.from > LEG_STUDS + RUNG_STUDS * 2 || perch.isLadder === true;
		for (const room of rooms) {
			if (perch.y < room.low - 0.01 || (isTall ? perch.from : perch.y) > room.high + 0.01) continue;
			room.perches.push(isTall ? { ...perch, y: math.min(perch.y, room.high) } : perch);
		}
	}

	private markGoal(goal: Piece, { centre, rooms }: Column): void {
		const [low, high] = spanAt(goal.still, centre, math.max(thickening(goal.still), this.skill.knowsTricks ? 1 : 0));
		const [from, to] = [low - this.skill.height, high + (goal.isPad ? LID_STUDS : TOUCH_STUDS)];
		for (const room of low < high ? rooms : []) {
			if (room.low <= to && room.high >= from) room.goalFrom = math.min(room.goalFrom ?? math.huge, from);
		}
	}

	private blockOf(piece: Piece, centre: Vec): Block | undefined {
		const { skill } = this;
		const { still } = piece;
		if (isFleeting(piece) || skill.isPassable?.(piece) === true) return undefined;
		const leadsAway = (piece.isPortal === true || this.avoids.has(piece)) && !this.goals.has(piece);
		const harms = piece.isDeadly !== undefined || leadsAway;
		if (!harms && !still.canCollide) return undefined;
		const [low, high] = spanAt(
			still,
			centre,
			math.max(thickening(still), harms ? skill.hazardMargin : skill.wallMargin),
		);
		if (low >= high) return undefined;
		const top = harms ? high + TOUCH_STUDS : high;
		return { low: low - skill.height, high: top, sill: harms ? top : top - LEG_STUDS };
	}

	private perchOn(piece: Piece, centre: Vec, others: ReadonlyArray<Piece>): Perch | undefined {
		const { footReach, height, knowsTricks } = this.skill;
		const { still, bounds } = piece;
		const isTouched = (piece.launchSpeed ?? piece.teleportsTo) !== undefined;
		if (!isTouched && (!bears(piece) || (this.avoids.has(piece) && !this.goals.has(piece)))) return undefined;
		if (piece.at) {
			if (!isOver(bounds, centre, footReach)) return undefined;
			return { piece, from: bounds.low.y - LEG_STUDS, y: bounds.high.y };
		}
		const [low, high] = spanAt(still, centre, footReach);
		if (low >= high) return undefined;
		if (isTouched && !still.canCollide) return { piece, from: low - height - LEG_STUDS, y: high };
		if (knowsTricks && this.isEdgeCovered(piece, withHeight(centre, high), others)) return undefined;
		const hasLip = knowsTricks && high - low <= RUNG_STUDS;
		return { piece, from: hasLip ? low - RUNG_STUDS : high - LEG_STUDS, y: high };
	}

	/** Feet that hang over an edge find a seam that is flush with a wall. They find none deeper in it, or under a hazard. */
	private isEdgeCovered(piece: Piece, feet: Vec, others: ReadonlyArray<Piece>): boolean {
		const edge = nearestPoint(piece.still, feet);
		if (vec.magnitude(flat(edge.sub(feet))) < TOUCH_STUDS) return false;
		return others.some((other) => {
			const harms = other.isDeadly !== undefined;
			if (other === piece || isFleeting(other) || this.skill.isPassable?.(other) === true) return false;
			const [low, high] = spanAt(other.still, edge, harms ? TOUCH_STUDS : -SEAM_STUDS);
			const covers = low < high && low < feet.y + TOUCH_STUDS;
			return covers && (harms ? high > feet.y - TOUCH_STUDS : other.still.canCollide && high > feet.y + LEG_STUDS);
		});
	}

	/** Trusses, and thin parts that have another above or below them, with air between. */
	private rungsAt(pieces: ReadonlyArray<Piece>, centre: Vec): Perch[] {
		const perches: Perch[] = [];
		const thin: Array<{ readonly piece: Piece; readonly low: number; readonly high: number }> = [];
		for (const piece of pieces) {
			const { still } = piece;
			const mayBeRung = still.isClimbable || still.high.y - still.low.y <= RUNG_STUDS;
			if (!mayBeRung || !bears(piece) || piece.at) continue;
			const [low, high] = spanAt(still, centre, LADDER_REACH);
			if (low >= high) continue;
			if (still.isClimbable) perches.push({ piece, from: low - this.skill.height, y: high, isLadder: true });
			else thin.push({ piece, low, high });
		}
		thin.sort((a, b) => a.low < b.low);
		const hasAirAbove = (index: number): boolean => {
			const air = index >= 0 && index + 1 < thin.size() ? thin[index + 1].low - thin[index].high : 0;
			return air > 0.1 && air <= RUNG_STUDS;
		};
		thin.forEach(({ piece, low, high }, index) => {
			if (hasAirAbove(index) || hasAirAbove(index - 1))
				perches.push({ piece, from: low - RUNG_STUDS, y: high, isLadder: true });
		});
		return perches;
	}
}
