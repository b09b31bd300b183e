import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";

/** No font is loaded here. Letters average about half their height; this leaves some room. */
const LETTER_WIDTH = 0.55;
const PICTURE_WIDTH = 1.1;
const LARGEST_TEXT = 100;

export interface Text {
	readonly lines: string[];
	/** In pixels of the screen. */
	readonly size: number;
	readonly width: number;
	readonly height: number;
}

export function hasText(node: Node): boolean {
	return node.isA("TextLabel") || node.isA("TextButton") || node.isA("TextBox");
}

/** In heights of a line. An emoji is about square. */
function widthOf(line: string): number {
	let width = 0;
	for (const [, code] of utf8.codes(line)) width += code === 0xfe0f ? 0 : code >= 0x2190 ? PICTURE_WIDTH : LETTER_WIDTH;
	return width;
}

function wrapped(text: string, room: number): string[] {
	const lines: string[] = [];
	for (const paragraph of text.split("\n")) {
		let line = "";
		for (const word of paragraph.split(" ")) {
			if (line !== "" && widthOf(`${line} ${word}`) <= room + 1e-3) {
				line += ` ${word}`;
				continue;
			}
			if (line !== "") lines.push(line);
			line = "";
			// A word that is wider than the label is cut wherever it must be.
			for (const [letter] of word.gmatch(utf8.charpattern)) {
				if (line !== "" && widthOf(line + letter) > room + 1e-3) {
					lines.push(line);
					line = "";
				}
				line += letter;
			}
		}
		lines.push(line);
	}
	return lines;
}

/** How a node's text falls into a box. `growth` is the factor of the player's preferred text size. */
export function textIn(node: Node, width: number, height: number, scale: number, growth: number): Text {
	if (node.get("RichText") === true) notModelled("RichText");
	const typed = node.get<string>("Text");
	const shown = typed === "" && node.isA("TextBox") ? node.get<string>("PlaceholderText") : typed;
	const words = utf8.len(shown)[0] === undefined ? shown.gsub("[^%c%g ]", "?")[0] : shown;
	const [limits, isScaled] = [node.childOfClass("UITextSizeConstraint"), node.get("TextScaled") === true];
	function at(points: number): Text {
		const size = points * scale;
		const lines =
			words === "" ? [] : wrapped(words, isScaled || node.get("TextWrapped") === true ? width / size : math.huge);
		return { lines, size, width: math.max(0, ...lines.map(widthOf)) * size, height: lines.size() * size };
	}
	// The reference gives the cap in pixels, and games report that it takes no heed of a UIScale.
	const most = limits ? limits.get<number>("MaxTextSize") / math.max(scale, 1) : LARGEST_TEXT;
	const least = math.min(most, limits?.get<number>("MinTextSize") ?? 1);
	if (!isScaled) return at(math.clamp(node.get<number>("TextSize") * growth, least, most));
	const longestWord = math.max(0, ...words.split(" ").map(widthOf));
	let points = math.max(
		least,
		math.min(most, math.floor(math.min(height, width / math.max(longestWord, 0.1)) / scale + 1e-3)),
	);
	while (points > least && at(points).height > height + 0.01) points--;
	return at(points);
}
