import type { Observer } from "../realm";
import type { Node } from "../instances/node";
import type { Body } from "tools/physics/body";
import { type Bounds, boundsAround, Grid } from "tools/physics/grid";
import { intersects, movedSolid, type Solid, solidOf } from "tools/physics/solid";
import { toPose, toVector } from "tools/physics/vectors";
import { Vicinity } from "tools/physics/vicinity";

const FLAGS = ["CanCollide", "CanTouch", "CanQuery"];
const PHYSICAL = new Set([...FLAGS, "CFrame", "Size", "Shape", "Velocity", "RotVelocity"]);
/** A part that moves less than this stays filed where it is. */
const SLACK = vec.create(4, 4, 4);

interface Entry {
	readonly part: Node;
	/** Missing while out of date. A change of place alone is cheaper to catch up on. */
	solid?: Solid;
	hasMoved?: boolean;
	/** Nothing can meet it, so it is not filed. */
	isScenery?: boolean;
	isMisfiled?: boolean;
	filedAt?: Bounds;
	radius?: number;
}

/** The parts that a server or client has, as a character or a query meets them. */
export class Space implements Observer {
	private readonly entries = new Map<Node, Entry>();
	private readonly grid = new Grid<Entry>();
	private readonly vicinity = new Vicinity(this.grid);
	private misfiled: Entry[] = [];

	readonly moved = (node: Node): void => {
		for (const part of node.subtree()) {
			if (!part.isA("BasePart") || part.className === "Terrain") continue;
			const entry = this.entries.get(part);
			if (!entry && part.isInWorkspace() && !isOfCharacter(part)) {
				this.entries.set(part, { part });
				this.misfile(this.entries.get(part)!);
			} else if (entry && (!part.isInWorkspace() || isOfCharacter(part))) {
				this.entries.delete(part);
				this.grid.remove(entry);
			}
		}
	};

	readonly changed = (part: Node, property: string): void => {
		if (property === "_Root" || property === "_Moves") this.moved(part);
		const entry = PHYSICAL.has(property) ? this.entries.get(part) : undefined;
		if (!entry) return;
		if (property === "CFrame") entry.hasMoved = true;
		else if (entry.solid && property === "Velocity") entry.solid.velocity = toVector(part.get(property));
		else if (entry.solid && property === "RotVelocity") entry.solid.spin = toVector(part.get(property));
		else entry.solid = undefined;
		if (property === "Size") entry.radius = undefined;
		if (FLAGS.includes(property)) entry.isScenery = undefined;
		const mayHaveMoved = entry.isScenery !== true && property !== "Velocity" && property !== "RotVelocity";
		if (mayHaveMoved) this.misfile(entry);
	};

	near(body: Body): Solid[] {
		this.refile();
		return this.vicinity.of(body).map(solidIn);
	}

	/** All that may lie within the bounds. */
	within(bounds: Bounds): Solid[] {
		this.refile();
		return this.grid.within(bounds).map(solidIn);
	}

	/** The other parts that share room with one. */
	overlapping(part: Node): Solid[] {
		const probe = solidIn(this.entries.get(part)!);
		return this.within(probe).filter((other) => other !== probe && intersects(probe, other));
	}

	private misfile(entry: Entry): void {
		if (entry.isMisfiled !== true) this.misfiled.push(entry);
		entry.isMisfiled = true;
	}

	private refile(): void {
		if (this.misfiled.isEmpty()) return;
		for (const entry of this.misfiled) {
			entry.isMisfiled = false;
			if (this.entries.get(entry.part) !== entry) continue;
			const { filedAt, part } = entry;
			entry.isScenery ??= !filedAt && FLAGS.every((flag) => part.get(flag) === false);
			if (entry.isScenery) continue;
			const { low, high } = filedAt ? sphereAround(entry) : boxAround(part);
			if (filedAt && vec.min(filedAt.low, low) === filedAt.low && vec.max(filedAt.high, high) === filedAt.high)
				continue;
			entry.filedAt = filedAt ? { low: low.sub(SLACK), high: high.add(SLACK) } : { low, high };
			this.grid.add(entry, entry.filedAt);
		}
		this.misfiled = [];
	}
}

function boxAround(part: Node): Bounds {
	const { centre, axes } = toPose(part.get("CFrame"));
	const { x, y, z } = toVector(part.get("Size")).div(2);
	return boundsAround(centre, vec.abs(axes[0]).mul(x).add(vec.abs(axes[1]).mul(y)).add(vec.abs(axes[2]).mul(z)));
}

/** For a part that has moved, and may well turn: it holds the part however that lies. */
function sphereAround(entry: Entry): Bounds {
	const [x, y, z] = entry.part.get<CFrame>("CFrame").GetComponents();
	entry.radius ??= entry.part.get<Vector3>("Size").Magnitude / 2;
	return boundsAround(vec.create(x, y, z), vec.one.mul(entry.radius));
}

/** A limb, or what a body wears or holds. */
function isOfCharacter({ properties, parent }: Node): boolean {
	const isCarried =
		parent !== undefined &&
		(parent.isA("Tool") || parent.isA("Accoutrement")) &&
		parent.parent?.childOfClass("Humanoid") !== undefined;
	return properties.has("_Offset") || properties.has("_Moves") || isCarried;
}

function solidIn(entry: Entry): Solid {
	const { part, solid, hasMoved } = entry;
	entry.hasMoved = false;
	if (!solid) return (entry.solid = solidOf(part, part.className, (property) => part.get(property)));
	return hasMoved === true ? (entry.solid = movedSolid(solid, toPose(part.get("CFrame")))) : solid;
}
