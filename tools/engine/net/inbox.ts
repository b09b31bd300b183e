import type { Realm } from "../realm";
import type { EngineSignal } from "../core/signal";
import { spread, type Values } from "../core/values";
import type { Node } from "../instances/node";

const MAX_QUEUED = 256;

/** Fires a remote's event. As in Roblox, calls queue up until the first listener connects. */
export function deliver(realm: Realm, remoteId: number, event: string, args: () => Values): void {
	const signal = realm.shared.get(remoteId)?.signals?.get(event);
	if (signal && signal.listenerCount() > 0 && !realm.inbox.has(remoteId)) return signal.fire(spread(args()));

	const queue = realm.inbox.get(remoteId) ?? [];
	realm.inbox.set(remoteId, queue);
	if (queue.size() >= MAX_QUEUED) return;
	// With a maker's scripts about, the listener may be one that was skipped.
	if (queue.push(args) === MAX_QUEUED && !realm.world.makers)
		realm.fault(`A remote's queue is full: nothing listens to its ${event}`);
}

export function inboxSignal(remote: Node, event: string): EngineSignal {
	const { inbox, clock } = remote.realm;
	const signal = remote.signal(event);
	signal.onConnect ??= () =>
		clock.defer(() => {
			const queue = inbox.get(remote.id) ?? [];
			inbox.delete(remote.id);
			for (const args of queue) signal.fire(spread(args()));
		});
	return signal;
}
