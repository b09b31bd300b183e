import { config } from "shared/config";
import { type Pad, stageAt } from "shared/course/course";
import { judgeTouch } from "shared/course/judge-touch";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { currentCourse } from "../course";
import { markRushed } from "../runs/marks";
import { set } from "../saves";
import { leastSeconds } from "./pace";
import { furthestPadOf, reach, revisit } from "./progress";
import { startTouched } from "./signals";

/** Lag or a short cut puts an honest player this far ahead of the clock. A run that gets further is not believed. */
const MAX_HOLD_SECONDS = 3;

/** One player's touches of the pads: debounced, judged, and held back a little if they come too early. */
export class PadTouches {
	/** They began in the middle of the course, so whichever pad comes first is theirs. */
	beganAnywhere = false;

	private readonly touchedAt = new Map<Instance, number>();
	private readonly held: Pad[] = [];
	/** When the latest touch counted, or will count. */
	private arrivedAt = os.clock();

	constructor(private readonly player: Player) {}

	/** The furthest pad that they have touched, whether or not it has counted yet. */
	latest(): Pad | undefined {
		const [held, furthest] = [this.held[this.held.size() - 1], furthestPadOf(this.player)];
		return held && furthest && held.order > furthest.order ? held : furthest;
	}

	touch(pad: Pad): void {
		if (this.beganAnywhere) return this.beginAt(pad);
		const from = this.latest();
		if (from?.order === pad.order && stageAt(currentCourse(), pad.order) === 1) startTouched.fire(this.player);
		if (from === undefined || this.isBounce(pad)) return;

		const reached = stageAt(currentCourse(), from.order);
		const verdict = judgeTouch(reached, stageAt(currentCourse(), pad.order), config.checkpoints.maxSkip);
		if (verdict === "revisit") revisit(this.player, pad);
		if (verdict === "missedPad") remotes.notice.send(this.player, text.missedPad(reached + 1));
		if (verdict === "advance") this.advance(from, pad);
	}

	isHolding(): boolean {
		return !this.held.isEmpty();
	}

	/** Counts the held touches now, so that dying or leaving costs nothing that was earned. */
	settle(): void {
		while (this.isHolding()) reach(this.player, this.held.shift()!);
	}

	/** Starts afresh after the player was sent to another stage. */
	restart(): void {
		this.touchedAt.clear();
		this.arrivedAt = math.max(this.arrivedAt, os.clock());
	}

	private beginAt(pad: Pad): void {
		this.beganAnywhere = false;
		markRushed(this.player);
		reach(this.player, pad, set("Checkpoint", pad.order));
	}

	private isBounce(pad: Pad): boolean {
		const now = os.clock();
		if (now - (this.touchedAt.get(pad.instance) ?? -math.huge) < config.checkpoints.debounceSeconds) return true;
		this.touchedAt.set(pad.instance, now);
		return false;
	}

	private advance(from: Pad, pad: Pad): void {
		// A pad that was out of order a moment ago may be the next one now.
		this.touchedAt.clear();

		const now = os.clock();
		const earlySeconds = this.arrivedAt + leastSeconds(this.player, from, pad) - now;
		if (earlySeconds > MAX_HOLD_SECONDS) markRushed(this.player);
		this.arrivedAt = now + math.clamp(earlySeconds, 0, MAX_HOLD_SECONDS);
		this.held.push(pad);
		if (earlySeconds > 0) task.delay(this.arrivedAt - now, () => this.countUpTo(pad));
		else this.countUpTo(pad);
	}

	private countUpTo(pad: Pad): void {
		while (this.held.includes(pad)) reach(this.player, this.held.shift()!);
	}
}
