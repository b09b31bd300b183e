const CELL_STUDS = 16;
/** A body and one frame of its travel lie within this of its feet. */
const MARGIN_STUDS = 4;
const MAX_CELLS = 400;

export interface Bounds {
	readonly low: Vec;
	readonly high: Vec;
}

const cellOf = (studs: number): number => math.floor(studs / CELL_STUDS);
const keyOf = (x: number, z: number): number => x * 1_000_003 + z;

function cellsUnder({ low, high }: Bounds, margin: number): number[] | undefined {
	const [left, right] = [cellOf(low.x - margin), cellOf(high.x + margin)];
	const [back, front] = [cellOf(low.z - margin), cellOf(high.z + margin)];
	if (!((right - left + 1) * (front - back + 1) <= MAX_CELLS)) return undefined;
	const keys: number[] = [];
	for (const x of $range(left, right)) for (const z of $range(back, front)) keys.push(keyOf(x, z));
	return keys;
}

/** Finds things by where they lie on the ground plan. */
export class Grid<T extends defined> {
	private readonly cells = new Map<number, T[]>();
	/** Baseplates and the like, which are near everything. */
	private readonly vast: T[] = [];

	add(item: T, bounds: Bounds): void {
		for (const list of this.listsUnder(bounds)) list.push(item);
	}

	/** `bounds` are those that it was added with. */
	remove(item: T, bounds: Bounds): void {
		for (const list of this.listsUnder(bounds)) list.remove(list.indexOf(item));
	}

	/** All that a body here could meet in one frame, and some more. */
	near({ x, z }: Vec): ReadonlyArray<T> {
		const cell = this.cells.get(keyOf(cellOf(x), cellOf(z)));
		return cell && !this.vast.isEmpty() ? [...cell, ...this.vast] : (cell ?? this.vast);
	}

	/** All that may lie within the bounds, once each. */
	within(bounds: Bounds): T[] {
		const found = [...this.vast];
		const seen = new Set<T>();
		for (const key of cellsUnder(bounds, 0) ?? [...this.cells].map(([other]) => other)) {
			for (const item of this.cells.get(key) ?? []) {
				if (!seen.has(item)) found.push(item);
				seen.add(item);
			}
		}
		return found;
	}

	private listsUnder(bounds: Bounds): T[][] {
		const keys = cellsUnder(bounds, MARGIN_STUDS);
		return keys?.map((key) => this.cells.get(key) ?? this.cells.set(key, []).get(key)!) ?? [this.vast];
	}
}
