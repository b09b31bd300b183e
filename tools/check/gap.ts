import { whereIs } from "shared/for-tools";
import { bears, type Piece } from "tools/bot/piece";
import { jumpHeight, jumpLength, type Terrain } from "tools/bot/terrain";
import { gapBetween, nearestPoint } from "tools/physics/distance";
import { LEG_STUDS, meetsOutline, NORTH, SOLES, TORSO } from "tools/physics/outline";
import { BODY_HEIGHT, middleOfTop } from "tools/physics/solid";

const MOST_CANDIDATES = 40;
/** A roof that is lower than this over the head cuts a jump short. */
const HEADROOM_STUDS = 3;

/** The jump that comes closest to leading on. */
export interface Gap {
	readonly text: string;
	/** What a maker can do about it, as a sentence. */
	readonly fix: string;
	/** Whether a wall, a roof or a hazard is in the way. */
	readonly isBlocked: boolean;
}

/** With as many decimals as it takes to show that the first is more. */
function figures(more: number, less: number): [string, string] {
	const decimals = [1, 2, 3].find((count) => `%.${count}f`.format(more) !== `%.${count}f`.format(less));
	if (decimals === undefined) return ["just over %.1f".format(less), "%.1f".format(less)];
	return [`%.${decimals}f`.format(more), `%.${decimals}f`.format(less)];
}

/** A path alone does not tell copies apart. */
export function nameOf({ part }: Piece, terrain: Terrain): string {
	return terrain.survey.sharesPath(part) ? `${part.GetFullName()} ${whereIs(part)}` : part.GetFullName();
}

export function describeWay(terrain: Terrain, from: Piece, to: Piece): string {
	return from === to ? `along ${nameOf(to, terrain)}` : `from ${nameOf(from, terrain)} to ${nameOf(to, terrain)}`;
}

function nearest(pieces: ReadonlyArray<Piece>, studs: (piece: Piece) => number): Piece[] {
	const known = new Map(pieces.map((piece) => [piece, studs(piece)] as const));
	// Position breaks ties, since a set has no order.
	const rank = (piece: Piece): number => known.get(piece)! + vec.dot(piece.still.centre, vec.create(3, 2, 1)) * 1e-9;
	return [...pieces].sort((a, b) => rank(a) < rank(b)).filter((_, index) => index < MOST_CANDIDATES);
}

/** The first wall, roof or hazard on the straight way. */
function blockerBetween(terrain: Terrain, from: Piece, to: Piece): Piece | undefined {
	const [first, last] = [middleOfTop(from.still), middleOfTop(to.still)];
	const studs = math.max(1, math.ceil(vec.magnitude(last.sub(first))));
	for (const stud of $range(0, studs)) {
		const feet = first.add(last.sub(first).mul(stud / studs));
		const blocker = terrain.around(feet, BODY_HEIGHT + HEADROOM_STUDS).find((piece) => {
			if (piece === from || piece === to || piece.isTimed || !(piece.isDeadly ?? piece.still.canCollide)) return false;
			return meetsOutline(
				piece.still,
				feet,
				NORTH,
				TORSO,
				piece.isDeadly ? -1 : LEG_STUDS,
				BODY_HEIGHT + HEADROOM_STUDS,
			);
		});
		if (blocker) return blocker;
	}
}

/** From what was reached, towards the goal. */
export function findGap(terrain: Terrain, reached: ReadonlySet<Piece>, goal: Piece): Gap {
	const left = ({ still }: Piece): number =>
		vec.magnitude(nearestPoint(still, goal.still.centre).sub(goal.still.centre));
	const takeOffs = nearest([...reached], left);
	const closest = left(takeOffs[0]);
	const ahead = terrain
		.around(goal.still.centre, closest)
		.filter((piece) => bears(piece) && !reached.has(piece) && left(piece) < closest);
	const landings = nearest(ahead, ({ still }) => vec.magnitude(still.centre.sub(takeOffs[0].still.centre)));

	const { abilities } = terrain;
	const height = jumpHeight(abilities) + LEG_STUDS;
	let best = { shortfall: math.huge, from: goal, to: goal, gap: 0, rise: 0, reach: 0 };
	for (const from of takeOffs) {
		for (const to of [goal, ...landings]) {
			const [gap, rise] = [gapBetween(from.still, to.still), to.still.high.y - from.still.high.y];
			const reach = jumpLength(abilities, math.min(rise, height - 1e-3) - LEG_STUDS)! + SOLES.halfDepth * 2;
			const shortfall = math.max(0, gap - reach) + math.max(0, rise - height);
			if (shortfall < best.shortfall && (shortfall > 0 || to === goal))
				best = { shortfall, from, to, gap, rise, reach };
		}
	}

	const { shortfall, gap, rise, reach } = best;
	const between = describeWay(terrain, best.from, best.to);
	if (rise > height) {
		const [up, most] = figures(rise, height);
		const over = gap < 0.05 ? "" : " over a gap of %.1f".format(gap);
		const text = `the step ${between} is ${up} studs up${over}, and a jump reaches ${most} up`;
		return { text, fix: "Add a step between them.", isBlocked: false };
	}
	const blocker = blockerBetween(terrain, best.from, best.to);
	const name = blocker && nameOf(blocker, terrain);
	const isBlocked = name !== undefined;
	if (shortfall > 0) {
		const [wide, most] = figures(gap, reach);
		const text = `the gap ${between} is ${wide} studs, and a jump reaches ${most}`;
		return { text: isBlocked ? `${text}. ${name} is in the way too` : text, fix: "Close the gap.", isBlocked };
	}
	if (!isBlocked && reach - gap < 1) {
		const text = `the gap ${between} is at the very limit of a jump, and the bot falls short`;
		return { text, fix: "Close the gap.", isBlocked };
	}
	const text = `${name ?? "something"} is in the way ${between}`;
	return { text, fix: "Move that, or make a way round it.", isBlocked: true };
}
