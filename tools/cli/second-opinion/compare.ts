import type { Placed, SavedModel } from "../../hud/saved-model";
import { count } from "../output";
import type { Finding, Opinion, TheirNode } from "./renderer";

/** Half a pixel, which no screen can show. */
const ROUNDING = 0.5;
/** Our letters err on the wide side, since that is the worse case. Beyond this they are simply wrong. */
const MOST_SPARE = { share: 0.15, pixels: 2 };
/** The renderer judges a button by its whole box, even where a list that scrolls hides it. */
const CHECKS_OF_POSITION = ["under-notch", "under-touch-controls", "off-screen", "partly-off-screen"];

function shown(...numbers: number[]): string {
	return numbers.map((value) => Number(value.toFixed(1))).join(", ");
}

function boxFault(ours: Placed | undefined, theirs: TheirNode | undefined): string | undefined {
	if (!ours) return "only the renderer shows it";
	const { x, y, width, height } = ours.box;
	// The renderer leaves out what has no area.
	if (!theirs) return width > 0 && height > 0 ? "only our engine shows it" : undefined;
	const ourBox = [x, y, width, height];
	const theirBox = [theirs.rect.x, theirs.rect.y, theirs.rect.w, theirs.rect.h];
	if (ourBox.every((value, index) => Math.abs(value - theirBox[index]) <= ROUNDING)) return undefined;
	return `its x, y, width and height are ${shown(...ourBox)} in our engine, and ${shown(...theirBox)} in the renderer`;
}

function textFault({ text: ours }: Placed, theirs: TheirNode["text"]): string | undefined {
	if (!ours || !theirs?.bounds) return undefined;
	const { drawnSize, lines, bounds } = theirs;
	const moreLines = `its text takes ${count(ours.lines, "line")} in our engine, and ${lines} in the renderer`;
	// Its search for a size never tries the cap itself, though Roblox's reference allows that size.
	const stopsShortOfCap = theirs.scaled && ours.isAtCap && drawnSize === ours.size - 1;
	if (stopsShortOfCap) return lines > ours.lines ? moreLines : undefined;
	if (drawnSize < ours.size - ROUNDING)
		return `its text has size ${shown(ours.size)} in our engine, and only ${shown(drawnSize)} in the renderer`;
	// Text that is scaled to fit may come out larger there, and then its widths say nothing of ours.
	if (drawnSize > ours.size + ROUNDING && theirs.scaled) return undefined;
	if (lines > ours.lines) return moreLines;
	if (ours.lines > 1 || ours.isCutShort) return undefined;
	const spare = ours.width - bounds[0];
	if (spare >= -ROUNDING && spare <= bounds[0] * MOST_SPARE.share + MOST_SPARE.pixels) return undefined;
	return `"${theirs.content}" is ${shown(ours.width)} wide in our engine, and ${shown(bounds[0])} in the renderer`;
}

function applies({ check, paths }: Finding, model: SavedModel): boolean {
	if (check === "under-touch-controls" && !model.hasTouchControls) return false;
	if (check === "text-truncated" && model.placed[paths[0]]?.text?.isCutShort) return false;
	return !(CHECKS_OF_POSITION.includes(check) && model.placed[paths[0]]?.isScrolledOut);
}

/** Where the renderer disagrees with our engine, and what its own checks have found. */
export function faultsOf(model: SavedModel, { nodes, roomyNodes, findings }: Opinion): string[] {
	const faults: string[] = [];
	function note(path: string, fault: string | undefined): void {
		if (fault !== undefined) faults.push(`${model.file}, ${path}: ${fault}`);
	}
	const roomy = new Map(roomyNodes.map((node) => [node.path, node]));
	for (const path of new Set([...Object.keys(model.placed), ...roomy.keys()]))
		note(path, boxFault(model.placed[path], roomy.get(path)));
	for (const { path, text } of nodes) if (path in model.placed) note(path, textFault(model.placed[path], text));
	for (const finding of findings)
		if (applies(finding, model)) note(finding.paths.join(" and "), `${finding.detail} (${finding.check})`);
	return faults;
}
