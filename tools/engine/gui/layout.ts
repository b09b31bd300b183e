import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";
import { arrangeGrid, arrangeList } from "./list";
import { type Measure, named, pixels, type Room, type Size, sizeIn } from "./room";
import { type Box, overlap } from "./screens";
import { hasText, type Text, textIn } from "./text";

/** A visible GuiObject, in pixels of the screen. A Rotation turns what is drawn, and moves no box. */
export interface Laid {
	readonly node: Node;
	readonly box: Box;
	/** The same without its padding. */
	readonly inner: Box;
	/** What the frames around it leave in sight. Missing if it is scrolled out. */
	readonly inSight?: Box;
	readonly clip?: Box;
	/** The product of its UIScale and those above it. */
	readonly scale: number;
	readonly text?: Text;
}

const MODELLED = new Set(
	"UIListLayout UIGridLayout UIFlexItem UIPadding UIScale UISizeConstraint UIAspectRatioConstraint UITextSizeConstraint UICorner UIStroke UIGradient".split(
		" ",
	),
);

function ownScale(node: Node): number {
	return node.childOfClass("UIScale")?.get<number>("Scale") ?? 1;
}

function padded(node: Node, { width, height }: Size, scale: number): Box {
	const padding = node.childOfClass("UIPadding");
	if (!padding) return { x: 0, y: 0, width, height };
	const [left, right] = ["PaddingLeft", "PaddingRight"].map((side) => pixels(padding.get(side), width, scale));
	const [top, bottom] = ["PaddingTop", "PaddingBottom"].map((side) => pixels(padding.get(side), height, scale));
	return { x: left, y: top, width: width - left - right, height: height - top - bottom };
}

function constrained(node: Node, { width, height }: Size, scale: number): Size {
	const [limits, aspect] = [node.childOfClass("UISizeConstraint"), node.childOfClass("UIAspectRatioConstraint")];
	if (limits) {
		const [least, most] = [limits.get<Vector2>("MinSize"), limits.get<Vector2>("MaxSize")];
		[width, height] = [
			math.clamp(width, least.X * scale, most.X * scale),
			math.clamp(height, least.Y * scale, most.Y * scale),
		];
	}
	if (!aspect) return { width, height };
	if (named(aspect, "AspectType") !== "FitWithinMaxSize" || named(node, "AutomaticSize") !== "None")
		notModelled("An aspect ratio that does not fit within a set size");
	const ratio = aspect.get<number>("AspectRatio");
	return { width: math.min(width, height * ratio), height: math.min(height, width / ratio) };
}

/** Games report that AutomaticSize fails beside AutomaticCanvasSize, and in a parent that has no height and cannot grow. */
function failsToGrow(node: Node): boolean {
	if (node.isA("ScrollingFrame") && named(node, "AutomaticCanvasSize") !== "None") return true;
	const { parent } = node;
	if (!parent?.isA("GuiObject") || named(parent, "AutomaticSize") !== "None") return false;
	const { Scale, Offset } = parent.get<UDim2>("Size").Y;
	return Scale === 0 && Offset === 0;
}

/** In the order that its layout takes them. */
function shownChildren(node: Node, layout: Node | undefined): Node[] {
	const shown = node.children.filter((child) => {
		if (child.isA("UIComponent") && !MODELLED.has(child.className)) notModelled(`The layout of ${child.className}`);
		if (child.className === "Folder" && !child.children.isEmpty()) notModelled("The layout of a Folder");
		return child.isA("GuiObject") && child.get("Visible") !== false;
	});
	const place = new Map(shown.map((child, index) => [child, index] as const));
	const keyOf = (child: Node): number =>
		named(layout!, "SortOrder") === "Name" ? (child.name as never) : child.get("LayoutOrder");
	return layout
		? shown.sort((a, b) => (keyOf(a) === keyOf(b) ? place.get(a)! < place.get(b)! : keyOf(a) < keyOf(b)))
		: shown;
}

/** One laying out of one GUI. `textGrowth` is the factor of the player's preferred text size. */
class Layout {
	readonly laid: Laid[] = [];
	private readonly sizes = new Map<Node, Map<string, Size>>();

	constructor(private readonly textGrowth: number) {}

	place(node: Node, box: Box, scale: number, clip: Box | undefined): void {
		const isScrolling = node.isA("ScrollingFrame");
		if (isScrolling && named(node, "VerticalScrollBarInset") !== "None") notModelled("A scroll bar's inset");
		const canvas = isScrolling ? sizeIn({ ...box, scale, mostWidth: 0 }, node.get("CanvasSize")) : box;
		const inner = padded(
			node,
			{ width: math.max(box.width, canvas.width), height: math.max(box.height, canvas.height) },
			scale,
		);
		const scrolled = isScrolling ? node.get<Vector2>("CanvasPosition") : Vector2.zero;
		const [children, boxes] = this.arrange(node, { ...inner, scale, mostWidth: inner.width });

		const depths = children.map((child, index) => ({
			index,
			depth: child.get<number>("ZIndex") + node.children.indexOf(child) / 1e6,
		}));
		for (const { index } of depths.sort((a, b) => a.depth < b.depth)) {
			const child = children[index];
			const own = {
				...boxes[index],
				x: box.x + inner.x + boxes[index].x - scrolled.X,
				y: box.y + inner.y + boxes[index].y - scrolled.Y,
			};
			const childScale = scale * ownScale(child);
			const [inSight, content] = [clip ? overlap(own, clip) : own, padded(child, own, childScale)];
			const text = hasText(child)
				? textIn(child, content.width, content.height, childScale, this.textGrowth)
				: undefined;
			this.laid.push({
				node: child,
				box: own,
				inner: { ...content, x: own.x + content.x, y: own.y + content.y },
				inSight,
				clip,
				scale: childScale,
				text,
			});
			const clips = child.get("ClipsDescendants") === true || child.isA("ScrollingFrame");
			this.place(child, own, childScale, clips ? (inSight ?? { ...own, width: 0 }) : clip);
		}
	}

	private arrange(node: Node, room: Room): LuaTuple<[Node[], Box[]]> {
		const [list, grid] = [node.childOfClass("UIListLayout"), node.childOfClass("UIGridLayout")];
		const children = shownChildren(node, list ?? grid);
		if (children.isEmpty()) return $tuple(children, []);
		if (list ?? grid)
			return $tuple(children, (list ? arrangeList : arrangeGrid)(children, list ?? grid!, room, this.measure));
		return $tuple(
			children,
			children.map((child) => {
				const { width, height } = this.measure(child, room);
				const [at, anchor] = [sizeIn(room, child.get("Position")), child.get<Vector2>("AnchorPoint")];
				return { x: at.width - anchor.X * width, y: at.height - anchor.Y * height, width, height };
			}),
		);
	}

	private readonly measure: Measure = (node, room, width) => {
		const known = this.sizes.get(node) ?? this.sizes.set(node, new Map()).get(node)!;
		const key = `${room.width} ${room.height} ${room.mostWidth} ${width}`;
		return known.get(key) ?? known.set(key, this.sizeOf(node, room, width)).get(key)!;
	};

	private sizeOf(node: Node, room: Room, setWidth: number | undefined): Size {
		if (named(node, "SizeConstraint") !== "RelativeXY") notModelled("A SizeConstraint other than RelativeXY");
		const [own, given] = [ownScale(node), sizeIn(room, node.get("Size"))];
		const grows = failsToGrow(node) ? "None" : named(node, "AutomaticSize");
		const scale = room.scale * own;
		let size = constrained(node, { width: setWidth ?? given.width * own, height: given.height * own }, scale);
		if (setWidth === undefined && (grows === "X" || grows === "XY")) {
			const mostWidth = constrained(node, { width: math.max(room.mostWidth, size.width), height: 0 }, scale).width;
			size = constrained(
				node,
				{ ...size, width: math.max(size.width, this.contentOf(node, size, scale, mostWidth).width) },
				scale,
			);
		}
		if (grows !== "Y" && grows !== "XY") return size;
		return constrained(
			node,
			{ ...size, height: math.max(size.height, this.contentOf(node, size, scale, size.width).height) },
			scale,
		);
	}

	/** The room that its text and its children need, with its padding. */
	private contentOf(node: Node, size: Size, scale: number, mostWidth: number): Size {
		const inner = padded(node, size, scale);
		const room = {
			width: math.max(0, inner.width),
			height: math.max(0, inner.height),
			scale,
			mostWidth: mostWidth - (size.width - inner.width),
		};
		const text = hasText(node) ? textIn(node, room.mostWidth, room.height, scale, this.textGrowth) : undefined;
		const [, boxes] = this.arrange(node, room);
		// A layout may align what does not fit to before the corner.
		const isLaidOut =
			(node.childOfClass("UIListLayout") ?? node.childOfClass("UIGridLayout")) !== undefined && !boxes.isEmpty();
		const extent = (at: "x" | "y", length: "width" | "height"): number =>
			boxes.reduce((most, box) => math.max(most, box[at] + box[length]), isLaidOut ? -math.huge : 0) -
			(isLaidOut ? boxes.reduce((least, box) => math.min(least, box[at]), math.huge) : 0);
		return {
			width: math.max(text?.width ?? 0, extent("x", "width")) + size.width - inner.width,
			height: math.max(text?.height ?? 0, extent("y", "height")) + size.height - inner.height,
		};
	}
}

/** Where everything in a ScreenGui or a plugin's panel lies, back to front. */
export function layOut(gui: Node, box: Box, textGrowth = 1): Laid[] {
	const layout = new Layout(textGrowth);
	if (gui.get("Enabled") !== true) return [];
	if (named(gui, "ZIndexBehavior") !== "Sibling") notModelled("A global ZIndex");
	layout.place(gui, box, ownScale(gui), gui.className === "ScreenGui" ? undefined : box);
	return layout.laid;
}
