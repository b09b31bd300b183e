import { FRAME_SECONDS } from "tools/util/clock";
import type { Body } from "./body";
import type { Grid } from "./grid";
import { BODY_HEIGHT } from "./solid";

/** All that a body could meet in one frame at a walk, or a pilot foresee, lies within this of it. */
const BELOW = vec.create(3.5, 2.5, 3.5);
const ABOVE = vec.create(3.5, BODY_HEIGHT + 3, 3.5);
/** An answer is kept until the body has moved this far. */
const SLACK_STUDS = 2;

/** What lies around a moving body. It gives the same list for as long as that holds. */
export class Vicinity<T extends defined> {
	private items: T[] = [];
	private centre = vec.zero;
	private slack = -1;
	private version = -1;

	constructor(private readonly grid: Grid<T>) {}

	of({ feet, velocity }: Body): ReadonlyArray<T> {
		const stride = vec.magnitude(velocity) * FRAME_SECONDS;
		if (vec.magnitude(feet.sub(this.centre)) + stride <= this.slack && this.version === this.grid.version)
			return this.items;
		[this.centre, this.slack, this.version] = [feet, SLACK_STUDS + stride * 3, this.grid.version];
		const slack = vec.one.mul(this.slack);
		return (this.items = this.grid.within({ low: feet.sub(BELOW).sub(slack), high: feet.add(ABOVE).add(slack) }));
	}
}
