import { FRAME_SECONDS } from "tools/util/clock";
import type { Client } from "../client";
import type { Node } from "../instances/node";
import type { Observer } from "../realm";
import { layOutOnScreen } from "./players-hands";

const MOVES_THINGS = new Set(["Size", "Visible", "Text", "TextSize", "CellSize", "Padding"]);

function screenGuiOf(node: Node | undefined): Node | undefined {
	return node === undefined || node.className === "ScreenGui" ? node : screenGuiOf(node.parent);
}

function measure(client: Client, layout: Node): Vector2 {
	const gui = screenGuiOf(layout);
	const items = gui ? layOutOnScreen(client, gui).filter(({ node }) => node.parent === layout.parent) : [];
	if (items.isEmpty()) return Vector2.zero;
	const extent = (at: "x" | "y", length: "width" | "height"): number =>
		math.max(...items.map(({ box }) => box[at] + box[length])) - math.min(...items.map(({ box }) => box[at]));
	return new Vector2(extent("x", "width"), extent("y", "height"));
}

/**
 * The AbsoluteContentSize of a list or a grid. The reference does not say when Roblox works it out, so here it is always
 * a frame late. It is kept up to date from the first time that a script reads it.
 */
export function contentSizeOf(client: Client, layout: Node): Vector2 {
	const known = layout.get<Vector2 | undefined>("_ContentSize");
	if (known) return known;
	layout.store("_ContentSize", Vector2.zero);

	let isDue = false;
	function update(): void {
		isDue = false;
		if (!screenGuiOf(layout)) {
			client.observers.remove(client.observers.indexOf(observer));
			return;
		}
		const size = measure(client, layout);
		if (size === layout.get("_ContentSize")) return;
		layout.store("_ContentSize", size);
		layout.announce("AbsoluteContentSize");
	}
	function updateSoon(): void {
		if (!isDue) client.clock.after(FRAME_SECONDS, update);
		isDue = true;
	}
	const isRelated = (node: Node): boolean => node.isUnder(layout.parent ?? layout) || layout.isUnder(node);
	const observer: Observer = {
		changed: (node, property) => MOVES_THINGS.has(property) && isRelated(node) && updateSoon(),
		moved: (node) => (node.isA("GuiObject") || node === layout) && updateSoon(),
	};
	client.observers.push(observer);
	updateSoon();
	return Vector2.zero;
}
