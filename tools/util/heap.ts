interface Entry<T> {
	readonly priority: number;
	readonly order: number;
	readonly item: T;
}

function precedes<T>(a: Entry<T>, b: Entry<T>): boolean {
	return a.priority < b.priority || (a.priority === b.priority && a.order < b.order);
}

/** Lowest priority first. Equal ones come out in the order that they went in. */
export class Heap<T> {
	private readonly entries: Array<Entry<T>> = [];
	private pushed = 0;

	lowest(): number {
		return this.entries[0]?.priority ?? math.huge;
	}

	push(priority: number, item: T): void {
		const { entries } = this;
		const entry = { priority, order: ++this.pushed, item };
		let index = entries.size();
		while (index > 0 && precedes(entry, entries[(index - 1).idiv(2)])) {
			entries[index] = entries[(index - 1).idiv(2)];
			index = (index - 1).idiv(2);
		}
		entries[index] = entry;
	}

	pop(): T | undefined {
		const { entries } = this;
		const [first, last] = [entries[0], entries.pop()];
		const size = entries.size();
		if (!last || size === 0) return last?.item;

		let index = 0;
		while (index * 2 + 1 < size) {
			let child = index * 2 + 1;
			if (child + 1 < size && precedes(entries[child + 1], entries[child])) child += 1;
			if (!precedes(entries[child], last)) break;
			entries[index] = entries[child];
			index = child;
		}
		entries[index] = last;
		return first.item;
	}
}
