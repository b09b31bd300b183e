import { currentOwner, owners } from "./owner";
import type { Realm } from "../realm";
import { need, opaque } from "./strict";
import { spread } from "./values";

const MAX_EVENT_DEPTH = 10;

interface Listener {
	readonly call: Callback;
	/** What the script's connection shows. */
	readonly state: { Connected: boolean; Disconnect(): void };
	/** Disconnect drops the calls that are queued. Destroy lets them run. */
	dropsQueued: boolean;
}

/** An event of Roblox's. */
export class EngineSignal {
	/** Called before each new listener is added. It may throw. */
	onConnect?: () => void;

	private listeners: Listener[] = [];
	private face?: RBXScriptSignal;

	constructor(private readonly realm: Realm) {}

	listenerCount(): number {
		return this.listeners.size();
	}

	handlers(): Callback[] {
		return this.listeners.map(({ call }) => call);
	}

	/** Roblox promises no order, so immediate handlers run last to first and deferred ones first to last. */
	fire(...args: unknown[]): void {
		if (this.realm.deferredSignals) return this.fireDeferred(spread(args));
		const { listeners } = this;
		for (let index = listeners.size() - 1; index >= 0; index--) {
			if (listeners[index].state.Connected) this.call(listeners[index], spread(args));
		}
	}

	fireDeferred(...args: unknown[]): void {
		const { scheduler } = this.realm;
		for (const listener of this.listeners) {
			scheduler.later(MAX_EVENT_DEPTH, () => {
				if (!listener.dropsQueued) this.call(listener, spread(args));
			});
		}
	}

	connect(call: Callback): RBXScriptConnection {
		need(call, "function", "The argument of Connect");
		this.onConnect?.();
		const remove = (): void => {
			listener.dropsQueued = true;
			if (!state.Connected) return;
			state.Connected = false;
			this.realm.connections -= 1;
			this.listeners = this.listeners.filter((other) => other !== listener);
		};
		const state = {
			Connected: true,
			Disconnect(): void {
				remove();
			},
		};
		const listener: Listener = { call, state, dropsQueued: false };
		this.listeners = [...this.listeners, listener];
		this.realm.connections += 1;
		return opaque<RBXScriptConnection>("RBXScriptConnection", state);
	}

	once(call: Callback): RBXScriptConnection {
		need(call, "function", "The argument of Once");
		const connection = this.connect((...args: unknown[]) => {
			connection.Disconnect();
			call(...args);
		});
		return connection;
	}

	disconnectAll(): void {
		for (const { state } of this.listeners) state.Connected = false;
		this.realm.connections -= this.listeners.size();
		this.listeners = [];
	}

	/** A script that has been stopped is found out by its next call. */
	private call({ call, state }: Listener, ...args: unknown[]): void {
		if (owners.get(this.realm.scheduler.spawn(call, ...args))?.isStopped === true) state.Disconnect();
	}

	/** What a script sees. */
	forScripts(): RBXScriptSignal {
		return (this.face ??= faceOf(this, this.realm));
	}
}

/** A connection ends with the script on whose thread it was made, even if that was inside one of the game's modules. */
function untilCallerEnds(call: Callback): Callback {
	const owner = currentOwner();
	if (!owner || !typeIs(call, "function") || owner.isOwnCode(call)) return call;
	return (...args: unknown[]) => {
		if (!owner.isStopped) call(spread(args));
	};
}

function faceOf(signal: EngineSignal, { scheduler }: Realm): RBXScriptSignal {
	return opaque<RBXScriptSignal>("RBXScriptSignal", {
		Connect(call: Callback) {
			return signal.connect(untilCallerEnds(call));
		},
		Once(call: Callback) {
			return signal.once(untilCallerEnds(call));
		},
		Wait(): LuaTuple<never[]> {
			const args = scheduler.suspend<never[]>((wake) => signal.once((...fired: never[]) => wake(fired)));
			// An event's last nil is lost on the way here, so no values may well have been one nil.
			if (args.isEmpty() && currentOwner()) return $tuple(undefined as never);
			return $tuple(...args);
		},
	});
}
