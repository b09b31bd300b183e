import { tellHolder } from "../cloud/messages";
import type { Lock } from "../record/envelope";

const TAKE_OVER_SECONDS = 8;
const ASK_AGAIN_SECONDS = 3;
/** A holder that is still writing has this long to answer each time that it is asked, up to the longest wait. */
const ANSWER_SECONDS = 5;
const LONGEST_WAIT_SECONDS = 30;
const LONGEST_LOAN_GAP_SECONDS = 120;
// A live holder answers within about two seconds, so the first polls come quickly.
const QUICK_POLLS_FOR_SECONDS = 2;
const QUICK_POLL_SECONDS = 0.25;
const SLOW_POLL_SECONDS = 1;
/** A lock that is met this soon after the join is not that of a later join, whatever its server's clock said. */
const PROMPT_SECONDS = 1;
/** Roblox has noticed by now if the player is on another server. One who is still here is really here. */
const LONGEST_LEAVE_SECONDS = 120;
const WATCH_DISPLACED_SECONDS = 3600;

/** A session's wait for a lock that another holds. */
export class Handover {
	private readonly joinedAt = os.clock();
	private holder?: Lock;
	private displacedAt?: number;
	private metAt = 0;
	private askedAt = -math.huge;
	private firstAskedAt = 0;
	/** When the holder was first asked after its latest answer. Our own slow request may keep us from asking. */
	private unansweredSince = math.huge;

	constructor(
		private readonly ours: Lock,
		private readonly idlePollSeconds: number,
	) {}

	/** Asks the holder to let go, and says how long to wait before looking again. */
	meet(holder: Lock): number {
		const waited = this.secondsSinceMeeting(holder);
		if (this.isLaterJoin(holder)) return this.idlePollSeconds;
		this.askEvery(ASK_AGAIN_SECONDS, holder, "letGo");
		return waited < QUICK_POLLS_FOR_SECONDS ? QUICK_POLL_SECONDS : SLOW_POLL_SECONDS;
	}

	/** The same for a player who has left, and may be playing there. So it only borrows, and asks ever more seldom. */
	borrow(holder: Lock, isHurried: boolean): number {
		const waited = this.secondsSinceMeeting(holder);
		const gap = isHurried ? ASK_AGAIN_SECONDS : math.clamp(waited / 2, ASK_AGAIN_SECONDS, LONGEST_LOAN_GAP_SECONDS);
		this.askEvery(gap, holder, "lend");
		const sinceAsking = os.clock() - this.askedAt;
		return sinceAsking < TAKE_OVER_SECONDS ? SLOW_POLL_SECONDS : math.max(SLOW_POLL_SECONDS, gap - sinceAsking);
	}

	/** The holder has said that it is still writing. */
	noteAnswer(): void {
		this.unansweredSince = math.huge;
	}

	/** The lock is ours, so the next wait is a new one. */
	reset(): void {
		this.holder = undefined;
		this.askedAt = -math.huge;
	}

	/** The holder, once it has been silent for long enough. Should it be alive, the fence and the mail make that safe. */
	displaceable(hasLeft = false): string | undefined {
		if (!this.holder || this.askedAt === -math.huge) return undefined;
		if (hasLeft && this.holder.JoinedAt > this.ours.JoinedAt) return undefined;
		const grantedSeconds = this.unansweredSince + ANSWER_SECONDS - this.firstAskedAt;
		const patience = math.clamp(grantedSeconds, TAKE_OVER_SECONDS, LONGEST_WAIT_SECONDS);
		if (os.clock() - this.firstAskedAt < patience) return undefined;
		this.displacedAt = os.clock();
		return this.holder.Session;
	}

	/** A holder that was cut off mails its claims when it is back, and may not say so. Gives when to look, ever more seldom. */
	nextLookForMail(): number {
		const elapsed = os.clock() - (this.displacedAt ?? -math.huge);
		return elapsed < WATCH_DISPLACED_SECONDS ? os.clock() + math.max(this.idlePollSeconds, elapsed / 4) : math.huge;
	}

	private secondsSinceMeeting(holder: Lock): number {
		if (holder.Session !== this.holder?.Session) {
			this.metAt = os.clock();
			this.askedAt = -math.huge;
		}
		this.holder = holder;
		return os.clock() - this.metAt;
	}

	private askEvery(seconds: number, holder: Lock, ask: "letGo" | "lend"): void {
		if (this.askedAt === -math.huge) {
			this.firstAskedAt = os.clock();
			this.unansweredSince = os.clock();
		}
		if (os.clock() - this.askedAt < seconds) return;
		this.askedAt = os.clock();
		this.unansweredSince = math.min(this.unansweredSince, os.clock());
		tellHolder(holder, ask, this.ours);
	}

	private isLaterJoin(holder: Lock): boolean {
		const couldBe = this.metAt - this.joinedAt > PROMPT_SECONDS && os.clock() - this.metAt < LONGEST_LEAVE_SECONDS;
		return couldBe && holder.JoinedAt > this.ours.JoinedAt;
	}
}
