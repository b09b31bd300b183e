const FINEST_CELL_STUDS = 16;
/** Each level's cells are this many times as wide as the last one's. A thing is filed where it fills few enough. */
const LEVEL_RATIO = 8;
const LEVELS = 8;
const MAX_CELLS = 48;

export interface Bounds {
	readonly low: Vec;
	readonly high: Vec;
}

interface Entry<T> extends Bounds {
	readonly item: T;
	readonly cells: Array<Array<Entry<T>>>;
	readonly level: Level<T>;
	/** Where it is among its level's entries, which are too many to search. */
	index: number;
	/** The last search that met it. */
	search: number;
}

interface Level<T> {
	readonly cellStuds: number;
	readonly cells: Map<number, Array<Entry<T>>>;
	readonly entries: Array<Entry<T>>;
	/** All that was ever filed here lies within these. */
	low: Vec;
	high: Vec;
}

export function boundsAround(point: Vec, reach: Vec): Bounds {
	return { low: point.sub(reach), high: point.add(reach) };
}

export function boundsBetween(a: Vec, b: Vec): Bounds {
	return { low: vec.min(a, b), high: vec.max(a, b) };
}

/** Cells that are far apart may share a key, which only costs time. */
const keyOf = (x: number, y: number, z: number): number => (x * 92_821 + y) * 68_917 + z;

function cellsAcross(first: Vec, last: Vec): number {
	return (last.x - first.x + 1) * (last.y - first.y + 1) * (last.z - first.z + 1);
}

/** Finds things by where they lie. A pebble and a baseplate cost about the same. */
export class Grid<T extends defined> {
	/** Grows with each change, so that an answer can be kept until then. */
	version = 0;

	private readonly levels: Array<Level<T>> = [];
	private readonly filed = new Map<T, Entry<T>>();
	private searches = 0;

	has(item: T): boolean {
		return this.filed.has(item);
	}

	/** Takes the place of an earlier filing. What has no finite place, as after a script's NaN, lies nowhere. */
	add(item: T, { low, high }: Bounds): void {
		this.remove(item);
		for (const index of $range(0, LEVELS - 1)) {
			const cellStuds = FINEST_CELL_STUDS * LEVEL_RATIO ** index;
			const level = (this.levels[index] ??= { cellStuds, cells: new Map(), entries: [], low, high });
			const [first, last] = [vec.floor(low.div(cellStuds)), vec.floor(high.div(cellStuds))];
			if (!(cellsAcross(first, last) <= MAX_CELLS && vec.magnitude(last) < 2 ** 23)) continue;

			const entry: Entry<T> = { item, low, high, cells: [], level, index: level.entries.size(), search: 0 };
			for (const x of $range(first.x, last.x)) {
				for (const y of $range(first.y, last.y)) {
					for (const z of $range(first.z, last.z)) {
						const key = keyOf(x, y, z);
						entry.cells.push(level.cells.get(key) ?? level.cells.set(key, []).get(key)!);
					}
				}
			}
			const isFirst = level.entries.isEmpty();
			[level.low, level.high] = isFirst ? [low, high] : [vec.min(level.low, low), vec.max(level.high, high)];
			level.entries.push(entry);
			for (const cell of entry.cells) cell.push(entry);
			this.filed.set(item, entry);
			return;
		}
	}

	remove(item: T): void {
		this.version += 1;
		const entry = this.filed.get(item);
		if (!entry) return;
		this.filed.delete(item);
		for (const cell of entry.cells) cell.unorderedRemove(cell.indexOf(entry));
		const { entries } = entry.level;
		entries[entries.size() - 1].index = entry.index;
		entries.unorderedRemove(entry.index);
	}

	/** All whose bounds meet these, once each. */
	within({ low, high }: Bounds): T[] {
		const found: T[] = [];
		const search = ++this.searches;
		function collect(entries: ReadonlyArray<Entry<T>>): void {
			for (const entry of entries) {
				if (entry.search === search) continue;
				entry.search = search;
				const { x, y, z } = vec.max(low.sub(entry.high), entry.low.sub(high));
				if (x <= 0 && y <= 0 && z <= 0) found.push(entry.item);
			}
		}
		for (const level of this.levels) {
			const { cellStuds, cells, entries } = level;
			const first = vec.floor(vec.max(low, level.low).div(cellStuds));
			const last = vec.floor(vec.min(high, level.high).div(cellStuds));
			if (!(first.x <= last.x && first.y <= last.y && first.z <= last.z)) continue;
			if (cellsAcross(first, last) > entries.size()) {
				collect(entries);
				continue;
			}
			for (const x of $range(first.x, last.x)) {
				for (const y of $range(first.y, last.y)) {
					for (const z of $range(first.z, last.z)) {
						const cell = cells.get(keyOf(x, y, z));
						if (cell) collect(cell);
					}
				}
			}
		}
		return found;
	}
}
