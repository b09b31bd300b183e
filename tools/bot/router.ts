import { courseNameOf, findCourse, type Floor, footingOn, type NamedCourse } from "shared/for-tools";
import { bodyAt } from "tools/physics/body";
import { boundsAround } from "tools/physics/grid";
import { toVector, toVector3 } from "tools/physics/vectors";
import { abilitiesAt, isSet, type Moment } from "./forecast";
import { Guide } from "./guide";
import type { Move } from "./move";
import type { Piece } from "./piece";
import { endOf, type Headway, Planner, type Step } from "./planner";
import { Reach, type TakeOff, takeOffAt } from "./reach";
import { Rehearsal } from "./rehearsal";
import { sceneryOf } from "./scenery";
import { Scout, type Scouting } from "./scout";
import { Follower, type Hitch } from "./scout/follow";
import { PLAIN, type Skill } from "./scout/skill";
import { COARSE, FINE, type Spot, Spots } from "./spots";
import type { Terrain } from "./terrain";

/** Budgets are in the planner's work and not in seconds, so that every machine gives the same answer. */
const WORK = { most: 70_000, first: 20_000, detour: 15_000 };
/** The scout's budget, in marks. */
const MARKS = { leg: 120_000, tower: 600_000 };
/** What it costs the guide to look at one pair of pieces. */
const PAIR_WORK = 0.25;
/** How far from a leg it looks for buttons, and how many it tries. */
const BUTTONS = { studs: 50, tries: 8 };
/** On the way to something that is used from nearby: how many spots it tries, and how much nearer than needed they are. */
const NEAR = { tries: 6, spareStuds: 1 };
/** The two planners take turns, each twice as long as the last. */
const FIRST_TURN_WORK = 20_000;

/** A tower's leg is searched in stretches, each of which must gain these studs. The guide first gets this much work. */
const TOWER = { stretches: 40, gainStuds: 10, guideWork: 1_000_000 };

export interface Search {
	/** Missing if none was found. */
	readonly route?: Step[];
	/** "ruledOut": no jumps could make it. "exhausted": every move failed. "gaveUp": a route may yet exist. */
	readonly outcome: "found" | "ruledOut" | "exhausted" | "gaveUp";
	/** What the body got to, or might have. */
	readonly reached: () => ReadonlySet<Piece>;
	/** With no route: how far it got. */
	readonly headway?: Headway;
	/** With no route: what the scout made of it, and where its trail could not be followed. */
	readonly scouting?: Scouting;
	readonly hitch?: Hitch;
}

/** Finds routes: between the middles of things, and, where that is not soon enough, by their very edges. */
export class Router {
	private samplings: Spots[] = [];
	private reach?: Reach;
	private readonly guides = new Map<Piece, Guide>();

	constructor(
		readonly terrain: Terrain,
		/** The share of the usual budget that it gets. */
		private readonly effort = 1,
	) {
		this.forget();
	}

	/** For when the terrain has changed. */
	forget(): void {
		this.samplings = [new Spots(this.terrain, COARSE), new Spots(this.terrain, FINE)];
		this.reach = undefined;
		this.guides.clear();
	}

	/** A route that touches a pad, or passes over it. No earlier search has any bearing on it. */
	search(start: Moment, goals: ReadonlyArray<Piece>): Search {
		for (const goal of goals) goal.isPad = !goal.isPortal;
		this.guides.clear();
		const switched = this.byButtons(start, goals);
		if (switched) return { route: switched, outcome: "found", reached: () => new Set() };
		const isTower = this.isInTower(goals);
		const quick = isTower ? this.climb(start, goals) : this.plan(start, goals, [this.samplings[0]], WORK.first);
		if (quick.route || quick.outcome === "ruledOut") return quick;

		const scouting = this.scout(start, goals, PLAIN);
		const planTo = (from: Moment, goal: Piece): Step[] | undefined =>
			this.plan(from, [goal], this.samplings, WORK.first * this.effort).route;
		const follower =
			scouting.outcome === "open"
				? new Follower(this.terrain, this.samplings[1], scouting.trail, goals, planTo, start)
				: undefined;
		const route = follower?.route();
		if (route) return { route, outcome: "found", reached: quick.reached };

		const last = isTower ? quick : this.persist(start, goals, quick, scouting);
		return last.route ? last : { ...last, scouting, hitch: follower?.hitch };
	}

	/** A long wait needs more work than a first try has, and the scout may miss what only just works. */
	private persist(start: Moment, goals: ReadonlyArray<Piece>, quick: Search, { outcome }: Scouting): Search {
		const [coarse, fine] = this.samplings;
		if (outcome === "shut") return this.plan(start, goals, [fine], WORK.first * this.effort);
		const patient = quick.outcome === "gaveUp" ? this.plan(start, goals, [coarse], WORK.most * this.effort) : quick;
		return patient.route ? patient : this.plan(start, goals, [fine], WORK.most * this.effort);
	}

	/** Whether a player of that skill has any way to a goal. */
	scout(start: Moment, goals: ReadonlyArray<Piece>, skill: Skill): Scouting {
		const guide = this.guideTo(goals, start.body.feet);
		const marks = this.isInTower(goals) ? MARKS.tower : MARKS.leg;
		return new Scout(this.terrain, this.reach!, guide, skill, start).run(marks * this.effort);
	}

	/** Whether no series of perfect jumps through open air gets to a goal. */
	rulesOut(start: Moment, goals: ReadonlyArray<Piece>): boolean {
		this.guides.clear();
		const takeOff = takeOffAt(start.body.feet, abilitiesAt(this.terrain, start));
		return this.guideTo(goals, start.body.feet).rulesOut(
			[takeOff],
			this.isInTower(goals) ? TOWER.guideWork : WORK.most,
		);
	}

	/** The first pads that a player in this course must keep off. A locked one may well do nothing, so it is left out. */
	startsOfOthers(course: NamedCourse): Set<Piece> {
		const { terrain } = this;
		const starts = new Set<Piece>();
		for (const other of terrain.survey.courses) {
			if (other === course || other.requires !== undefined) continue;
			for (const piece of terrain.piecesOfAll(other.stages[0].map(({ instance }) => instance))) starts.add(piece);
		}
		for (const piece of starts) terrain.file(piece);
		return starts;
	}

	/** A route that is there for the taking, if there is one. */
	glance(start: Moment, goals: ReadonlyArray<Piece>): Step[] | undefined {
		return this.plan(start, goals, [this.samplings[0]], WORK.detour).route;
	}

	/** The same, but no earlier search has any bearing on it. */
	glanceAfresh(start: Moment, goals: ReadonlyArray<Piece>): Step[] | undefined {
		this.guides.clear();
		return this.glance(start, goals);
	}

	/** A route to where one stands within so many studs of a point. */
	routeNear(start: Moment, point: Vec, studs: number): Step[] | undefined {
		const { terrain } = this;
		const isNear = (feet: Vec): boolean => vec.magnitude(feet.sub(point)) < studs - NEAR.spareStuds;
		if (isNear(start.body.feet)) return [];
		const spots: Spot[] = [];
		for (const piece of terrain.around(point, studs))
			for (const spot of this.samplings[1].on(piece, point, studs))
				if (spot.isSafe && isNear(spot.home)) spots.push(spot);
		// Those on the player's own side of a door come first.
		spots.sort((a, b) => vec.magnitude(a.home.sub(start.body.feet)) < vec.magnitude(b.home.sub(start.body.feet)));
		const rehearsal = new Rehearsal(terrain);
		for (const target of spots.filter((_, index) => index < NEAR.tries)) {
			const there = target.piece.still === start.body.floor ? [] : this.glance(start, [target.piece]);
			const move: Move = { target, jump: "whenNeeded" };
			const after = there && rehearsal.play(there.isEmpty() ? start : endOf(there), move, new Set());
			if (after) return [...there!, { move, end: after }];
		}
	}

	/** Whether perfect jumps might lead from any of these floors to a goal. It plays no move, so it is quick. */
	mayReach(floors: ReadonlyArray<Floor>, goals: ReadonlyArray<Piece>): boolean {
		if (floors.isEmpty() || goals.isEmpty()) return false;
		const { terrain } = this;
		for (const goal of goals) terrain.file(goal);
		const starts = floors.map(({ part }): TakeOff => {
			const { low, high } = terrain.pieces.get(part)!.still;
			return { ...takeOffAt(high, terrain.abilities), low };
		});
		const guide = new Guide((this.reach ??= new Reach(terrain)), goals, starts[0].high);
		return !guide.rulesOut(starts, WORK.most);
	}

	private isInTower([goal]: ReadonlyArray<Piece>): boolean {
		return goal?.isPad === true && findCourse(this.terrain.survey.courses, courseNameOf(goal.part))?.isTower === true;
	}

	/** One leg of a tower is as long as a whole course. So the search goes on from where it got to, while that helps. */
	private climb(start: Moment, goals: ReadonlyArray<Piece>): Search {
		const guide = this.guideTo(goals, start.body.feet);
		const takeOffs = [takeOffAt(start.body.feet, abilitiesAt(this.terrain, start))];
		if (guide.rulesOut(takeOffs, TOWER.guideWork))
			return { outcome: "ruledOut", reached: () => guide.spreadFrom(takeOffs, TOWER.guideWork).reached };

		const hasButtons = this.terrain.filed.some(({ presses }) => presses !== undefined);
		const steps: Step[] = [];
		const reached = new Set<Piece>();
		const pressed = new Set<Piece>();
		let studsLeft = math.huge;
		for (const _ of $range(1, TOWER.stretches)) {
			const from = steps.isEmpty() ? start : endOf(steps);
			const search = this.plan(from, goals, this.samplings, WORK.most * this.effort);
			if (search.route) return { ...search, route: [...steps, ...search.route] };
			for (const piece of search.reached()) reached.add(piece);
			if (steps.isEmpty() && search.outcome === "exhausted" && !hasButtons) return search;

			const { headway } = search;
			const hasGained = headway !== undefined && headway.studsLeft < studsLeft - TOWER.gainStuds;
			const onward = hasGained ? headway.steps : this.toNextButton(from, pressed);
			if (!onward) break;
			if (hasGained) studsLeft = headway.studsLeft;
			for (const step of onward) steps.push(step);
		}
		return { outcome: "gaveUp", reached: () => reached };
	}

	/** The way to the nearest button that has not been tried. */
	private toNextButton(from: Moment, tried: Set<Piece>): Step[] | undefined {
		const { feet } = from.body;
		const buttons = this.terrain.switches
			.within(boundsAround(feet, vec.one.mul(BUTTONS.studs)))
			.filter((button) => !tried.has(button))
			.sort((a, b) => vec.magnitude(a.still.centre.sub(feet)) < vec.magnitude(b.still.centre.sub(feet)));
		for (const button of buttons) {
			const there = this.glance(from, [button]);
			if (!there) continue;
			tried.add(button);
			return there;
		}
	}

	/** Where there are switches: straight there, or else by way of the nearest buttons, one after another. */
	private byButtons(start: Moment, goals: ReadonlyArray<Piece>, tries = { left: BUTTONS.tries }): Step[] | undefined {
		const [from, to] = [start.body.feet, goals[0]?.still.centre ?? start.body.feet];
		const detour = ({ still }: Piece): number =>
			vec.magnitude(still.centre.sub(from)) + vec.magnitude(still.centre.sub(to));
		const buttons = this.terrain.switches
			.within(boundsAround(from.add(to).div(2), vec.abs(to.sub(from)).div(2).add(vec.one.mul(BUTTONS.studs))))
			.filter(({ presses }) => !isSet(presses!.group, start))
			.sort((a, b) => detour(a) < detour(b));
		if (buttons.isEmpty() && tries.left === BUTTONS.tries) return undefined;
		const straight = this.glance(start, goals);
		if (straight) return straight;
		for (const button of buttons) {
			if (tries.left-- <= 0) break;
			const there = this.glance(start, [button]);
			const onward = there && this.byButtons(endOf(there), goals, tries);
			if (onward) return [...there!, ...onward];
		}
	}

	/** A body that has just spawned on a pad. */
	standingOn(floor: Floor): Moment {
		const scenery = sceneryOf(this.terrain);
		const feet = toVector(footingOn(floor, scenery).feet);
		const ground = scenery.groundBelow(toVector3(feet).add(Vector3.yAxis), 1.1)?.Instance;
		return { body: { ...bodyAt(feet), floor: ground && this.terrain.pieces.get(ground)!.still }, frame: 0 };
	}

	private guideTo(goals: ReadonlyArray<Piece>, origin: Vec): Guide {
		const known = this.guides.get(goals[0]);
		if (known?.pieces.size() === goals.size() && goals.every((goal) => known.goals.has(goal))) return known;
		for (const goal of goals) this.terrain.file(goal);
		if (this.guides.size() > 100) this.guides.clear();
		const guide = new Guide((this.reach ??= new Reach(this.terrain)), goals, origin);
		return this.guides.set(goals[0], guide).get(goals[0])!;
	}

	private plan(start: Moment, goals: ReadonlyArray<Piece>, samplings: Spots[], budget: number): Search {
		const guide = this.guideTo(goals, start.body.feet);
		const guideWork = guide.work;
		const takeOff = takeOffAt(start.body.feet, abilitiesAt(this.terrain, start));
		if (guide.rulesOut([takeOff], budget)) {
			const reached = (): Set<Piece> => guide.spreadFrom([takeOff]).reached;
			return { outcome: "ruledOut", reached };
		}

		const planners: Planner[] = [];
		const work = (): number =>
			planners.reduce((sum, planner) => sum + planner.work, (guide.work - guideWork) * PAIR_WORK);
		const reached = (): Set<Piece> =>
			planners.reduce((all, one) => new Set([...all, ...one.reached]), new Set<Piece>());
		const headway = (): Headway | undefined =>
			planners.mapFiltered((planner) => planner.headway()).sort((a, b) => a.studsLeft < b.studsLeft)[0];
		for (let turn = math.min(FIRST_TURN_WORK, budget / samplings.size()); work() < budget; turn *= 2) {
			for (const index of $range(0, samplings.size() - 1)) {
				const planner = (planners[index] ??= new Planner(this.terrain, samplings[index], guide, start));
				const route = planner.run(planner.work + math.min(turn, budget - work()));
				if (route) return { route, outcome: "found", reached };
			}
			if (planners.every((planner) => planner.isExhausted()))
				return { outcome: "exhausted", reached, headway: headway() };
		}
		return { outcome: "gaveUp", reached, headway: headway() };
	}
}
