import { advance, type Moment, Surroundings } from "./forecast";
import { type Move, Pilot } from "./move";
import type { Piece } from "./piece";
import type { Step } from "./planner";
import type { Terrain } from "./terrain";

/** Plays moves in the bot's mind. */
export class Rehearsal {
	private readonly surroundings: Surroundings;

	constructor(private readonly terrain: Terrain) {
		this.surroundings = new Surroundings(terrain);
	}

	/** Where a move ends. Missing if it fails. `onFrame` is told how many solids each frame had. */
	play(start: Moment, move: Move, goals: ReadonlySet<Piece>, onFrame?: (solids: number) => void): Moment | undefined {
		const moment = { ...start, body: { ...start.body } };
		const pilot = new Pilot(this.terrain, move, moment);
		while (moment.isDead !== true) {
			const solids = this.surroundings.of(moment);
			onFrame?.(solids.size());
			const input = pilot.decide(moment, solids);
			if (typeIs(input, "string")) return input === "arrived" ? moment : undefined;
			const wasFalling = moment.body.velocity.y < 0;
			advance(this.terrain, moment, input, solids, goals);
			// Whether a real body catches a lip is too uncertain to count on.
			if (wasFalling && moment.body.ladder?.isClimbable === false && move.climbsRungs !== true) return undefined;
			if (moment.touchedGoal?.isPortal && !moment.isDead) return moment;
		}
	}

	/** The same route from another moment, if it still works as far as the next safe spot. */
	resume(start: Moment, route: ReadonlyArray<Step>): Step[] | undefined {
		const goals = new Set([route[route.size() - 1].move.target.piece]);
		const steps = [...route];
		let moment = start;
		for (const index of $range(0, route.size() - 1)) {
			const planned = route[index];
			// A wait ends when it was meant to, which puts the rest on time again.
			const isWait = planned.move.waitFrames !== undefined;
			const move = isWait ? { ...planned.move, waitFrames: planned.end.frame - moment.frame } : planned.move;
			const after = this.play(moment, move, goals);
			if (!after) return undefined;
			steps[index] = { move, end: { ...after, frame: planned.end.frame } };
			if (move.target.isSafe) break;
			moment = after;
		}
		return steps;
	}
}
