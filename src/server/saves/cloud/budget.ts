import { DataStoreService } from "@rbxts/services";

const POLL_SECONDS = 0.25;
// Should the budget never show room, one request at a time goes anyway and waits in Roblox's own queue.
const GIVE_UP_SECONDS = 10;

/** Who goes first when the budget is short. */
export enum Urgency {
	Autosave,
	Awaited,
	Leave,
}

interface Waiter {
	readonly thread: thread;
	readonly urgency: () => Urgency;
}

function hasRoom(): boolean {
	// UpdateAsync is charged as a read and as a write.
	return [Enum.DataStoreRequestType.StandardRead, Enum.DataStoreRequestType.StandardWrite].every(
		(kind) => DataStoreService.GetRequestBudgetForRequestType(kind) >= 1,
	);
}

/** Requests wait here for budget, by urgency, and not in Roblox's queue, which drops what does not fit. */
export class Budget {
	private readonly waiting: Waiter[] = [];
	private inFlight = 0;

	/** `request` must not throw. */
	spend<T>(urgency: () => Urgency, request: () => T): T {
		if (!this.waiting.isEmpty() || !hasRoom()) {
			if (this.waiting.push({ thread: coroutine.running(), urgency }) === 1) this.admitSoon(os.clock());
			coroutine.yield();
		}
		this.inFlight += 1;
		const result = request();
		this.inFlight -= 1;
		return result;
	}

	private admitSoon(stalledSince: number): void {
		task.delay(POLL_SECONDS, () => {
			const isStuck = (): boolean => this.inFlight === 0 && os.clock() - stalledSince >= GIVE_UP_SECONDS;
			while (hasRoom() || isStuck()) {
				stalledSince = os.clock();
				const { thread } = this.takeMostUrgent();
				const wasLast = this.waiting.isEmpty();
				task.spawn(thread);
				if (wasLast) return;
			}
			this.admitSoon(stalledSince);
		});
	}

	private takeMostUrgent(): Waiter {
		const first = this.waiting.reduce((best, waiter) => (waiter.urgency() > best.urgency() ? waiter : best));
		return this.waiting.remove(this.waiting.indexOf(first))!;
	}
}
