// A path is a start time, then three signed bytes a sample: the step from the last, in quarter studs.
// Steps are taken between rounded positions, so the error never adds up. A longer one is a marker and three int32s.

export const SAMPLES_PER_SECOND = 10;
/** About half an hour. A longer run keeps its beginning. */
export const MAX_PATH_BYTES = 60_000;

const STEPS_PER_STUD = 4;
const LEAP = -128;
const HEADER_BYTES = 4;
const LEAP_BYTES = 13;

export interface Path {
	/** The time on the run's clock of the first sample. It is above 0 if the run began in an earlier visit. */
	readonly startSeconds: number;
	readonly points: ReadonlyArray<Vector3>;
}

export function packPath({ startSeconds, points }: Path): buffer {
	const bytes = buffer.create(MAX_PATH_BYTES);
	buffer.writef32(bytes, 0, startSeconds);
	let size = HEADER_BYTES;
	let last = [0, 0, 0];
	for (const { X, Y, Z } of points) {
		if (size + LEAP_BYTES > MAX_PATH_BYTES) break;
		const grid = [X, Y, Z].map((studs) => math.round(studs * STEPS_PER_STUD));
		const steps = grid.map((at, axis) => at - last[axis]);
		if (steps.every((step) => math.abs(step) < -LEAP)) {
			steps.forEach((step, axis) => buffer.writei8(bytes, size + axis, step));
			size += 3;
		} else {
			buffer.writei8(bytes, size, LEAP);
			grid.forEach((at, axis) => buffer.writei32(bytes, size + 1 + axis * 4, at));
			size += LEAP_BYTES;
		}
		last = grid;
	}
	return buffer.fromstring(buffer.readstring(bytes, 0, size));
}

/** Missing if the bytes are no path. */
export function unpackPath(bytes: buffer): Path | undefined {
	const size = buffer.len(bytes);
	if (size <= HEADER_BYTES || size > MAX_PATH_BYTES || !(math.abs(buffer.readf32(bytes, 0)) < math.huge))
		return undefined;
	const points: Vector3[] = [];
	let grid = [0, 0, 0];
	for (let at = HEADER_BYTES; at < size;) {
		const isLeap = buffer.readi8(bytes, at) === LEAP;
		if (at + (isLeap ? LEAP_BYTES : 3) > size) return undefined;
		grid = grid.map((last, axis) =>
			isLeap ? buffer.readi32(bytes, at + 1 + axis * 4) : last + buffer.readi8(bytes, at + axis),
		);
		points.push(new Vector3(grid[0], grid[1], grid[2]).div(STEPS_PER_STUD));
		at += isLeap ? LEAP_BYTES : 3;
	}
	return { startSeconds: buffer.readf32(bytes, 0), points };
}

/** Where the path is at a time on the run's clock. Missing before it begins. */
export function pointAt({ startSeconds, points }: Path, seconds: number): Vector3 | undefined {
	const position = math.min((seconds - startSeconds) * SAMPLES_PER_SECOND, points.size() - 1);
	const from: Vector3 | undefined = points[math.floor(position)];
	return from?.Lerp(points[math.ceil(position)], position % 1);
}
