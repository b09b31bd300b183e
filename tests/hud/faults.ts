import type { Client } from "tools/engine/client";
import type { Laid } from "tools/engine/gui/layout";
import { type Box, overlap, robloxControls, safeArea } from "tools/engine/gui/screens";

const LEAST_TOUCH_PIXELS = 44;
const LEAST_TEXT_PIXELS = 12;
/** No font is loaded here. The theme's letters average about half their height; this leaves some room. */
export const LETTER_WIDTH = 0.55;

function holds(outer: Box, inner: Box): boolean {
	const shared = overlap(outer, inner);
	return shared !== undefined && shared.width > inner.width - 0.1 && shared.height > inner.height - 0.1;
}

function textOf({ node }: Laid): string {
	return node.isA("TextLabel") || node.isA("TextButton") || node.isA("TextBox") ? node.get("Text") : "";
}

/** The lines that a label's text breaks into. */
export function linesOf(laid: Laid): string[] {
	const room =
		laid.node.get("TextWrapped") === true
			? laid.box.width / (laid.node.get<number>("TextSize") * laid.scale * LETTER_WIDTH)
			: math.huge;
	const lines: string[] = [];
	for (const paragraph of textOf(laid) === "" ? [] : textOf(laid).split("\n")) {
		lines.push("");
		for (const word of paragraph.split(" ")) {
			const last = lines[lines.size() - 1];
			if (last === "" || last.size() + 1 + word.size() <= room)
				lines[lines.size() - 1] = last === "" ? word : `${last} ${word}`;
			else lines.push(word);
			// A word that is wider than the label is cut wherever it must be.
			while (lines[lines.size() - 1].size() > room) {
				const long = lines.pop()!;
				lines.push(long.sub(1, math.floor(room)), long.sub(math.floor(room) + 1));
			}
		}
	}
	return lines;
}

/** All that is wrong with what a player's HUD shows now. */
export function layoutFaults(client: Client): string[] {
	const { screen } = client;
	const faults: string[] = [];
	const drawn = client.hands
		.look()
		.filter((laid) => laid.node.get<number>("BackgroundTransparency") < 1 || textOf(laid) !== "");
	const hud = drawn.filter(({ node, box }) => node.fullName().find(".Hud.", 1, true)[0] !== undefined && box.width > 0);

	hud.forEach((laid, index) => {
		const { node, box, inSight, scale } = laid;
		const report = (fault: string) => faults.push(`${screen.name}: ${node.name} ${fault}`);
		if (node.isA("GuiButton") && math.min(box.width, box.height) < LEAST_TOUCH_PIXELS - 0.01)
			report("is too small to touch");
		const lines = linesOf(laid);
		if (!lines.isEmpty()) {
			const size = node.get<number>("TextSize") * scale;
			if (size < LEAST_TEXT_PIXELS) report("has text that is too small");
			if (
				lines.size() * size > box.height + 0.1 ||
				lines.some((line) => line.size() * size * LETTER_WIDTH > box.width + 0.1)
			)
				report("has text that does not fit");
		}
		if (!inSight) return;
		if (inSight.width < box.width - 0.1) report("is cut off at the side");
		if (!holds(safeArea(screen, Enum.ScreenInsets.CoreUISafeInsets), inSight)) report("leaves the safe area");
		for (const [control, area] of pairs(robloxControls(screen)))
			if (overlap(area, inSight)) report(`lies under Roblox's ${control}`);
		hud.forEach((other, otherIndex) => {
			if (otherIndex >= index || !other.inSight) return;
			if (node.isUnder(other.node) ? !holds(other.inSight, inSight) : overlap(other.inSight, inSight))
				report(`overlaps the edge of ${other.node.name}`);
		});
	});
	return faults;
}
