import type { Piece } from "tools/engine/bot/piece";
import { jumpHeight, jumpLength, type Terrain } from "tools/engine/bot/terrain";
import { gapBetween, nearestPoint } from "tools/engine/physics/distance";
import { BODY_RADIUS } from "tools/engine/physics/solid";

const MOST_CANDIDATES = 40;

/** In words: the jump that comes closest to leading on from what was reached, towards the goal. */
export function describeGap(terrain: Terrain, reached: ReadonlySet<Piece>, goal: Piece): string {
	const left = ({ still }: Piece): number =>
		vec.magnitude(nearestPoint(still, goal.still.centre).sub(goal.still.centre));
	const takeOffs = [...reached].sort((a, b) => left(a) < left(b)).filter((_, index) => index < MOST_CANDIDATES);
	const landings = terrain
		.around(goal.still.centre, left(takeOffs[0]))
		.filter(
			(piece) => piece.still.canCollide && !piece.isDeadly && !reached.has(piece) && left(piece) < left(takeOffs[0]),
		)
		.sort((a, b) => left(a) > left(b))
		.filter((_, index) => index < MOST_CANDIDATES);

	const { abilities } = terrain;
	let [leastShortfall, text] = [math.huge, ""];
	for (const from of takeOffs) {
		for (const to of [goal, ...landings]) {
			const [gap, rise] = [gapBetween(from.still, to.still), to.still.high.y - from.still.high.y];
			const reach = jumpLength(abilities, math.min(rise, jumpHeight(abilities) - 1e-3))! + BODY_RADIUS * 2;
			const tooHighBy = math.max(0, rise - jumpHeight(abilities));
			const shortfall = math.max(0, gap - reach) + tooHighBy;
			if (shortfall >= leastShortfall || (shortfall === 0 && to !== goal)) continue;
			leastShortfall = shortfall;
			const between = `from ${from.part.GetFullName()} to ${to.part.GetFullName()}`;
			text =
				shortfall === 0
					? "the gap %s is %.1f studs and a jump reaches %.1f, but something is in the way".format(between, gap, reach)
					: tooHighBy > 0
						? "the step %s is %.1f studs up over a gap of %.1f, and a jump reaches %.1f up".format(
								between,
								rise,
								gap,
								jumpHeight(abilities),
							)
						: "the gap %s is %.1f studs, and a jump reaches %.1f".format(between, gap, reach);
		}
	}
	return text;
}
