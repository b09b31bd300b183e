import type { Client } from "tools/engine/client";
import type { Laid } from "tools/engine/gui/layout";
import { type Box, overlap, robloxControls, safeArea } from "tools/engine/gui/screens";

const LEAST_TOUCH_PIXELS = 44;
const LEAST_TEXT_PIXELS = 12;

function holds(outer: Box, inner: Box): boolean {
	const shared = overlap(outer, inner);
	return shared !== undefined && shared.width > inner.width - 0.1 && shared.height > inner.height - 0.1;
}

/** What is wrong with one thing's text. */
export function textFaults({ text, inner }: Laid, leastPixels: number): string[] {
	if (!text || text.lines.isEmpty()) return [];
	const fits = text.height <= inner.height + 0.1 && text.width <= inner.width + 0.1;
	return [
		...(text.size < leastPixels - 0.01 ? ["has text that is too small"] : []),
		...(fits ? [] : ["has text that does not fit"]),
	];
}

/** All that is wrong with what a player's HUD shows now. */
export function layoutFaults(client: Client): string[] {
	const { screen } = client;
	const faults: string[] = [];
	const drawn = client.hands
		.look()
		.filter((laid) => laid.node.get<number>("BackgroundTransparency") < 1 || laid.text?.lines.isEmpty() === false);
	const hud = drawn.filter(({ node, box }) => node.fullName().find(".Hud.", 1, true)[0] !== undefined && box.width > 0);

	hud.forEach((laid, index) => {
		const { node, box, inSight } = laid;
		const report = (fault: string) => faults.push(`${screen.name}: ${node.name} ${fault}`);
		if (node.isA("GuiButton") && math.min(box.width, box.height) < LEAST_TOUCH_PIXELS - 0.01)
			report("is too small to touch");
		textFaults(laid, LEAST_TEXT_PIXELS).forEach(report);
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
