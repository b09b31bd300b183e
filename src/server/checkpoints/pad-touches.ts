import { config } from "shared/config";
import { type Pad, stageAt } from "shared/course/course";
import { judgeTouch } from "shared/course/judge-touch";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { currentCourse } from "../course";
import { leastSeconds } from "./pace";
import { furthestPadOf, reach, revisit } from "./progress";
import { startTouched } from "./signals";

// Lag or a short cut puts an honest player a pad or two ahead of the clock. Only a teleporter gets further.
const MAX_HELD_TOUCHES = 3;

/** One player's touches of the pads: debounced, judged, and held back if they come too early. */
export class PadTouches {
	private readonly touchedAt = new Map<Instance, number>();
	private readonly held: Pad[] = [];
	/** When the latest touch counted, or will count. */
	private arrivedAt = os.clock();

	constructor(private readonly player: Player) {}

	touch(pad: Pad): void {
		const from = this.held[this.held.size() - 1] ?? furthestPadOf(this.player);
		if (from?.order === pad.order && stageAt(currentCourse(), pad.order) === 1) startTouched.fire(this.player);
		if (from === undefined || this.isBounce(pad)) return;

		const reached = stageAt(currentCourse(), from.order);
		const verdict = judgeTouch(reached, stageAt(currentCourse(), pad.order), config.checkpoints.maxSkip);
		if (verdict === "revisit") revisit(this.player, pad);
		if (verdict === "missedPad") remotes.notice.send(this.player, text.missedPad(reached + 1));
		if (verdict === "advance" && this.held.size() < MAX_HELD_TOUCHES) this.advance(from, pad);
	}

	isHolding(): boolean {
		return !this.held.isEmpty();
	}

	/** Counts the held touches now, so that leaving costs nothing that was earned. */
	settle(): void {
		while (!this.held.isEmpty()) reach(this.player, this.held.shift()!);
	}

	/** Starts afresh after the server itself moved the player. */
	restart(): void {
		this.held.clear();
		this.touchedAt.clear();
		this.arrivedAt = os.clock();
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
		this.arrivedAt = math.max(now, this.arrivedAt + leastSeconds(this.player, from, pad));
		this.held.push(pad);
		if (this.arrivedAt > now) task.delay(this.arrivedAt - now, () => this.countUpTo(pad));
		else this.countUpTo(pad);
	}

	private countUpTo(pad: Pad): void {
		while (this.held.includes(pad)) reach(this.player, this.held.shift()!);
	}
}
