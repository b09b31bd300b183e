import type { Node } from "../instances/node";
import type { Laid } from "./layout";
import { type Box, overlap } from "./screens";

function middleOf({ x, y, width, height }: Box): Box {
	return { x: x + width / 2, y: y + height / 2, width: 0.1, height: 0.1 };
}

/** Fingers or a mouse. They reach only what a person could. */
export class Hands {
	constructor(
		/** All that is on show. */
		readonly look: () => Laid[],
		/** What lies over it, by name. */
		private readonly covers: () => Record<string, Box> = () => ({}),
	) {}

	/** Scrolls a button into sight and presses its middle. Whatever lies on top there gets the press. */
	press(name: string): void {
		const find = (): Laid =>
			this.look().find(({ node }) => node.name === name && node.isA("GuiButton")) ??
			error(`No button ${name} is showing`);
		this.scrollTo(find());
		const point = middleOf(find().inSight ?? error(`${name} is out of sight`));
		for (const [control, box] of pairs(this.covers())) {
			if (overlap(point, box)) error(`${name} lies under Roblox's ${control}`);
		}
		const hits = this.look().filter(
			({ node, inSight }) => node.isA("GuiButton") && inSight !== undefined && overlap(point, inSight) !== undefined,
		);
		this.activate(hits[hits.size() - 1].node);
	}

	/** Types into a text box, and presses Enter. */
	enter(name: string, text: string): void {
		const { node } =
			this.look().find((laid) => laid.node.name === name && laid.node.isA("TextBox")) ??
			error(`No text box ${name} is showing`);
		if (node.get("TextEditable") === false) error(`${name} cannot be typed into`);
		node.set("Text", text);
		node.fire("FocusLost", true);
	}

	protected activate(button: Node): void {
		if (button.get("Active") === false || button.get("Interactable") === false) return;
		button.fire("Activated");
		button.fire("MouseButton1Click");
	}

	/** Games report that AutomaticCanvasSize takes no heed of a UIScale, so that the last rows cannot be reached. */
	private canvasHeightOf({ node, box, scale }: Laid): number {
		const { Scale, Offset } = node.get<UDim2>("CanvasSize").Y;
		const given = Scale * box.height + Offset * scale;
		if (node.get("AutomaticCanvasSize") === Enum.AutomaticSize.None) return given;
		const rows = this.look().filter((laid) => laid.node.parent === node);
		const bottom = math.max(box.y, ...rows.map((row) => row.box.y + row.box.height));
		return math.max(given, (bottom - box.y + node.get<Vector2>("CanvasPosition").Y) / math.max(scale, 1));
	}

	private scrollTo({ node, box }: Laid): void {
		const list = this.look().find((laid) => laid.node.isA("ScrollingFrame") && node.isUnder(laid.node));
		if (!list) return;
		const scrolled = list.node.get<Vector2>("CanvasPosition");
		const past = math.max(0, box.y + box.height - list.box.y - list.box.height) + math.min(0, box.y - list.box.y);
		const furthest = math.max(0, this.canvasHeightOf(list) - list.box.height);
		list.node.set("CanvasPosition", new Vector2(scrolled.X, math.clamp(scrolled.Y + past, 0, furthest)));
	}
}
