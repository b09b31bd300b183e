import { type Pad, topOf } from "shared/for-tools";
import { boundsAround, Grid } from "tools/physics/grid";
import { BODY_RADIUS, column, intersects, shapeSolid, type Solid } from "tools/physics/solid";
import { flat, toPose, toVector, toVector3, withHeight } from "tools/physics/vectors";
import { isInTagged } from "tools/util/tagged";
import { PORTAL } from "./parts/portal";

export const FARTHEST_STUDS = 60;
/** The best first: in sight of a spawn, but not crowding it. */
const DISTANCES = [22, 27, 33, 18, 40, 50, FARTHEST_STUDS, 15, 12, 10];
const DIRECTIONS = 72;
/** What anyone can manage on the way to a portal, in both directions. */
const EASY = { gap: 2, step: 3.5 };
/** Anything taller may be a fence, and a portal goes beyond it only when this side is full. */
const TALLEST_STAIR = 2;
/** A portal keeps this far from the way to anything else that a player may be heading for. */
const ELBOW_ROOM = PORTAL.halfWidth + 1;

function distanceToWay(point: Vec, from: Vec, to: Vec): number {
	const [way, offset] = [flat(to.sub(from)), flat(point.sub(from))];
	const share = math.clamp(vec.dot(offset, way) / math.max(vec.dot(way, way), 1), 0, 1);
	return vec.magnitude(offset.sub(way.mul(share)));
}

/** The land around a spawn. */
class Surroundings {
	readonly origin: Vec;
	private readonly grid = new Grid<Solid>();

	constructor(
		private readonly spawn: Pad,
		solids: ReadonlyArray<Solid>,
	) {
		this.origin = toVector(topOf(spawn.part)).sub(vec.create(0, spawn.depth, 0));
		for (const solid of solids) this.grid.add(solid, solid);
	}

	/** Walks straight out from the spawn. Gives the height of the ground at the end, if the walk is easy and safe. */
	walk(way: Vec, studs: number, climb: number): number | undefined {
		let height = this.origin.y;
		let gap = 0;
		for (const stud of $range(1, studs)) {
			const feet = withHeight(this.origin.add(way.mul(stud)), height);
			let ground = -math.huge;
			for (const solid of this.grid.within(boundsAround(feet, vec.create(2, 8, 2)))) {
				const [low, high] = column(solid, feet);
				if (low >= high || low > height + EASY.step || high < height - EASY.step) continue;
				if (solid.canTouch && this.isActive(solid)) return undefined;
				if (solid.canCollide) ground = math.max(ground, high);
			}
			if (ground > height + climb) return undefined;
			if (ground > -math.huge) height = ground;
			// The portal brings its own step.
			gap = ground > -math.huge || stud >= studs - PORTAL.halfDepth - BODY_RADIUS ? 0 : gap + 1;
			if (gap > EASY.gap) return undefined;
		}
		return height;
	}

	/** Whether a portal would stand in anything. It may stand in what nobody can see or feel. */
	isTaken(at: CFrame): boolean {
		const half = vec.create(PORTAL.halfWidth, PORTAL.height / 2, PORTAL.halfDepth);
		const meets = (bottom: number, matters: (solid: Solid) => boolean): boolean => {
			const room = shapeSolid(undefined, "Block", toPose(at.mul(new CFrame(0, half.y + bottom, 0))), half);
			return this.grid.within(room).some((solid) => matters(solid) && intersects(room, solid));
		};
		const isThere = (solid: Solid): boolean => solid.canCollide || (solid.owner as BasePart).Transparency < 1;
		// Its step is let into the ground, but must not cover a pad or an obstacle.
		return meets(0.25, isThere) || meets(-1.5, (solid) => this.isActive(solid));
	}

	private isActive({ owner }: Solid): boolean {
		// What is tagged may hurt, move or take a player elsewhere.
		const part = owner as BasePart;
		const { instance } = this.spawn;
		return part !== instance && !part.IsDescendantOf(instance) && isInTagged(part);
	}
}

/**
 * A spot on the ground for a portal that faces the spawn, and that a player can walk to from there.
 * It is not on the way to any of `sights`.
 */
export function findPortalSpot(
	spawn: Pad,
	solids: ReadonlyArray<Solid>,
	sights: ReadonlyArray<Vector3>,
): CFrame | undefined {
	const land = new Surroundings(spawn, solids);
	const { origin } = land;
	const { X, Z } = spawn.part.CFrame.LookVector;
	const ahead = math.atan2(X, Z);
	const targets = sights.map(toVector);
	for (const climb of [TALLEST_STAIR, EASY.step]) {
		for (const studs of DISTANCES) {
			// To the left and the right in turn, from beside the way ahead round to behind.
			for (const index of $range(DIRECTIONS / 6, DIRECTIONS)) {
				const angle = ahead + ((index % 2 === 0 ? 1 : -1) * index.idiv(2) * 2 * math.pi) / DIRECTIONS;
				const way = vec.create(math.sin(angle), 0, math.cos(angle));
				const spot = origin.add(way.mul(studs));
				if (targets.some((target) => distanceToWay(spot, origin, target) < ELBOW_ROOM)) continue;
				const height = land.walk(way, studs, climb);
				if (height === undefined) continue;
				const at = CFrame.lookAt(toVector3(withHeight(spot, height)), toVector3(withHeight(origin, height)));
				if (!land.isTaken(at)) return at;
			}
		}
	}
}
