// Lune's Vector3 is 75 times slower than Luau's own `vector`, so physics converts at its edges.
export function toVector({ X, Y, Z }: Vector3): Vec {
	return vec.create(X, Y, Z);
}

export function toVector3({ x, y, z }: Vec): Vector3 {
	return new Vector3(x, y, z);
}

export function flat({ x, z }: Vec): Vec {
	return vec.create(x, 0, z);
}

export function withHeight({ x, z }: Vec, y: number): Vec {
	return vec.create(x, y, z);
}

/** The same direction, and no longer than `length`. */
export function limited(direction: Vec, length: number): Vec {
	const magnitude = vec.magnitude(direction);
	return magnitude > length ? direction.mul(length / magnitude) : direction;
}

export const AXES = [vec.create(1, 0, 0), vec.create(0, 1, 0), vec.create(0, 0, 1)];

/** A CFrame in fast form. */
export interface Pose {
	readonly centre: Vec;
	readonly axes: readonly [Vec, Vec, Vec];
}

export function toPose(frame: CFrame): Pose {
	const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
	return {
		centre: vec.create(x, y, z),
		axes: [vec.create(r00, r10, r20), vec.create(r01, r11, r21), vec.create(r02, r12, r22)],
	};
}

export function toWorld({ centre, axes }: Pose, point: Vec): Vec {
	return centre.add(axes[0].mul(point.x)).add(axes[1].mul(point.y)).add(axes[2].mul(point.z));
}

export function turnToLocal({ axes }: Pose, direction: Vec): Vec {
	return vec.create(vec.dot(axes[0], direction), vec.dot(axes[1], direction), vec.dot(axes[2], direction));
}

export function toLocal(pose: Pose, point: Vec): Vec {
	return turnToLocal(pose, point.sub(pose.centre));
}
