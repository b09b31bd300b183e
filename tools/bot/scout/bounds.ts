import { boundsAround } from "tools/physics/grid";
import type { Guide } from "../guide";
import type { Piece } from "../piece";
import type { Terrain } from "../terrain";
import type { Column } from "./columns";

/** All that lies this near to the straight way belongs to a leg. */
const BESIDE_STUDS = 50;
/** Further off, a spot belongs to another leg once it is this much nearer to another pad. */
const NEARER_STUDS = 30;
const FURTHEST_STUDS = 500;
const CELL_STUDS = 8;

/** Where one leg may lead. Without this, the scout would go back through every earlier stage before it gave up. */
export class LegBounds {
	private readonly known = new Map<Vec, boolean>();
	private readonly to: Vec;

	constructor(
		private readonly terrain: Terrain,
		private readonly guide: Guide,
		private readonly from: Vec,
	) {
		this.to = guide.pieces[0].still.centre;
	}

	holds({ centre, tile }: Column, y: number, piece: Piece | undefined): boolean {
		const point = vec.create(centre.x, y, centre.z);
		const studs = this.fromStraightWay(point);
		if (studs <= BESIDE_STUDS) return true;
		if (tile.isOpenGround) return false;
		if (piece && this.guide.isOnTheWay(piece)) return true;
		const cell = vec.floor(point.div(CELL_STUDS));
		if (!this.known.has(cell))
			this.known.set(cell, studs <= FURTHEST_STUDS && !this.hasPadWithin(point, studs - NEARER_STUDS));
		return this.known.get(cell)!;
	}

	private hasPadWithin(point: Vec, studs: number): boolean {
		const pads = this.terrain.pads().within(boundsAround(point, vec.one.mul(studs)));
		return pads.some(({ still }) => vec.magnitude(still.centre.sub(point)) < studs);
	}

	private fromStraightWay(point: Vec): number {
		const way = this.to.sub(this.from);
		const share = math.clamp(vec.dot(point.sub(this.from), way) / math.max(vec.dot(way, way), 1e-6), 0, 1);
		return vec.magnitude(this.from.add(way.mul(share)).sub(point));
	}
}
