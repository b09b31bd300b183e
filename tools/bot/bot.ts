import { type Floor, isSameCourse, type NamedCourse, type Pad, padsAt, Tag, ZIP_REST_SECONDS } from "shared/for-tools";
import { FRAME_SECONDS } from "tools/util/clock";
import { STAND_STILL } from "tools/physics/body";
import { boundsAround, Grid } from "tools/physics/grid";
import { withHeight } from "tools/physics/vectors";
import { type Moment, Surroundings } from "./forecast";
import { type Move, Pilot } from "./move";
import { type Piece, pieceOf } from "./piece";
import { endOf, type Step } from "./planner";
import type { Lessons, Puppet } from "./puppet";
import { Rehearsal } from "./rehearsal";
import type { Router } from "./router";

/** Longer than any respawn time that can be set. */
const SPAWN_SECONDS = 65;
const COUNT_SECONDS = 10;
const DEATHS_UNTIL_CARRIED = 3;
const BELOW_PAD_STUDS = 4;
const ASTRAY_STUDS = 12;
/** A move that is longer than this was no walk on the spot. */
const RIDE_STUDS = 8;
/** By then, a step that has given way under it is taken to be there again. */
const COMES_BACK_SECONDS = 3;
const MAX_PLANS = 40;
/** On the way into a course: how many routes it tries, and how long it waits at the end of each. */
const ENTRANCE_PLANS = 6;
const ENTRANCE_SECONDS = 1.5;
/** On one leg: how many deaths may teach it something, how many parts and handles it tries, and how long it watches. */
const LEARNING = { deaths: 12, tries: 10, handles: 10, looks: 3, lookSeconds: 8 };
/** It goes this near to a door before it opens it, as the door may soon shut again. */
const HANDLE = { studs: 12, openingSeconds: 1 };
const COIN_DETOUR_STUDS = 16;
export const FRAMES_PER_TRAIL_POINT = 6;

export interface Leg {
	readonly from: Pad;
	readonly to: Pad;
}

/** What a leg cost it. */
export interface Effort {
	deaths: number;
	/** How often it had to look for another route. */
	replans: number;
}

/** How it went in one course. */
export interface CourseRun {
	readonly course: NamedCourse;
	/** The stage that it was last seen to have there. */
	stage: number;
	/** The stages that it got to by itself. */
	readonly walked: Set<number>;
	readonly carried: Leg[];
	/** By the stage that the leg leads to. */
	readonly efforts: Map<number, Effort>;
	/** How long its trail was as it began. */
	readonly firstStep: number;
}

/** What a bot is to do. It runs on the bot's own thread, and gives the reason if it gives up. */
export type Errand = (bot: Bot) => string | undefined;

/** Plays as a person does: it steers, jumps and reads its own stage. It never calls the game's code. */
export class Bot {
	readonly runs = new Map<NamedCourse, CourseRun>();
	/** That of the course that it is playing, or has played last. */
	run?: CourseRun;
	deaths = 0;
	/** In all courses. */
	readonly carried: Leg[] = [];
	/** Where its feet were, ten times a second from `firstFrame` on. */
	readonly trail: Vec[] = [];
	firstFrame?: number;
	isDone = false;
	/** Why it gave up, if it did. */
	failure?: string;

	private readonly coinsLeft = new Grid<Piece>();
	private readonly surroundings: Surroundings;
	private readonly rehearsal: Rehearsal;
	/** That of the leg that it is on. */
	private effort: Effort = { deaths: 0, replans: 0 };
	/** What the last move left it with. The body is the real one's. */
	private memory: Omit<Moment, "body" | "frame"> = {};

	private avoids?: Moment["avoids"];
	private missed: NonNullable<Moment["missed"]> = [];

	private readonly usedHandles = new Set<number>();

	private input = STAND_STILL;

	/** `lessons` are for a place with scripts of the maker's. With no `errand`, it plays the course that it is in. */
	constructor(
		private readonly puppet: Puppet,
		private readonly router: Router,
		private readonly lessons?: Lessons,
		errand: Errand = (bot) => bot.play(bot.currentCourse() ?? router.terrain.survey.courses[0]),
	) {
		const { terrain } = router;
		this.surroundings = new Surroundings(terrain);
		this.rehearsal = new Rehearsal(terrain);
		for (const coin of terrain.survey.tagged(Tag.coin).mapFiltered((tagged) => terrain.piecesOf(tagged)[0]))
			this.coinsLeft.add(coin, coin.still);
		const resume = coroutine.wrap(() => {
			this.failure = this.waitToStand() ? errand(this) : "The player never got to stand on a pad.";
			this.isDone = true;
		});
		let wasAlive = false;
		puppet.steerBy(() => {
			this.input = STAND_STILL;
			if (wasAlive && !puppet.isAlive()) {
				this.deaths += 1;
				this.effort.deaths += 1;
				this.memory = {};
			}
			wasAlive = puppet.isAlive();
			if (this.isDone) return this.input;
			lessons?.observe();
			const frame = puppet.frame();
			if (puppet.isReady()) this.firstFrame ??= frame;
			if (this.firstFrame !== undefined && (frame - this.firstFrame) % FRAMES_PER_TRAIL_POINT === 0) {
				this.trail.push(puppet.body()?.feet ?? this.trail[this.trail.size() - 1]);
			}
			resume();
			return this.input;
		});
	}

	/** In the course that it is playing. */
	stage(): number {
		const { run, puppet } = this;
		if (!run) return puppet.stage();
		if (puppet.hasFinished?.(run.course.name) === true) run.stage = run.course.stages.size();
		else if (this.isIn(run.course.name)) run.stage = puppet.stage();
		return run.stage;
	}

	isIn(course: string): boolean {
		return isSameCourse(this.puppet.course?.() ?? course, course);
	}

	/** Missing in the lobby. */
	currentCourse(): NamedCourse | undefined {
		return this.router.terrain.survey.courses.find(({ name }) => this.isIn(name));
	}

	/** Plays a course that it is in to its end. `goBack` is for when something has taken it out. Gives the reason if it gives up. */
	play(course: NamedCourse | undefined, goBack?: () => void): string | undefined {
		if (!course) return undefined;
		const run: CourseRun = {
			course,
			stage: 0,
			walked: new Set(),
			carried: [],
			efforts: new Map(),
			firstStep: this.trail.size(),
		};
		this.run = run;
		this.runs.set(course, run);
		/** How often it was set back on the way to each stage, as by a death in a tower, and has learned nothing from it. */
		const setbacks = new Map<number, number>();
		while (this.stage() < course.stages.size()) {
			if (!this.isIn(course.name)) goBack?.();
			const stage = this.stage();
			const pads = padsAt(course.stages, stage + 1);
			const leg = { from: padsAt(course.stages, stage)[0] ?? pads[0], to: pads[0] };
			this.effort = run.efforts.get(stage + 1) ?? { deaths: 0, replans: 0 };
			run.efforts.set(stage + 1, this.effort);
			const wasCarried = run.carried.some(({ to }) => to === leg.to);
			const tries = setbacks.get(stage) ?? 0;
			const learned = this.lessons?.count ?? 0;
			const mayWalk = !wasCarried && tries < DEATHS_UNTIL_CARRIED;
			if (mayWalk && this.walk(leg, pads)) {
				for (const reached of $range(stage + 1, this.stage())) run.walked.add(reached);
			} else if (mayWalk && this.isSetBack(stage)) {
				const hasLearned = (this.lessons?.count ?? 0) > learned;
				setbacks.set(stage, tries + (hasLearned ? DEATHS_UNTIL_CARRIED / LEARNING.deaths : 1));
			} else if (!this.carry(leg)) {
				return `${this.router.terrain.survey.describePad(leg.to)}, did not count, though the bot was put right on it.`;
			} else if (!wasCarried) {
				run.walked.delete(stage + 1);
				run.carried.push(leg);
				this.carried.push(leg);
			}
		}
	}

	/** Walks to any of the goals, such as portals, until it `isThere`. Says whether it got there. */
	walkTo(goals: ReadonlyArray<Piece>, isThere: () => boolean): boolean {
		for (const _ of $range(1, ENTRANCE_PLANS)) {
			if (!this.waitToStand() || isThere()) break;
			this.lessons?.catchUp();
			const { route } = this.router.search({ ...this.now(), avoids: undefined }, goals);
			if (!route) break;
			this.follow(route, isThere);
			this.waitUntil(isThere, ENTRANCE_SECONDS);
		}
		return isThere();
	}

	/** Drops the body onto a floor, once that has had time to stream in. Says whether it had a body. */
	dropOn(floor: Floor, isEnough: () => boolean = () => false): boolean {
		const { puppet } = this;
		const { feet } = this.router.standingOn(floor).body;
		if (!this.waitToStand() && !puppet.isAlive()) return false;
		this.waitUntil(() => {
			if (isEnough()) return true;
			puppet.teleport(withHeight(feet, feet.y + 1));
			return false;
		}, 1);
		return true;
	}

	waitToStand(): boolean {
		return this.waitUntil(() => this.puppet.isReady(), SPAWN_SECONDS);
	}

	waitUntil(isDone: () => boolean, seconds: number): boolean {
		const lastFrame = this.puppet.frame() + seconds / FRAME_SECONDS;
		while (!isDone()) {
			if (this.puppet.frame() >= lastFrame) return false;
			coroutine.yield();
		}
		return true;
	}

	/** Whether it has lost that stage, or has been taken out of its course. */
	private isSetBack(stage: number): boolean {
		return this.stage() < stage || !this.isIn(this.run!.course.name);
	}

	/** The server holds back a touch that comes sooner than the distance allows. */
	private isCounted(stage: number): boolean {
		return this.waitUntil(() => this.stage() > stage, COUNT_SECONDS);
	}

	private walk(leg: Leg, pads: ReadonlyArray<Pad>): boolean {
		const stage = this.stage();
		const goals = this.router.terrain.piecesOfAll(pads.map(({ instance }) => instance));
		const [deaths, learned] = [this.deaths, this.lessons?.count ?? 0];
		const mayDie = (): boolean =>
			this.deaths - deaths < DEATHS_UNTIL_CARRIED + math.min((this.lessons?.count ?? 0) - learned, LEARNING.deaths);
		const left = { ...LEARNING };
		let stuckAt: Vec | undefined;
		this.missed = [];
		this.usedHandles.clear();
		// Reset would begin a tower again.
		if (!this.run!.course.isTower) this.getOnto(leg.from);
		this.avoids = this.router.startsOfOthers(this.run!.course);

		for (let plans = 0; plans < MAX_PLANS && mayDie(); plans++) {
			if (!this.waitToStand()) return false;
			if (this.stage() > stage) return true;
			if (this.isSetBack(stage)) return false;
			const { feet } = this.puppet.body()!;
			const isAsBefore: boolean =
				this.lessons?.catchUp() === false && stuckAt !== undefined && vec.magnitude(feet.sub(stuckAt)) < 1;
			if (plans > 0) this.effort.replans += 1;
			const route: Step[] | undefined = isAsBefore ? undefined : this.routeTo(goals);
			stuckAt = route ? undefined : feet;
			// Stranded off the way, it can only have been on its way down.
			if (!route && plans > 0 && this.waitUntil(() => !this.puppet.isAlive(), 3)) continue;
			if (!route && this.lessons && this.lookAround(this.lessons, leg, left)) continue;
			if (!route) return false;
			if (!this.follow(route)) continue;
			// A script may yet kill it, or move it, for what it touched on the way.
			if (this.isCounted(stage)) return true;
			if (!this.lessons) return false;
		}
		// Its last try may have ended in a death, which the server has yet to hear of.
		if (this.run!.course.isTower) this.waitToStand();
		return false;
	}

	/** In Studio, thinking takes time. A plan that no longer works is made again, for a moment that is still to come. */
	private routeTo(goals: Piece[]): Step[] | undefined {
		const isUrgent = this.isInDanger();
		this.puppet.beforeThinking?.(isUrgent);
		const start = this.now();
		const found = this.router.search(start, goals).route;
		if (!found && !this.missed.isEmpty()) {
			// With no other way, it tries the same flight again.
			this.missed = [];
			return this.routeTo(goals);
		}
		const route = found && (this.coinDetour(found, goals) ?? found);
		const lateFrames = this.puppet.frame() - start.frame;
		if (!route || lateFrames <= 1) return route;
		const kept = this.rehearsal.resume(this.now(), route);
		if (kept || isUrgent) return kept ?? route;
		this.effort.replans += 1;
		const later = { ...this.now(), frame: this.puppet.frame() + lateFrames * 2 };
		const timely = this.router.search(later, goals).route;
		this.waitUntil(() => this.puppet.frame() >= later.frame, math.huge);
		return timely ?? found;
	}

	/** Whether it stands where it cannot stay. */
	private isInDanger(): boolean {
		const { floor } = this.puppet.body()!;
		return floor !== undefined && (pieceOf(floor).isTimed || pieceOf(floor).fadesAfterFrames !== undefined);
	}

	/** With no way in sight, a player goes back to their pad, tries what might be a button, or watches. Says whether it did. */
	private lookAround(lessons: Lessons, { from }: Leg, left: typeof LEARNING): boolean {
		const { puppet } = this;
		if (
			vec.magnitude(this.router.standingOn(from).body.feet.sub(puppet.body()!.feet)) > ASTRAY_STUDS &&
			left.tries-- > 0
		) {
			puppet.pressReset();
			return !this.waitUntil(() => false, 1);
		}
		if (this.useHandle(lessons, left)) return true;
		if (lessons.lookout.isPuzzledAt(puppet.body()!.feet) && left.looks-- > 0)
			return !this.waitUntil(() => false, LEARNING.lookSeconds);
		for (const piece of lessons.curiosities()) {
			if (left.tries-- <= 0) break;
			const route = this.router.glance(this.now(), [piece]);
			if (!route) continue;
			this.follow(route);
			return !this.waitUntil(() => false, 1);
		}
		return false;
	}

	/** Goes to the nearest thing to click or trigger that it has not used on this leg. Says whether there was one. */
	private useHandle(lessons: Lessons, left: typeof LEARNING): boolean {
		for (const { id, feet, withinStuds, holdSeconds, use } of lessons.handles()) {
			if (this.usedHandles.has(id)) continue;
			if (left.handles-- <= 0) break;
			const route = this.router.routeNear(this.now(), feet, math.min(withinStuds, HANDLE.studs));
			if (!route) continue;
			if (!this.follow(route)) return true;
			this.usedHandles.add(id);
			this.waitUntil(() => false, math.min(holdSeconds, LEARNING.lookSeconds));
			use();
			return !this.waitUntil(() => false, HANDLE.openingSeconds);
		}
		return false;
	}

	/** It may have touched its pad from below, or in passing. A player would press Reset then. */
	private getOnto(pad: Pad): void {
		const { puppet } = this;
		const { feet } = this.router.standingOn(pad).body;
		const isOnIt = (): boolean => puppet.isReady() && puppet.body()!.feet.y > feet.y - BELOW_PAD_STUDS;
		if (!puppet.isReady() || isOnIt()) return;
		puppet.pressReset();
		this.waitUntil(isOnIt, 2);
	}

	/** A route to the goal by way of a coin that lies beside it. */
	private coinDetour(route: Step[], goals: Piece[]): Step[] | undefined {
		const { router, coinsLeft } = this;
		const starts = route.map((_, index) => (route[index - 1]?.end ?? this.now()).body.feet);
		for (const feet of starts) {
			for (const coin of coinsLeft.within(boundsAround(feet, vec.one.mul(COIN_DETOUR_STUDS)))) {
				if (vec.magnitude(coin.still.centre.sub(feet)) > COIN_DETOUR_STUDS) continue;
				coinsLeft.remove(coin);
				const there = router.glance(this.now(), [coin]);
				const arrival = there && endOf(there);
				const onward = arrival && router.glance(arrival, goals);
				if (onward) return [...there!, ...onward];
			}
		}
	}

	private now(): Moment {
		const { fading } = this.memory;
		const isBack = fading !== undefined && this.puppet.frame() > fading.goneAt + COMES_BACK_SECONDS / FRAME_SECONDS;
		return {
			...this.memory,
			fading: isBack ? undefined : fading,
			avoids: this.avoids,
			missed: this.missed,
			body: { ...this.puppet.body()! },
			frame: this.puppet.frame(),
		};
	}

	/** Says whether it got to the end. It stops as soon as the rest no longer works from where the real body is. */
	private follow(route: Step[], isOver?: () => boolean): boolean {
		const { terrain } = this.router;
		const { puppet } = this;
		let rest = [...route];
		while (!rest.isEmpty()) {
			const step = rest.shift()!;
			const { boost, jumpBoost, fading, switches, arrivedAt, frame, body } = step.end;
			const from = puppet.body()!.feet;
			const restedAt = this.memory.restsUntil ?? 0;
			const pilot = new Pilot(terrain, step.move, this.now());
			while (true) {
				const now = puppet.isAlive() ? this.now() : undefined;
				const input = now ? pilot.decide(now, this.surroundings.of(now), puppet.reflexes?.()) : "failed";
				if (input === "failed") this.learnFromMiss(step.move, from);
				if (input === "failed" || isOver?.() === true) return false;
				if (input === "arrived") break;
				this.input = input;
				this.memory = {
					jumpBoost: this.memory.jumpBoost,
					switches: this.memory.switches,
					boost: puppet.walkSpeed() > terrain.abilities.walkSpeed ? (boost ?? this.memory.boost) : undefined,
				};
				coroutine.yield();
			}
			// The rest after a zipline counts from when the ride really ended, however late that was.
			const hasRidden = (step.end.restsUntil ?? 0) > frame && vec.magnitude(body.feet.sub(from)) > RIDE_STUDS;
			const restsUntil = hasRidden ? puppet.frame() + ZIP_REST_SECONDS / FRAME_SECONDS : restedAt;
			this.memory = { boost, jumpBoost, fading, switches, arrivedAt, restsUntil };
			const isOnTime = math.abs(this.now().frame - frame) <= 2 && vec.magnitude(puppet.body()!.feet.sub(body.feet)) < 1;
			if (isOnTime || rest.isEmpty()) continue;
			// With lessons, a surprise may mean that a script has changed the course.
			const kept = this.lessons ? undefined : this.rehearsal.resume(this.now(), rest);
			if (!kept) return false;
			rest = kept;
		}
		return true;
	}

	private learnFromMiss({ via, target }: Move, from: Vec): void {
		if (via) this.missed = [...this.missed, { via, to: target.piece }];
		if (!this.puppet.reflexes) return;
		// A body that differs from the forecast's misses what only just works. From another spot it may have room to spare.
		if (!via) this.missed = [...this.missed, { from, to: target.piece }];
		// It may have only just missed a button or a boost on the way, so it no longer counts on having them.
		this.memory = { ...this.memory, switches: undefined, jumpBoost: undefined };
	}

	private carry(leg: Leg): boolean {
		const stage = this.stage();
		return this.dropOn(leg.to, () => !this.isIn(this.run!.course.name)) && this.isCounted(stage);
	}
}
