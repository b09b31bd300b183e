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
			return node.get<Callback>("_OnInvoke")(spread(copied(args) as Values));
		},
	},
});
