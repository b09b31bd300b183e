import type { Observer } from "../core/realm";
import type { Node } from "../instances/node";
import { type Bounds, Grid } from "./grid";
import { intersects, movedSolid, type Solid, solidOf } from "./solid";
import { toPose, toVector } from "./vectors";

const PHYSICAL = new Set(["CFrame", "Size", "Shape", "CanCollide", "CanTouch", "CanQuery", "Velocity", "RotVelocity"]);
const AROUND_FEET = vec.create(4, 8, 4);
const AROUND_HEAD = vec.create(4, 13, 4);
/** A part that moves less than this stays filed where it is. */
const SLACK = vec.create(4, 4, 4);

interface Entry {
	readonly part: Node;
	/** Missing while out of date. A change of place alone is cheaper to catch up on. */
	solid?: Solid;
	hasMoved?: boolean;
	/** Nothing can meet it, so it is not filed. */
	isScenery?: boolean;
	filedAt?: Bounds;
	radius?: number;
	low?: Vec;
	high?: Vec;
}

/** The parts that a client has, as its character meets them. Nothing but characters moves by physics. */
export class Space implements Observer {
	private readonly entries = new Map<Node, Entry>();
	private readonly grid = new Grid<Entry>();
	private misfiled: Entry[] = [];

	readonly moved = (node: Node): void => {
		for (const part of node.subtree()) {
			if (!part.isA("BasePart") || part.className === "Terrain") continue;
			const entry = this.entries.get(part);
			if (!entry && part.isInWorkspace() && !isOfCharacter(part)) {
				this.entries.set(part, { part });
				this.misfiled.push(this.entries.get(part)!);
			} else if (entry && !part.isInWorkspace()) {
				this.entries.delete(part);
				if (entry.filedAt) this.grid.remove(entry, entry.filedAt);
			}
		}
	};

	readonly changed = (part: Node, property: string): void => {
		const entry = PHYSICAL.has(property) ? this.entries.get(part) : undefined;
		if (!entry) return;
		if (property === "CFrame") entry.hasMoved = true;
		else if (entry.solid && property === "Velocity") entry.solid.velocity = toVector(part.get(property));
		else if (entry.solid && property === "RotVelocity") entry.solid.spin = toVector(part.get(property));
		else entry.solid = undefined;
		if (property === "Size") entry.radius = undefined;
		if (property.sub(1, 3) === "Can") entry.isScenery = undefined;
		if (entry.isScenery !== true && property !== "Velocity" && property !== "RotVelocity") this.misfiled.push(entry);
	};

	near(feet: Vec): Solid[] {
		this.refile();
		return solidsWithin(this.grid.near(feet), { low: feet.sub(AROUND_FEET), high: feet.add(AROUND_HEAD) });
	}

	/** The other parts that share room with one. */
	overlapping(part: Node): Solid[] {
		this.refile();
		const probe = solidIn(this.entries.get(part)!);
		return solidsWithin(this.grid.within(probe), probe).filter((other) => other !== probe && intersects(probe, other));
	}

	private refile(): void {
		if (this.misfiled.isEmpty()) return;
		for (const entry of this.misfiled) {
			if (this.entries.get(entry.part) !== entry) continue;
			const { filedAt, part } = entry;
			entry.isScenery ??= !filedAt && ["CanCollide", "CanTouch", "CanQuery"].every((flag) => part.get(flag) === false);
			if (entry.isScenery) continue;
			// A sphere around the part is cheaper than its solid, which only those near the body need.
			const [x, y, z] = part.get<CFrame>("CFrame").GetComponents();
			const reach = vec.one.mul((entry.radius ??= part.get<Vector3>("Size").Magnitude / 2));
			const [low, high] = [vec.create(x, y, z).sub(reach), vec.create(x, y, z).add(reach)];
			[entry.low, entry.high] = [low, high];
			if (filedAt && vec.min(filedAt.low, low) === filedAt.low && vec.max(filedAt.high, high) === filedAt.high)
				continue;
			if (filedAt) this.grid.remove(entry, filedAt);
			entry.filedAt = filedAt ? { low: low.sub(SLACK), high: high.add(SLACK) } : { low, high };
			this.grid.add(entry, entry.filedAt);
		}
		this.misfiled = [];
	}
}

function isOfCharacter({ properties }: Node): boolean {
	return properties.has("_Offset") || properties.has("_Moves");
}

function solidIn(entry: Entry): Solid {
	const { part, solid, hasMoved } = entry;
	entry.hasMoved = false;
	if (!solid) return (entry.solid = solidOf(part, part.className, (property) => part.get(property)));
	return hasMoved === true ? (entry.solid = movedSolid(solid, toPose(part.get("CFrame")))) : solid;
}

function solidsWithin(entries: ReadonlyArray<Entry>, { low, high }: Bounds): Solid[] {
	const solids: Solid[] = [];
	for (const entry of entries) {
		const { x, y, z } = vec.max(low.sub(entry.high!), entry.low!.sub(high));
		if (x > 0 || y > 0 || z > 0) continue;
		solids.push(solidIn(entry));
	}
	return solids;
}
