import { type Pad, padsAt, Tag } from "shared/for-tools";
import { FRAME_SECONDS } from "tools/util/clock";
import { STAND_STILL } from "tools/physics/body";
import { boundsAround, Grid } from "tools/physics/grid";
import { withHeight } from "tools/physics/vectors";
import { type Moment, Surroundings } from "./forecast";
import { Pilot } from "./move";
import type { Piece } from "./piece";
import type { Step } from "./planner";
import type { Lessons, Puppet } from "./puppet";
import { endOf, type Router } from "./router";

/** Longer than any respawn time that can be set. */
const SPAWN_SECONDS = 65;
const COUNT_SECONDS = 10;
const DEATHS_UNTIL_CARRIED = 3;
const BELOW_PAD_STUDS = 4;
const ASTRAY_STUDS = 12;
const MAX_PLANS = 40;
/** On one leg: how many deaths may teach it something, how many parts it tries, and how long it watches. */
const LEARNING = { deaths: 12, tries: 10, looks: 3, lookSeconds: 8 };
const COIN_DETOUR_STUDS = 16;
export const FRAMES_PER_TRAIL_POINT = 6;

export interface Leg {
	readonly from: Pad;
	readonly to: Pad;
}

/** Plays as a person does: it steers, jumps and reads its own stage. It never calls the game's code. */
export class Bot {
	walked = 0;
	deaths = 0;
	readonly carried: Leg[] = [];
	/** Where its feet were, ten times a second from `firstFrame` on. */
	readonly trail: Vec[] = [];
	firstFrame?: number;
	isDone = false;
	/** Why it gave up, if it did. */
	failure?: string;

	private readonly coinsLeft = new Grid<Piece>();
	private readonly surroundings: Surroundings;
	/** What the last move left it with. The body is the real one's. */
	private memory: Omit<Moment, "body" | "frame"> = {};

	private input = STAND_STILL;

	/** `lessons` are for a place with scripts of the maker's. */
	constructor(
		private readonly puppet: Puppet,
		private readonly router: Router,
		private readonly lessons?: Lessons,
	) {
		const { terrain } = router;
		this.surroundings = new Surroundings(terrain);
		for (const coin of terrain.survey.tagged(Tag.coin).mapFiltered((tagged) => terrain.piecesOf(tagged)[0]))
			this.coinsLeft.add(coin, coin.still);
		const resume = coroutine.wrap(() => {
			puppet.beforeThinking?.();
			this.failure = this.play();
			this.isDone = true;
		});
		let wasAlive = false;
		puppet.steerBy(() => {
			this.input = STAND_STILL;
			if (wasAlive && !puppet.isAlive()) [this.deaths, this.memory] = [this.deaths + 1, {}];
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

	stage(): number {
		return this.puppet.stage();
	}

	private play(): string | undefined {
		const { course } = this.router.terrain.survey;
		if (!this.waitUntil(() => this.puppet.isReady(), SPAWN_SECONDS)) return "The player never got to stand on a pad.";
		while (this.stage() < course.size()) {
			const stage = this.stage();
			const pads = padsAt(course, stage + 1);
			const leg = { from: padsAt(course, stage)[0] ?? pads[0], to: pads[0] };
			if (this.walk(leg, pads)) this.walked += this.stage() - stage;
			else if (this.carry(leg)) this.carried.push(leg);
			else
				return `${this.router.terrain.survey.describePad(leg.to)}, did not count, though the bot was put right on it.`;
		}
	}

	private waitUntil(isDone: () => boolean, seconds: number): boolean {
		const lastFrame = this.puppet.frame() + seconds / FRAME_SECONDS;
		while (!isDone()) {
			if (this.puppet.frame() >= lastFrame) return false;
			coroutine.yield();
		}
		return true;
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
		this.getOnto(leg.from);

		for (let plans = 0; plans < MAX_PLANS && mayDie(); plans++) {
			if (!this.waitUntil(() => this.puppet.isReady(), SPAWN_SECONDS)) return false;
			if (this.stage() > stage) return true;
			const { feet } = this.puppet.body()!;
			const isAsBefore: boolean =
				this.lessons?.catchUp() === false && stuckAt !== undefined && vec.magnitude(feet.sub(stuckAt)) < 1;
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
		return false;
	}

	/** In Studio, thinking takes time. A plan that has gone stale is made again, for a moment that is still to come. */
	private routeTo(goals: Piece[]): Step[] | undefined {
		const start = this.now();
		const found = this.router.search(start, goals).route;
		const route = found && (this.coinDetour(found, goals) ?? found);
		const lateFrames = this.puppet.frame() - start.frame;
		if (!route || lateFrames <= 1) return route;
		const later = { ...this.now(), frame: this.puppet.frame() + lateFrames * 2 };
		const timely = this.router.search(later, goals).route;
		this.waitUntil(() => this.puppet.frame() >= later.frame, math.huge);
		return timely ?? found;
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
		return { ...this.memory, body: { ...this.puppet.body()! }, frame: this.puppet.frame() };
	}

	/** Says whether it got to the end. It stops as soon as the real body is not where the forecast had it. */
	private follow(route: Step[]): boolean {
		const { terrain } = this.router;
		const { puppet } = this;
		for (const step of route) {
			const { boost, jumpBoost, fading, switches, arrivedAt, frame, body } = step.end;
			const pilot = new Pilot(terrain, step.move, this.now());
			while (true) {
				const now = puppet.isAlive() ? this.now() : undefined;
				const input = now ? pilot.decide(now, this.surroundings.of(now), puppet.reactionSeconds?.()) : "failed";
				if (input === "failed") return false;
				if (input === "arrived") break;
				this.input = input;
				this.memory = {
					jumpBoost: this.memory.jumpBoost,
					switches: this.memory.switches,
					boost: puppet.walkSpeed() > terrain.abilities.walkSpeed ? (boost ?? this.memory.boost) : undefined,
				};
				coroutine.yield();
			}
			this.memory = { boost, jumpBoost, fading, switches, arrivedAt };
			const isOnTime = math.abs(this.now().frame - frame) <= 2 && vec.magnitude(puppet.body()!.feet.sub(body.feet)) < 1;
			if (!isOnTime && step !== route[route.size() - 1]) return false;
		}
		return true;
	}

	/** Drops the body onto the pad, once that has had time to stream in. */
	private carry(leg: Leg): boolean {
		const { puppet } = this;
		const stage = this.stage();
		const { feet } = this.router.standingOn(leg.to).body;
		if (!this.waitUntil(() => puppet.isReady(), SPAWN_SECONDS) && !puppet.isAlive()) return false;
		this.waitUntil(() => {
			puppet.teleport(withHeight(feet, feet.y + 1));
			return false;
		}, 1);
		return this.isCounted(stage);
	}
}
