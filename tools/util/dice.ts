/** Seeded random numbers (xorshift128). Lune has no `Random`. */
export class Dice {
	private a: number;
	private b = 362436069;
	private c = 521288629;
	private d = 88675123;

	constructor(seed: number) {
		this.a = bit32.bxor(math.floor(seed) % 2 ** 32, 123456789);
		// Seeds that lie close together start alike.
		for (let round = 0; round < 40; round++) this.next();
	}

	/** From 0 up to, but not including, 1. */
	next(): number {
		const mixed = bit32.bxor(this.a, bit32.lshift(this.a, 11));
		[this.a, this.b, this.c] = [this.b, this.c, this.d];
		this.d = bit32.bxor(this.d, bit32.rshift(this.d, 19), mixed, bit32.rshift(mixed, 8));
		return this.d / 2 ** 32;
	}

	between(lowest: number, highest: number): number {
		return lowest + this.next() * (highest - lowest);
	}

	/** Both ends included. */
	integer(lowest: number, highest: number): number {
		return lowest + math.floor(this.next() * (highest - lowest + 1));
	}

	chance(probability: number): boolean {
		return this.next() < probability;
	}

	pick<T>(choices: ReadonlyArray<T>): T {
		return choices[this.integer(0, choices.size() - 1)];
	}

	shuffle<T>(items: T[]): T[] {
		for (let index = items.size() - 1; index > 0; index--) {
			const other = this.integer(0, index);
			[items[index], items[other]] = [items[other], items[index]];
		}
		return items;
	}

	/** Dice of their own, so that one user's throws do not shift another's. */
	fork(): Dice {
		return new Dice(this.next() * 2 ** 32);
	}
}
