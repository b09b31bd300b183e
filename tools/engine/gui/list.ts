import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";
import { type Arrange, named, pixels, shareOf, sizeIn } from "./room";
import type { Box } from "./screens";

interface Item {
	readonly node: Node;
	along: number;
	across: number;
}

function sum(values: number[]): number {
	return values.reduce((total, value) => total + value, 0);
}

/** How much of the spare room an item takes, or of the missing room it gives. */
function flexOf({ node, along }: Item, isFilled: boolean, isSpare: boolean): number {
	const flex = node.childOfClass("UIFlexItem");
	const mode = flex && named(flex, "FlexMode") !== "None" ? named(flex, "FlexMode") : isFilled ? "Fill" : "None";
	const ratio =
		mode === "Custom"
			? flex!.get<number>(isSpare ? "GrowRatio" : "ShrinkRatio")
			: mode === "Fill" || mode === (isSpare ? "Grow" : "Shrink")
				? 1
				: 0;
	if (ratio > 0 && node.childOfClass("UISizeConstraint")) notModelled("A flex item with a UISizeConstraint");
	return isSpare ? ratio : ratio * along;
}

/** The room before the first of so many, and what is added between two. */
function spread(flex: string, spare: number, count: number, alignment: string): LuaTuple<[number, number]> {
	if (spare > 0 && flex === "SpaceBetween") return $tuple(0, spare / math.max(count - 1, 1));
	if (spare > 0 && flex === "SpaceAround") return $tuple(spare / count / 2, spare / count);
	if (spare > 0 && flex === "SpaceEvenly") return $tuple(spare / (count + 1), spare / (count + 1));
	return $tuple(spare * shareOf(alignment), 0);
}

export const arrangeList: Arrange = (children, layout, room, measure) => {
	const isRow = named(layout, "FillDirection") === "Horizontal";
	const [main, cross] = isRow ? ["Horizontal", "Vertical"] : ["Vertical", "Horizontal"];
	const [length, breadth] = isRow ? [room.width, room.height] : [room.height, room.width];
	const [mainFlex, crossFlex] = [named(layout, `${main}Flex`), named(layout, `${cross}Flex`)];
	const gap = pixels(layout.get("Padding"), length, room.scale);

	const lines: Item[][] = [];
	const mostLength = layout.get("Wraps") !== true ? math.huge : isRow ? room.mostWidth : length;
	let used = math.huge;
	for (const node of children) {
		const { width, height } = measure(node, room);
		const item = { node, along: isRow ? width : height, across: isRow ? height : width };
		if (lines.isEmpty() || used + gap + item.along > mostLength + 0.01) {
			lines.push([]);
			used = -gap;
		}
		used += gap + item.along;
		lines[lines.size() - 1].push(item);
	}

	const spareIn = (line: Item[]): number => length - sum(line.map(({ along }) => along)) - gap * (line.size() - 1);
	for (const line of lines) {
		const spare = spareIn(line);
		const shares = line.map((item) => flexOf(item, mainFlex === "Fill", spare >= 0));
		line.forEach((item, index) => {
			if (shares[index] === 0) return;
			item.along = math.max(0, item.along + (spare * shares[index]) / sum(shares));
			if (isRow) item.across = measure(item.node, room, item.along).height;
		});
	}

	let breadths = lines.map((line) => math.max(...line.map(({ across }) => across)));
	const spareAcross = (): number => breadth - sum(breadths) - gap * (lines.size() - 1);
	if (crossFlex === "Fill") breadths = breadths.map((own) => own + math.max(0, spareAcross()) / lines.size());
	const [first, betweenLines] = spread(crossFlex, spareAcross(), lines.size(), named(layout, `${cross}Alignment`));

	let across = first;
	const boxes: Box[] = [];
	lines.forEach((line, index) => {
		const [start, between] = spread(mainFlex, spareIn(line), line.size(), named(layout, `${main}Alignment`));
		let along = start;
		for (const item of line) {
			const own = item.node.childOfClass("UIFlexItem");
			const chosen = [own ? named(own, "ItemLineAlignment") : "Automatic", named(layout, "ItemLineAlignment")].find(
				(name) => name !== "Automatic",
			);
			const alignment = chosen ?? (crossFlex === "Fill" ? "Stretch" : named(layout, `${cross}Alignment`));
			const size = alignment === "Stretch" ? breadths[index] : item.across;
			const offset = across + (breadths[index] - size) * shareOf(alignment);
			boxes.push(
				isRow
					? { x: along, y: offset, width: item.along, height: size }
					: { x: offset, y: along, width: size, height: item.along },
			);
			along += item.along + gap + between;
		}
		across += breadths[index] + gap + betweenLines;
	});
	return boxes;
};

export const arrangeGrid: Arrange = (children, layout, room) => {
	if (named(layout, "StartCorner") !== "TopLeft" || named(layout, "FillDirection") !== "Horizontal")
		notModelled("A grid that does not fill rows from the top left");
	if (
		children.some((child) =>
			child.children.some((inner) => inner.isA("UIConstraint") && !inner.isA("UITextSizeConstraint")),
		)
	)
		notModelled("A constraint on a grid's cell");
	const [cell, gap] = [sizeIn(room, layout.get("CellSize")), sizeIn(room, layout.get("CellPadding"))];
	const most = layout.get<number>("FillDirectionMaxCells");
	// One game reports that cells round up. So a row that fits only to the pixel loses its last cell.
	const fitting = math.floor((room.mostWidth + gap.width - 0.5) / (math.ceil(cell.width) + gap.width));
	const columns = math.max(1, math.min(fitting, most > 0 ? most : math.huge, children.size()));
	const rows = math.ceil(children.size() / columns);
	const left =
		(room.width - columns * (cell.width + gap.width) + gap.width) * shareOf(named(layout, "HorizontalAlignment"));
	const top =
		(room.height - rows * (cell.height + gap.height) + gap.height) * shareOf(named(layout, "VerticalAlignment"));
	return children.map((_, index) => ({
		...cell,
		x: left + (index % columns) * (cell.width + gap.width),
		y: top + index.idiv(columns) * (cell.height + gap.height),
	}));
};
