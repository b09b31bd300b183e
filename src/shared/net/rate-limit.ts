export interface RateLimit {
	/** How many calls may come at once. */
	readonly burst: number;
	/** How fast that allowance comes back. */
	readonly perSecond: number;
}

export class TokenBucket {
	private tokens: number;
	private filledAt = -math.huge;

	constructor(private readonly limit: RateLimit) {
		this.tokens = limit.burst;
	}

	take(now: number): boolean {
		this.tokens = math.min(this.limit.burst, this.tokens + (now - this.filledAt) * this.limit.perSecond);
		this.filledAt = now;
		if (this.tokens < 1) return false;
		this.tokens -= 1;
		return true;
	}
}
