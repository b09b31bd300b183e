import type { Laid } from "tools/engine/gui/layout";
import { named } from "tools/engine/gui/room";
import { type Box, safeArea, type Screen } from "tools/engine/gui/screens";
import type { Node } from "tools/engine/instances/node";
import type { Placed, SavedModel } from "./saved-model";

const { UDim2 } = lune.roblox;

/** GUIs as a player or a maker sees them now. */
export interface Shown {
	readonly state: string;
	readonly screen: Screen;
	/** ScreenGuis, or a plugin's panel. */
	readonly guis: Node[];
	/** Our own layout of them. */
	readonly laid: Laid[];
	readonly hasTouchControls: boolean;
}

function setStored(copy: Instance, node: Node): void {
	for (const [property] of node.properties) {
		const value = node.get(property);
		// The engine's own notes, and references to other instances, have no bearing on the layout.
		if (property.sub(1, 1) === "_" || value === undefined || typeIs(value, "table")) continue;
		// A file stores only the newer form of a font.
		if (property === "Font") (copy as TextLabel).FontFace = lune.roblox.Font.fromEnum(value as Enum.Font);
		else (copy as unknown as Record<string, unknown>)[property] = value;
	}
}

/** Siblings that share a name get a number, so that a path means one thing. */
function copyChildren(node: Node, parent: Instance, copies: Map<Node, Instance>): void {
	node.children.forEach((child, index) => {
		const [name] = child.name.gsub("[^%w ]", "_");
		const copy = new Instance(child.className as "Frame");
		copy.Name = parent.FindFirstChild(name) ? `${name} #${index + 1}` : name;
		setStored(copy, child);
		copy.Parent = parent;
		copies.set(child, copy);
		copyChildren(child, copy, copies);
	});
}

/** The renderer knows neither a plugin's panel nor the free part of Roblox's bar. So a Frame stands for each. */
function roomOf(gui: Node, screen: Screen): Box | undefined {
	if (gui.className !== "ScreenGui") return safeArea(screen, Enum.ScreenInsets.None);
	const insets = gui.get<Enum.ScreenInsets>("ScreenInsets");
	return insets === Enum.ScreenInsets.TopbarSafeInsets ? safeArea(screen, insets) : undefined;
}

function addRoom(gui: ScreenGui, { x, y, width, height }: Box): Frame {
	const frame = new Instance("Frame");
	frame.Name = "Room";
	frame.BackgroundTransparency = 1;
	frame.Position = UDim2.fromOffset(x, y);
	frame.Size = UDim2.fromOffset(width, height);
	frame.Parent = gui;
	gui.ScreenInsets = Enum.ScreenInsets.None;
	return frame;
}

function pathOf({ Parent, Name }: Instance): string {
	return Parent ? `${pathOf(Parent)}/${Name}` : Name;
}

/** A box that grows with its text begins at the size that we gave it. It grows further only if we gave it too little. */
function reserveRoomForText(copy: GuiObject, { node, box, scale }: Laid): void {
	const grows = named(node, "AutomaticSize");
	const given = UDim2.fromOffset(math.ceil(box.width / scale - 0.01), math.ceil(box.height / scale - 0.01));
	const size = node.get<UDim2>("Size");
	copy.Size = new UDim2(
		grows === "X" || grows === "XY" ? given.X : size.X,
		grows === "Y" || grows === "XY" ? given.Y : size.Y,
	);
}

function placedOf({ node, box, inner, inSight, text }: Laid): Placed {
	const isScrolledOut = inSight === undefined || inSight.height < box.height - 0.1;
	if (!text || text.lines.isEmpty()) return { box, isScrolledOut };
	const isAtCap = text.size === node.childOfClass("UITextSizeConstraint")?.get("MaxTextSize");
	const isCutShort = node.get("TextTruncate") === Enum.TextTruncate.AtEnd && text.width > inner.width;
	return {
		box,
		isScrolledOut,
		text: { size: text.size, isAtCap, isCutShort, width: text.width, lines: text.lines.size() },
	};
}

/** Writes the two files of a `SavedModel` into `folder`. */
export function saveModel(folder: string, { state, screen, guis, laid, hasTouchControls }: Shown): SavedModel {
	const copies = new Map<Node, Instance>();
	const placed: Record<string, Placed> = {};
	const roots = guis.map((gui) => {
		const root = new Instance("ScreenGui");
		root.Name = gui.name;
		root.ZIndexBehavior = gui.get("ZIndexBehavior");
		if (gui.className === "ScreenGui") setStored(root, gui);
		const box = roomOf(gui, screen);
		const parent = box ? addRoom(root, box) : root;
		if (box) placed[pathOf(parent)] = { box, isScrolledOut: false };
		copyChildren(gui, parent, copies);
		return root;
	});
	for (const item of laid) placed[pathOf(copies.get(item.node)!)] = placedOf(item);

	const [name] = `${screen.name} ${state}`.lower().gsub("%W+", "-");
	const file = `${name}.rbxm`;
	lune.fs.writeFile(`${folder}/${file}`, lune.roblox.serializeModel(roots));

	const growing = laid.filter(({ node, text }) => text !== undefined && named(node, "AutomaticSize") !== "None");
	for (const item of growing) reserveRoomForText(copies.get(item.node) as GuiObject, item);
	const roomyFile = growing.isEmpty() ? file : `${name}.roomy.rbxm`;
	if (roomyFile !== file) lune.fs.writeFile(`${folder}/${roomyFile}`, lune.roblox.serializeModel(roots));
	return { screen: screen.name, size: [screen.width, screen.height], file, roomyFile, placed, hasTouchControls };
}
