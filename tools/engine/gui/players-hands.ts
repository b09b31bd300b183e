import type { Client } from "../client";
import type { Node } from "../instances/node";
import { Hands } from "./hands";
import { type Laid, layOut } from "./layout";
import { type Box, robloxControls, safeArea } from "./screens";

/** Roblox does not say by how much. */
const LARGER_TEXT = 1.4;

/** Those of Roblox's controls that no script has turned off. */
export function shownControls(client: Client): Record<string, Box> {
	const controls: Record<string, Box | undefined> = robloxControls(client.screen);
	const starterGui = client.service("StarterGui");
	for (const [kind, name] of pairs({ Chat: "chat", PlayerList: "player list", Backpack: "backpack" }))
		if (starterGui.get(`_${Enum.CoreGuiType[kind]}`) === false) controls[name] = undefined;
	const humanoid = client.avatar.humanoid();
	const isHurt = humanoid !== undefined && humanoid.get<number>("Health") < humanoid.get<number>("MaxHealth");
	if (!isHurt || starterGui.get(`_${Enum.CoreGuiType.Health}`) === false) controls["health bar"] = undefined;
	if (client.service("GuiService").get("TouchControlsEnabled") === false) {
		controls.thumbstick = undefined;
		controls.jump = undefined;
	}
	return controls as Record<string, Box>;
}

export function layOutOnScreen(client: Client, gui: Node): Laid[] {
	const growth = client.guest.options.largerText === true ? LARGER_TEXT : 1;
	return layOut(gui, safeArea(client.screen, gui.get("ScreenInsets")), growth);
}

function onScreen(client: Client): Laid[] {
	const laid: Laid[] = [];
	for (const gui of client.localPlayer().childOfClass("PlayerGui")!.children) {
		if (gui.className !== "ScreenGui") continue;
		for (const item of layOutOnScreen(client, gui)) laid.push(item);
	}
	return laid;
}

/** With a keyboard or a gamepad too. */
export class PlayersHands extends Hands {
	constructor(private readonly client: Client) {
		super(
			() => onScreen(client),
			() => shownControls(client),
		);
	}

	/** The gamepad's A goes to the button that has the focus. */
	key(keyCode: Enum.KeyCode, isTyping = false): void {
		const focused = this.client.service("GuiService").get<Node | undefined>("SelectedObject");
		if (focused && keyCode === Enum.KeyCode.ButtonA) return this.activate(focused);
		const input = this.client.add("InputObject", "InputObject", undefined, { KeyCode: keyCode });
		this.client.service("UserInputService").fire("InputBegan", input.instance(), isTyping || focused !== undefined);
	}
}
