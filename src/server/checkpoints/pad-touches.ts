import { config } from "shared/config";
import { type Pad, stageAt } from "shared/course/course";
import type { NamedCourse } from "shared/course/courses";
import { judgeTouch } from "shared/course/judge-touch";
import { remotes } from "shared/remotes";
import { text, titleOfCourse } from "shared/text";
import { livingBody } from "shared/util/body";
import { distanceTo } from "shared/util/parts";
import { courseOfPad } from "../course";
import { justLeft } from "../players/movement";
import { markAssisted, markRushed } from "../runs/marks";
import type { Run } from "../runs/run";
import { set } from "../saves";
import { admit } from "./locks";
import { forgetPace, forgetTeleport, leastSeconds } from "./pace";
import type { Progress } from "./player-progress";
import { progressOf } from "./progress";
import { startTouched } from "./signals";

/** Lag or a short cut puts an honest player this far ahead of the clock. A run that gets further is not believed. */
const MAX_HOLD_SECONDS = 3;
/** Nor is one whose wait is cut short by more than this. */
const MAX_SPARED_SECONDS = 1;
const AT_PAD_STUDS = 6;

/** One player's touches of the pads: debounced, judged, and held back a little if they come too early. */
export class PadTouches {
	/** They began in the middle of a course, so whichever pad comes first is theirs. */
	beganAnywhere = false;

	private readonly progress: Progress;
	private readonly touchedAt = new Map<Instance, number>();
	private readonly held: Pad[] = [];
	/** When the latest touch counted, or will count. */
	private arrivedAt = os.clock();

	constructor(private readonly player: Player) {
		this.progress = progressOf(player);
	}

	/** The furthest pad of their course that they have touched, whether or not it has counted yet. */
	latest(): Pad | undefined {
		const [held, furthest] = [this.held[this.held.size() - 1], this.progress.run?.furthestPad()];
		return held && furthest && held.order > furthest.order ? held : furthest;
	}

	touch(pad: Pad): void {
		const course = courseOfPad(pad);
		if (!course) return;
		const run = this.progress.runIn(course.name);
		if (this.beganAnywhere) return this.beginAt(run, pad);
		const stage = stageAt(course.stages, pad.order);
		if (run !== this.progress.run) return this.touchOtherCourse(course, pad, stage);
		if (stage === 1) this.touchStart(run, pad);

		const from = this.latest();
		if (from === undefined || this.isBounce(pad)) return;
		const reached = stageAt(course.stages, from.order);
		const verdict = judgeTouch(reached, stage, config.checkpoints.maxSkip);
		if (verdict === "revisit") this.progress.revisit(pad);
		if (verdict === "missedPad") remotes.notice.send(this.player, text.missedPad(reached + 1));
		if (verdict === "advance") this.advance(run, from, pad);
	}

	isHolding(): boolean {
		return !this.held.isEmpty();
	}

	/** Counts the held touches now, so that dying or leaving costs no pad. That spares a wait, so the run sets no record. */
	settle(): void {
		const { run } = this.progress;
		if (!run || !this.isHolding()) return;
		if (this.arrivedAt - os.clock() > MAX_SPARED_SECONDS) markRushed(run);
		else markAssisted(run);
		this.countUpTo(this.held[this.held.size() - 1]);
	}

	/** Starts afresh after the player was sent to another stage. */
	restart(): void {
		this.touchedAt.clear();
		this.startClock();
	}

	private startClock(): void {
		this.arrivedAt = math.max(this.arrivedAt, os.clock());
	}

	private touchOtherCourse(course: NamedCourse, pad: Pad, stage: number): void {
		if (this.isBounce(pad)) return;
		if (stage > 1) return remotes.notice.send(this.player, text.courses.beginAtStart(titleOfCourse(course.name)));
		if (!admit(this.player, course.name)) return;
		this.settle();
		forgetPace(this.player);
		this.startClock();
		this.progress.enter(course.name, "steppedIn");
		const furthest = this.progress.shownRun().stage();
		if (furthest > 1) remotes.steppedIn.send(this.player, { course: course.name, stage: furthest });
		else this.touchStart(this.progress.shownRun(), pad);
	}

	private touchStart(run: Run, pad: Pad): void {
		// A touch from before a script moved them on may come late.
		const root = livingBody(this.player)?.root;
		if (justLeft(this.player) && root && distanceTo(pad.part, root.Position) > AT_PAD_STUDS) return;
		if (run.course().isTower && this.latest()?.order !== pad.order) {
			this.settle();
			this.progress.fall();
		}
		if (run.stage() > 1 || this.isHolding()) return;
		// The timer starts again, so neither the wait nor a teleport before this may count towards the first leg.
		this.startClock();
		forgetTeleport(this.player);
		startTouched.fire(this.player);
	}

	private beginAt(run: Run, pad: Pad): void {
		this.beganAnywhere = false;
		this.progress.enter(run.course().name, "steppedIn");
		markRushed(run);
		this.progress.reach(pad, set("Checkpoint", pad.order));
	}

	private isBounce(pad: Pad): boolean {
		const now = os.clock();
		if (now - (this.touchedAt.get(pad.instance) ?? -math.huge) < config.checkpoints.debounceSeconds) return true;
		this.touchedAt.set(pad.instance, now);
		return false;
	}

	private advance(run: Run, from: Pad, pad: Pad): void {
		// A pad that was out of order a moment ago may be the next one now.
		this.touchedAt.clear();

		const now = os.clock();
		const earlySeconds = this.arrivedAt + leastSeconds(this.player, from, pad) - now;
		if (earlySeconds > MAX_HOLD_SECONDS) markRushed(run);
		this.arrivedAt = now + math.clamp(earlySeconds, 0, MAX_HOLD_SECONDS);
		this.held.push(pad);
		if (earlySeconds > 0) task.delay(this.arrivedAt - now, () => this.countUpTo(pad));
		else this.countUpTo(pad);
	}

	private countUpTo(last: Pad): void {
		while (this.held.includes(last)) {
			const pad = this.held.shift()!;
			// A save that loads late may have taken them to another course meanwhile.
			if (courseOfPad(pad) === this.progress.run?.course()) this.progress.reach(pad);
		}
	}
}
