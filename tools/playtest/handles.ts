// ClickDetectors and ProximityPrompts, which a player tries when a door is shut.
import type { Handle } from "tools/bot/puppet";
import type { Client } from "tools/engine/client";
import { ROOT_HEIGHT } from "tools/engine/characters/rig";
import type { Node } from "tools/engine/instances/node";
import { toVector } from "tools/physics/vectors";

const EVENTS: Record<string, string[] | undefined> = {
	ClickDetector: ["MouseClick"],
	ProximityPrompt: ["Triggered", "TriggerEnded"],
};

function positionOf({ parent }: Node): Vec | undefined {
	const part = parent!.className === "Attachment" ? parent!.parent! : parent!;
	const frame = part
		.subtree()
		.find((node) => node.isA("BasePart"))
		?.get<CFrame>("CFrame");
	return frame && toVector(frame.Position);
}

function fire(handle: Node, player: Player): void {
	for (const event of EVENTS[handle.className]!) handle.fire(event, player);
	if (handle.className === "ProximityPrompt")
		handle.realm.service("ProximityPromptService").fire("PromptTriggered", handle.instance(), player);
}

/** As in Roblox, scripts on both sides hear of it. */
function use(client: Client, handle: Node): void {
	const { guest } = client;
	fire(handle, client.localPlayer().instance());
	guest.sendUp(() => {
		const original = guest.server.shared.get(handle.id);
		if (original) fire(original, guest.player);
	});
}

/** Those that the player can see and use. */
export function handlesOf(client: Client): Handle[] {
	return client
		.service("Workspace")
		.subtree()
		.mapFiltered((node) => {
			const position = EVENTS[node.className] && positionOf(node);
			const isPrompt = node.className === "ProximityPrompt";
			if (!position || (isPrompt && node.get("Enabled") === false)) return undefined;
			return {
				id: node.id,
				feet: position.sub(vec.create(0, ROOT_HEIGHT, 0)),
				withinStuds: node.get<number>("MaxActivationDistance"),
				holdSeconds: isPrompt ? node.get<number>("HoldDuration") : 0,
				use: () => use(client, node),
			};
		});
}
