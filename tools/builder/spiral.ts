/** Each lap lies this far outside the one above it, so that no stage hangs over another. */
const LAP_STUDS = 84;
const INNER_RADIUS = 75;

function pointAt(angle: number): Vector3 {
	const radius = INNER_RADIUS + (LAP_STUDS * angle) / (2 * math.pi);
	return new Vector3(math.cos(angle) * radius, 0, math.sin(angle) * radius);
}

/** Level points on a spiral that winds inwards, each the given length from the next. There is one more than lengths. */
export function spiralThrough(lengths: ReadonlyArray<number>, isClockwise: boolean): Vector3[] {
	const points = [pointAt(0)];
	let angle = 0;
	for (let leg = lengths.size() - 1; leg >= 0; leg--) {
		let [low, high] = [angle, angle + math.pi];
		while (high - low > 1e-7) {
			const middle = (low + high) / 2;
			if (pointAt(middle).sub(points[0]).Magnitude < lengths[leg]) low = middle;
			else high = middle;
		}
		angle = low;
		points.unshift(pointAt(angle));
	}
	return points.map((point) => point.mul(new Vector3(1, 1, isClockwise ? 1 : -1)));
}
