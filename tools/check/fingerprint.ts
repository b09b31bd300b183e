import type { Piece } from "tools/bot/piece";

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

/** FNV-1a, of 32 bits. */
export function hashOf(text: string): number {
	let hash = 2166136261;
	for (const index of $range(1, text.size())) {
		hash = bit32.bxor(hash, text.byte(index)[0]);
		hash = (bit32.lshift(hash, 24) + hash * 403) % 2 ** 32;
	}
	return hash;
}
