import { bears, type Piece, solidAt } from "tools/bot/piece";
import type { Terrain } from "tools/bot/terrain";
import { middleOfTop } from "tools/physics/solid";
import { flat, toLocal } from "tools/physics/vectors";
import { finding, type Observations } from "./protocol";
import type { RealPuppet } from "./puppet";

const NAME = "Riding a mover";
const RIDE = { seconds: 2, slipStuds: 1, leastWidth: 4 };
/** It is held above the mover at first, while that streams in. */
const STREAMING_SECONDS = 2;

function isFerry(piece: Piece): boolean {
	const { still, at, isDeadly, isGone } = piece;
	if (!at || !bears(piece) || isDeadly || isGone) return false;
	const studs = (from: number, to: number): number => vec.magnitude(flat(at(from).centre.sub(at(to).centre)));
	return studs(0, 45) + studs(45, 90) > 1 && math.min(still.half.x, still.half.z) * 2 >= RIDE.leastWidth;
}

/** Stands still on the first mover that is wide enough, and sees whether it stays on its spot. */
export function measureRide(puppet: RealPuppet, terrain: Terrain, { findings, figures }: Observations): void {
	const ferry = terrain.filed.find(isFerry);
	if (!ferry) {
		findings.push(finding(NAME, undefined, "the course has none that is wide enough"));
		return;
	}
	const spot = (): Vec | undefined =>
		puppet.isReady() ? flat(toLocal(solidAt(ferry, puppet.frame()), puppet.body()!.feet)) : undefined;
	puppet.holdAt(() => middleOfTop(solidAt(ferry, puppet.frame())), STREAMING_SECONDS);
	const before = spot();
	task.wait(RIDE.seconds);
	const after = spot();
	if (!before || !after) {
		findings.push(finding(NAME, false, `fell off ${ferry.part.Name}`));
		return;
	}
	const slip = vec.magnitude(after.sub(before));
	findings.push(finding(NAME, slip <= RIDE.slipStuds, "slid %.1f studs on %s".format(slip, ferry.part.Name)));
	figures.push({
		name: `Slip on a mover in ${RIDE.seconds} s`,
		measured: "%.2f studs".format(slip),
		ours: "0.00 studs",
	});
}
