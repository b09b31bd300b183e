import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";
import { type Box, overlap, safeArea, type Screen } from "./screens";

/** A visible GuiObject, in pixels of the screen. */
export interface Laid {
	readonly node: Node;
	readonly box: Box;
	/** What the frames around it leave in sight. Missing if it is scrolled out. */
	readonly inSight?: Box;
	/** The product of the UIScales above it. */
	readonly scale: number;
}

const MODELLED = new Set([
	"UIListLayout",
	"UIGridLayout",
	"UIPadding",
	"UIScale",
	"UICorner",
	"UIStroke",
	"UIGradient",
]);

interface Room {
	readonly box: Box;
	readonly scale: number;
	readonly clip?: Box;
}

function pixels({ Scale, Offset }: UDim, whole: number, scale: number): number {
	return Scale * whole + Offset * scale;
}

function sizeIn({ box, scale }: Room, size: UDim2, ownScale = 1): { width: number; height: number } {
	return { width: pixels(size.X, box.width, scale) * ownScale, height: pixels(size.Y, box.height, scale) * ownScale };
}

function ownScale(node: Node): number {
	return node.childOfClass("UIScale")?.get<number>("Scale") ?? 1;
}

function padded(node: Node, { box, scale }: Room): Box {
	const padding = node.childOfClass("UIPadding");
	if (!padding) return box;
	const [left, right] = ["PaddingLeft", "PaddingRight"].map((side) => pixels(padding.get(side), box.width, scale));
	const [top, bottom] = ["PaddingTop", "PaddingBottom"].map((side) => pixels(padding.get(side), box.height, scale));
	return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

function placeFreely(child: Node, room: Room): Box {
	const { width, height } = sizeIn(room, child.get("Size"), ownScale(child));
	const [at, anchor] = [sizeIn(room, child.get("Position")), child.get<Vector2>("AnchorPoint")];
	return { x: room.box.x + at.width - anchor.X * width, y: room.box.y + at.height - anchor.Y * height, width, height };
}

function shareOf(layout: Node, property: string): number {
	return { Center: 0.5, Right: 1, Bottom: 1 }[layout.get<EnumItem>(property).Name] ?? 0;
}

function placeInList(children: Node[], layout: Node, room: Room): Box[] {
	const { box } = room;
	const isRow = layout.get("FillDirection") === Enum.FillDirection.Horizontal;
	const gap = pixels(layout.get("Padding"), isRow ? box.width : box.height, room.scale);
	const sizes = children.map((child) => sizeIn(room, child.get("Size"), ownScale(child)));
	const length = sizes.reduce((sum, size) => sum + (isRow ? size.width : size.height) + gap, -gap);
	let along = 0;
	return sizes.map(({ width, height }) => {
		const x =
			box.x + (box.width - (isRow ? length : width)) * shareOf(layout, "HorizontalAlignment") + (isRow ? along : 0);
		const y =
			box.y + (box.height - (isRow ? height : length)) * shareOf(layout, "VerticalAlignment") + (isRow ? 0 : along);
		along += (isRow ? width : height) + gap;
		return { x, y, width, height };
	});
}

function placeInGrid(children: Node[], layout: Node, room: Room): Box[] {
	const [cell, gap] = [sizeIn(room, layout.get("CellSize")), sizeIn(room, layout.get("CellPadding"))];
	const columns = math.max(1, math.floor((room.box.width + gap.width + 0.01) / (cell.width + gap.width)));
	return children.map((_, index) => ({
		...cell,
		x: room.box.x + (index % columns) * (cell.width + gap.width),
		y: room.box.y + index.idiv(columns) * (cell.height + gap.height),
	}));
}

function shownChildren(node: Node): Node[] {
	const shown: Node[] = [];
	for (const child of node.children) {
		if (child.isA("UIComponent") && !MODELLED.has(child.className)) notModelled(`The layout of ${child.className}`);
		if (!child.isA("GuiObject") || child.get("Visible") === false) continue;
		if (child.get("AutomaticSize") !== Enum.AutomaticSize.None) notModelled("AutomaticSize");
		shown.push(child);
	}
	return shown;
}

function layChildren(node: Node, outer: Room, into: Laid[]): void {
	const scrolled = node.isA("ScrollingFrame") ? node.get<Vector2>("CanvasPosition").Y : 0;
	const inner = padded(node, outer);
	const room = { ...outer, box: { ...inner, y: inner.y - scrolled } };
	const children = shownChildren(node);
	const [list, grid] = [node.childOfClass("UIListLayout"), node.childOfClass("UIGridLayout")];
	if (list ?? grid) {
		const rank = new Map(
			children.map((child, index) => [child, child.get<number>("LayoutOrder") + index / 1e6] as const),
		);
		children.sort((a, b) => rank.get(a)! < rank.get(b)!);
	}
	const boxes = list
		? placeInList(children, list, room)
		: grid
			? placeInGrid(children, grid, room)
			: children.map((child) => placeFreely(child, room));

	children.forEach((child, index) => {
		const [box, scale] = [boxes[index], room.scale * ownScale(child)];
		const inSight = room.clip ? overlap(box, room.clip) : box;
		into.push({ node: child, box, inSight, scale });
		const clips = child.isA("ScrollingFrame") || child.get("ClipsDescendants") === true;
		layChildren(child, { box, scale, clip: clips ? (inSight ?? { ...box, width: 0 }) : room.clip }, into);
	});
}

/** Where everything in a ScreenGui lies, back to front. */
export function layOut(gui: Node, screen: Screen): Laid[] {
	const laid: Laid[] = [];
	if (gui.get("Enabled") === true) layChildren(gui, { box: safeArea(screen, gui.get("ScreenInsets")), scale: 1 }, laid);
	return laid;
}
