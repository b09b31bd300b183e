import type { Observer } from "../core/realm";
import type { Node } from "../instances/node";
import { type Bounds, Grid } from "./grid";
import { type Solid, solidOf } from "./solid";

const PHYSICAL = new Set(["CFrame", "Size", "Shape", "CanCollide", "CanTouch", "Velocity", "RotVelocity"]);
/** A part that moves less than this stays filed where it is. */
const SLACK = vec.create(4, 4, 4);

interface Entry {
	readonly part: Node;
	/** Missing while out of date. */
	solid?: Solid;
	filedAt?: Bounds;
}

/** The parts that a client has, as its character meets them. Nothing but characters moves by physics. */
export class Space implements Observer {
	private readonly entries = new Map<Node, Entry>();
	private readonly grid = new Grid<Entry>();
	private misfiled: Entry[] = [];

	readonly moved = (node: Node): void => {
		for (const part of node.subtree()) {
			if (!part.isA("BasePart")) continue;
			const entry = this.entries.get(part);
			if (!entry && part.isInWorkspace() && isScenery(part)) {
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
		entry.solid = undefined;
		if (property === "CFrame" || property === "Size") this.misfiled.push(entry);
	};

	near(feet: Vec): Solid[] {
		this.refile();
		return this.grid.near(feet).map(solidIn);
	}

	within(bounds: Bounds): Solid[] {
		this.refile();
		return this.grid.within(bounds).map(solidIn);
	}

	private refile(): void {
		if (this.misfiled.isEmpty()) return;
		for (const entry of this.misfiled) {
			if (this.entries.get(entry.part) !== entry) continue;
			const { filedAt, part } = entry;
			// A sphere around the part is cheaper than its solid, which only those near the body need.
			const { X, Y, Z } = part.get<CFrame>("CFrame").Position;
			const reach = vec.one.mul(part.get<Vector3>("Size").Magnitude / 2);
			const [low, high] = [vec.create(X, Y, Z).sub(reach), vec.create(X, Y, Z).add(reach)];
			if (filedAt && vec.min(filedAt.low, low) === filedAt.low && vec.max(filedAt.high, high) === filedAt.high)
				continue;
			if (filedAt) this.grid.remove(entry, filedAt);
			entry.filedAt = filedAt ? { low: low.sub(SLACK), high: high.add(SLACK) } : { low, high };
			this.grid.add(entry, entry.filedAt);
		}
		this.misfiled = [];
	}
}

function isScenery(part: Node): boolean {
	return part.className !== "Terrain" && part.get("_Offset") === undefined && part.get("_Moves") === undefined;
}

function solidIn(entry: Entry): Solid {
	const { part } = entry;
	return (entry.solid ??= solidOf(part, part.className, (property) => part.get(property)));
}
