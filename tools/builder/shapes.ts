// A heading is an angle round the upright axis. 0 is along -Z, and it grows to the left.

/** Gives the heading that a stage of that length should have, from where it begins. */
export type Steering = (index: number, from: Vector3, length: number) => number;

export interface Shape {
	readonly steer: (start: Vector3, heading: number) => Steering;
	readonly leastRise?: number;
}

const SNAKE_ROW = 5;
const SPIRAL = { firstRadius: 110, lapStuds: 100 };
const TOWER_RADIUS = 70;

export function headingOf({ X, Z }: Vector3): number {
	return math.atan2(-X, -Z);
}

export function wayOf(heading: number): Vector3 {
	return new Vector3(-math.sin(heading), 0, -math.cos(heading));
}

/** From one heading to another, the short way round. */
export function turnBetween(from: number, to: number): number {
	return ((to - from + math.pi) % (2 * math.pi)) - math.pi;
}

/** Rows from side to side, with a bend of three stages between them. In eighths of a circle. */
function snake(_: Vector3, heading: number): Steering {
	const row = table.create(SNAKE_ROW, 2);
	const eighths = [0, 1, ...row, 1, 0, -1, ...row.map((turn) => -turn), -1];
	return (index) => heading + (eighths[index % eighths.size()] * math.pi) / 4;
}

/** Anticlockwise round a point to the left of the start, ever wider by `lapStuds`. */
function circling(firstRadius: number, lapStuds: number): Shape["steer"] {
	return (start, heading) => {
		const middle = start.add(wayOf(heading + math.pi / 2).mul(firstRadius));
		const angles = [0];
		return (index, from, length) => {
			const inwards = middle.sub(from).mul(new Vector3(1, 0, 1));
			const studs = math.max(inwards.Magnitude, 1);
			angles[index + 1] = angles[index] + length / studs;
			const radius = firstRadius + (lapStuds * angles[index + 1]) / (2 * math.pi);
			const cosine = (studs ** 2 + length ** 2 - radius ** 2) / (2 * studs * length);
			return headingOf(inwards) - math.acos(math.clamp(cosine, -1, 1));
		};
	};
}

export const SHAPES = {
	Snake: identity<Shape>({ steer: snake }),
	Spiral: identity<Shape>({ steer: circling(SPIRAL.firstRadius, SPIRAL.lapStuds) }),
	Tower: identity<Shape>({ steer: circling(TOWER_RADIUS, 0), leastRise: 9 }),
};

/** For a single stage. */
export function turning(degrees: number): Shape {
	return { steer: (_, heading) => () => heading + math.rad(degrees) };
}
