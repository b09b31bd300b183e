import { bodyAt } from "../physics/body";
import { middleOfTop } from "../physics/solid";
import type { Moment } from "./forecast";
import type { Piece } from "./piece";
import { Planner, type Search } from "./planner";
import { COARSE, FINE } from "./spots";
import type { Terrain } from "./terrain";

const MAX_MOVES = 2500;

/** Finds routes: first between the middles of things, then, if that fails, by their very edges. */
export class Router {
	readonly coarse: Planner;
	private readonly fine: Planner;

	constructor(readonly terrain: Terrain) {
		this.coarse = new Planner(terrain, COARSE);
		this.fine = new Planner(terrain, FINE);
	}

	search(start: Moment, goals: ReadonlyArray<Piece>, maxMoves = MAX_MOVES): Search {
		const first = this.coarse.search(start, goals, maxMoves);
		if (first.route) return first;
		const second = this.fine.search(start, goals, maxMoves);
		return { ...second, reached: new Set([...first.reached, ...second.reached]) };
	}

	/** A body that has just spawned on a part. */
	standingOn(part: BasePart): Moment {
		const { still } = this.terrain.pieces.get(part)!;
		return {
			body: { ...bodyAt(middleOfTop(still)), floor: still.canCollide ? still : undefined },
			frame: 0,
		};
	}
}
