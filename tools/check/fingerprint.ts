import type { Piece } from "tools/bot/piece";
import type { Bounds } from "tools/physics/grid";

function rounded({ x, y, z }: Vec, steps: number): string {
	return `${math.round(x * steps) + 0} ${math.round(y * steps) + 0} ${math.round(z * steps) + 0}`;
}

/** What a body meets of a piece, seen from a point: its place, size and shape, and whether it is solid or harms. */
export function shapeOf({ still, bounds, isDeadly }: Piece, origin: Vec): string {
	const { centre, half, axes, shape, canCollide } = still;
	const sweep = rounded(bounds.high.sub(bounds.low), 8);
	const pose = `${rounded(centre.sub(origin), 8)} ${rounded(axes[0], 50)} ${rounded(axes[1], 50)}`;
	return `${shape} ${pose} ${rounded(half, 16)} ${sweep} ${canCollide} ${isDeadly !== undefined}`;
}

/** As much of a long wall or a wide floor as lies in a box. What becomes of the rest is no matter. */
export function shareOf({ still, isDeadly }: Piece, { low, high }: Bounds, origin: Vec): string {
	const corners = [vec.max(low, still.low), vec.min(high, still.high)].map((corner) => rounded(corner.sub(origin), 8));
	return `${corners.join(" ")} ${rounded(still.axes[0], 50)} ${still.canCollide} ${isDeadly !== undefined}`;
}

/** FNV-1a, of 32 bits. */
export function hashOf(text: string): number {
	let hash = 2166136261;
	for (const index of $range(1, text.size())) {
		hash = bit32.bxor(hash, text.byte(index)[0]);
		hash = (bit32.lshift(hash, 24) + hash * 403) % 2 ** 32;
	}
	return hash;
}
