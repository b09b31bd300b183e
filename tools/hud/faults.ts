import { isAutoLocalized, localized } from "tools/engine/gui/localized";
import type { Client } from "tools/engine/client";
import type { Laid } from "tools/engine/gui/layout";
import { shownControls } from "tools/engine/gui/players-hands";
import { type Box, isPhone, overlap, safeArea, type Screen, walkingArea } from "tools/engine/gui/screens";

const LEAST_TOUCH_PIXELS = 44;
const LEAST_TEXT_PIXELS = 12;

function holds(outer: Box, inner: Box): boolean {
	const shared = overlap(outer, inner);
	return shared !== undefined && shared.width > inner.width - 0.1 && shared.height > inner.height - 0.1;
}

/** What is wrong with one thing's text. */
export function textFaults({ node, text, inner }: Laid, leastPixels: number): string[] {
	if (!text || text.lines.isEmpty()) return [];
	// A maker's name for a course or a tier may be of any length, and is then cut short with three dots.
	const isCutShort = node.get("TextTruncate") === Enum.TextTruncate.AtEnd;
	const fits = text.height <= inner.height + 0.1 && (isCutShort || text.width <= inner.width + 0.1);
	return [
		...(text.size < leastPixels - 0.01 ? ["has text that is too small"] : []),
		...(fits ? [] : ["has text that does not fit"]),
	];
}

/** On a phone with no page open, the next jump is in the middle half of the view, below its top quarter. */
function viewOf({ width, height }: Screen): Box {
	return { x: width / 4, y: height / 4, width: width / 2, height: height * 0.75 };
}

/** These are meant to lie on top of a neighbour. */
const MARKERS = new Set(["Dot", "OtherPlayer"]);

/** All that is wrong with what a player's HUD shows now. */
export function layoutFaults(client: Client): string[] {
	const { screen } = client;
	const faults: string[] = [];
	const all = client.hands.look().filter(({ node }) => node.fullName().find("%.Hud%a*%.")[0] !== undefined);
	const hud = all.filter(
		({ node, box, text }) =>
			box.width > 0 && (node.get<number>("BackgroundTransparency") < 1 || text?.lines.isEmpty() === false),
	);
	const needsClearView = isPhone(screen) && !hud.some(({ node }) => node.name === "Menu");
	const canWalk = "thumbstick" in shownControls(client);

	hud.forEach((laid, index) => {
		const { node, box, inSight } = laid;
		const report = (fault: string) => faults.push(`${screen.name}: ${node.name} ${fault}`);
		if (node.isA("GuiButton") && math.min(box.width, box.height) < LEAST_TOUCH_PIXELS - 0.01)
			report("is too small to touch");
		textFaults(laid, LEAST_TEXT_PIXELS).forEach(report);
		const list = all.find((other) => other.node.isA("ScrollingFrame") && node.isUnder(other.node));
		const canvasEnd = list && list.box.y + math.max(list.box.height, list.node.get<UDim2>("CanvasSize").Y.Offset);
		if (canvasEnd !== undefined && box.y + box.height > canvasEnd + 0.1) report("cannot be scrolled to");
		if (!inSight) return;
		if (inSight.width < box.width - 0.1) report("is cut off at the side");
		if (!holds(safeArea(screen, Enum.ScreenInsets.DeviceSafeInsets), inSight)) report("leaves the safe area");
		if (needsClearView && overlap(viewOf(screen), inSight)) report("is in the view of the next jump");
		if (canWalk && node.isA("GuiButton") && overlap(walkingArea(screen), inSight))
			report("is where a thumb lands to walk");
		for (const [control, area] of pairs(shownControls(client)))
			if (overlap(area, inSight)) report(`lies under Roblox's ${control}`);
		hud.forEach((other, otherIndex) => {
			if (otherIndex >= index || !other.inSight) return;
			if (MARKERS.has(node.name) && other.node.parent === node.parent) return;
			if (node.isUnder(other.node) ? !holds(other.inSight, inSight) : overlap(other.inSight, inSight))
				report(`overlaps the edge of ${other.node.name}`);
		});
	});
	return faults;
}

/** For a player whose language has every text: what is still as it was written, and the clocks that Roblox would collect. */
export function translationFaults(client: Client): string[] {
	const sources = client.world.cloud.translations.mapFiltered(({ source }) => source);
	return client.hands.look().mapFiltered(({ node, text }) => {
		const written = text && node.get<string>("Text");
		if (written === undefined) return undefined;
		if (!isAutoLocalized(node)) return sources.includes(written) ? `"${written}" is left out` : undefined;
		if (written.find("%d:%d%d")[0] !== undefined) return `the clock "${written}" would be collected`;
		const isSame = written.find("%a")[0] !== undefined && localized(node, written) === written;
		return isSame ? `"${written}" is not one whole text of the game's` : undefined;
	});
}
