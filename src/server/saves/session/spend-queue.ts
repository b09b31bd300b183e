import { Signal } from "shared/util/signal";
import type { Spend } from "../record/spend";
import type { Usable } from "../record/transform";
import { CLOSED, OK, refusal, type Result } from "./result";

export interface QueuedSpend extends Spend {
	readonly number: number;
	readonly answered: Signal;
	result?: Result;
}

/** Spends wait here for the lock, and go one to a write so that a retry can tell what became of each. */
export class SpendQueue {
	private readonly queue: QueuedSpend[] = [];
	private count = 0;

	push(spend: Spend): QueuedSpend {
		const queued = { ...spend, number: ++this.count, answered: new Signal() };
		this.queue.push(queued);
		return queued;
	}

	first(): QueuedSpend | undefined {
		return this.queue[0];
	}

	/** Answers the first spend, if the write that just returned decided it or found it done. */
	settle(session: string, { record, refusedSpend }: Usable): void {
		const first = this.first();
		if (!first) return;
		if (refusedSpend) this.answerFirst(refusal(refusedSpend.refusal, refusedSpend.detail));
		else if ((record.Seen.get(session)?.Spends ?? 0) >= first.number) this.answerFirst(OK);
	}

	abandon(): void {
		while (this.first()) this.answerFirst(CLOSED);
	}

	private answerFirst(result: Result): void {
		const spend = this.queue.shift()!;
		spend.result = result;
		spend.answered.fire();
	}
}
