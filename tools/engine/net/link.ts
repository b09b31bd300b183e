import type { Clock } from "tools/util/clock";

/** One direction of a connection: late, and in order. */
export class Link {
	private freeAt = 0;

	constructor(
		private readonly clock: Clock,
		private readonly latencySeconds: number,
	) {}

	send(arrive: () => void): void {
		this.freeAt = math.max(this.freeAt, this.clock.now + this.latencySeconds);
		this.clock.at(this.freeAt, arrive);
	}

	/** A lag spike: nothing that is sent from now on arrives before it is over. */
	stall(seconds: number): void {
		this.freeAt = math.max(this.freeAt, this.clock.now + seconds);
	}
}
