const AXES = ["X", "Y", "Z"] as const;
/** The line between two sightings cuts the corner that an honest player has walked around. */
const CORNER_STUDS = 1;

/** @internal Whether a straight line from outside a part's box goes well into it, or through it. */
export function goesInto(part: BasePart, from: Vector3, to: Vector3): boolean {
	const start = part.CFrame.PointToObjectSpace(from);
	const way = part.CFrame.VectorToObjectSpace(to.sub(from));
	// As shares of the line.
	let enters = -math.huge;
	let leaves = math.huge;
	for (const axis of AXES) {
		const reach = math.max(part.Size[axis] / 2 - CORNER_STUDS, part.Size[axis] / 4);
		if (way[axis] === 0 && math.abs(start[axis]) > reach) return false;
		if (way[axis] === 0) continue;
		const nearSide = -reach * math.sign(way[axis]);
		enters = math.max(enters, (nearSide - start[axis]) / way[axis]);
		leaves = math.min(leaves, (-nearSide - start[axis]) / way[axis]);
	}
	return enters >= 0 && enters <= math.min(leaves, 1);
}
