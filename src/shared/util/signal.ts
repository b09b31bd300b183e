type Listener<Args extends unknown[]> = (...args: Args) => void;

/** Unlike a BindableEvent, it never defers and never copies. Listeners run at once, in the order they connected. */
export class Signal<Args extends unknown[] = []> {
	private listeners: ReadonlyArray<{ readonly call: Listener<Args> }> = [];

	/** Returns a function that disconnects. */
	connect(call: Listener<Args>): () => void {
		const listener = { call };
		this.listeners = [...this.listeners, listener];
		return () => {
			this.listeners = this.listeners.filter((other) => other !== listener);
		};
	}

	hasListeners(): boolean {
		return !this.listeners.isEmpty();
	}

	/** Each listener has its own thread, so one that throws or yields holds up no other. */
	fire(...args: Args): void {
		for (const listener of this.listeners) {
			if (this.listeners.includes(listener)) task.spawn(listener.call, ...args);
		}
	}

	/** Yields until the signal fires or the time is up. Says whether it fired. */
	wait(timeoutSeconds = math.huge): boolean {
		const thread = coroutine.running();
		let waiting = true;
		const finish = (fired: boolean): void => {
			if (!waiting) return;
			waiting = false;
			disconnect();
			if (fired && timer) task.cancel(timer);
			// The thread may have been cancelled while it waited.
			if (coroutine.status(thread) === "suspended") task.spawn(thread, fired);
		};
		const disconnect = this.connect(() => finish(true));
		const timer = timeoutSeconds < math.huge ? task.delay(timeoutSeconds, finish, false) : undefined;
		return coroutine.yield()[0] as boolean;
	}
}
