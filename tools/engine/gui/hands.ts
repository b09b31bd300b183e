import type { Client } from "../client";
import type { Node } from "../instances/node";
import { type Laid, layOut } from "./layout";
import { type Box, overlap, robloxControls } from "./screens";

function middleOf({ x, y, width, height }: Box): Box {
	return { x: x + width / 2, y: y + height / 2, width: 0.1, height: 0.1 };
}

/** A player's fingers, mouse or gamepad. They reach only what that player could. */
export class Hands {
	constructor(private readonly client: Client) {}

	/** All that the player's ScreenGuis show. */
	look(): Laid[] {
		const laid: Laid[] = [];
		for (const gui of this.client.localPlayer().childOfClass("PlayerGui")!.children) {
			for (const item of gui.className === "ScreenGui" ? layOut(gui, this.client.screen) : []) laid.push(item);
		}
		return laid;
	}

	/** Scrolls a button into sight and presses its middle. Whatever lies on top there gets the press. */
	press(name: string): void {
		const find = (): Laid =>
			this.look().find(({ node }) => node.name === name && node.isA("GuiButton")) ??
			error(`No button ${name} is showing`);
		this.scrollTo(find());
		const point = middleOf(find().inSight ?? error(`${name} is out of sight`));
		for (const [control, box] of pairs(robloxControls(this.client.screen))) {
			if (overlap(point, box)) error(`${name} lies under Roblox's ${control}`);
		}
		const hits = this.look().filter(
			({ node, inSight }) => node.isA("GuiButton") && inSight !== undefined && overlap(point, inSight) !== undefined,
		);
		this.activate(hits[hits.size() - 1].node);
	}

	/** The gamepad's A goes to the button that has the focus. */
	key(keyCode: Enum.KeyCode, isTyping = false): void {
		const focused = this.client.service("GuiService").get<Node | undefined>("SelectedObject");
		if (focused && keyCode === Enum.KeyCode.ButtonA) return this.activate(focused);
		const input = this.client.add("InputObject", "InputObject", undefined, { KeyCode: keyCode });
		this.client.service("UserInputService").fire("InputBegan", input.instance(), isTyping || focused !== undefined);
	}

	/** Types into a text box, and presses Enter. */
	enter(name: string, text: string): void {
		const { node } =
			this.look().find((laid) => laid.node.name === name && laid.node.isA("TextBox")) ??
			error(`No text box ${name} is showing`);
		node.set("Text", text);
		node.fire("FocusLost", true);
	}

	private activate(button: Node): void {
		if (button.get("Active") !== false && button.get("Interactable") !== false) button.fire("Activated");
	}

	private scrollTo({ node, box }: Laid): void {
		const list = this.look().find((laid) => laid.node.isA("ScrollingFrame") && node.isUnder(laid.node));
		if (!list || list.node.get("AutomaticCanvasSize") === Enum.AutomaticSize.None) return;
		const scrolled = list.node.get<Vector2>("CanvasPosition");
		const past = math.max(0, box.y + box.height - list.box.y - list.box.height) + math.min(0, box.y - list.box.y);
		list.node.set("CanvasPosition", scrolled.add(new Vector2(0, past)));
	}
}
