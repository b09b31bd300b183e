import { tellHolder } from "../cloud/messages";
import type { Lock } from "../record/envelope";

const TAKE_OVER_SECONDS = 8;
const ASK_AGAIN_SECONDS = 3;
// A live holder answers within about two seconds, so the first polls come quickly.
const QUICK_POLLS_FOR_SECONDS = 2;
const QUICK_POLL_SECONDS = 0.25;
const SLOW_POLL_SECONDS = 1;

/** A joining session's wait for a lock that another holds. */
export class Handover {
	private holder?: Lock;
	private metAt = 0;
	private askedAt = -math.huge;

	constructor(
		private readonly ours: Lock,
		private readonly idlePollSeconds: number,
	) {}

	/** Asks the holder to let go, and says how long to wait before looking again. */
	meet(holder: Lock): number {
		const now = os.clock();
		if (holder.Session !== this.holder?.Session) [this.metAt, this.askedAt] = [now, -math.huge];
		this.holder = holder;
		if (this.isLaterJoin(holder)) return this.idlePollSeconds;

		if (now - this.askedAt >= ASK_AGAIN_SECONDS) {
			this.askedAt = now;
			tellHolder(holder, "letGo");
		}
		return now - this.metAt < QUICK_POLLS_FOR_SECONDS ? QUICK_POLL_SECONDS : SLOW_POLL_SECONDS;
	}

	/** The holder, once it has been silent for long enough. Should it be alive, the fence and the mail make that safe. */
	displaceable(): string | undefined {
		if (!this.holder || this.isLaterJoin(this.holder)) return undefined;
		return os.clock() - this.metAt >= TAKE_OVER_SECONDS ? this.holder.Session : undefined;
	}

	private isLaterJoin(holder: Lock): boolean {
		return holder.JoinedAt > this.ours.JoinedAt;
	}
}
