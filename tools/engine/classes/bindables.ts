import { currentOwner, owners } from "../core/owner";
import { spread, type Values } from "../core/values";
import { define } from "../instances/define";

/** A call waits for its callback to be set. */
export const POLL_SECONDS = 0.1;

/** As in Roblox, a table arrives as a copy without its metatable. */
function copied(value: unknown): unknown {
	if (!typeIs(value, "table")) return value;
	const copy = new Map<unknown, unknown>();
	for (const [key, inner] of pairs(value as Map<unknown, unknown>)) copy.set(key, copied(inner));
	return copy;
}

define("BindableEvent", {
	events: ["Event"],
	methods: { Fire: (event, ...args) => event.fire("Event", spread(copied(args) as Values)) },
});

define("BindableFunction", {
	callbacks: ["OnInvoke"],
	methods: {
		Invoke: (node, ...args) => {
			while (node.get("_OnInvoke") === undefined) node.realm.scheduler.sleep(POLL_SECONDS);
			const callback = node.get<Callback>("_OnInvoke");
			const [thread, owner] = [coroutine.running(), currentOwner()];
			if (!owner || owner.isOwnCode(callback)) return callback(spread(copied(args) as Values));
			// The game's own callback runs as the game's script, whoever invokes it.
			owners.delete(thread);
			const [ran, result] = pcall(callback, spread(copied(args) as Values));
			owners.set(thread, owner);
			return ran ? result : error(result, 0);
		},
	},
});
