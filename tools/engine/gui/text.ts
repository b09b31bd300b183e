import { notModelled } from "../core/strict";
import type { Node } from "../instances/node";
import { widthOf } from "./letters";
import { localized } from "./localized";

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

function wrapped(text: string, fits: (line: string) => boolean): string[] {
	const lines: string[] = [];
	for (const paragraph of text.split("\n")) {
		let line = "";
		for (const word of paragraph.split(" ")) {
			if (line !== "" && fits(`${line} ${word}`)) {
				line += ` ${word}`;
				continue;
			}
			if (line !== "") lines.push(line);
			line = "";
			// A word that is wider than the label is cut wherever it must be.
			for (const [letter] of word.gmatch(utf8.charpattern)) {
				if (line !== "" && !fits(line + letter)) {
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
	const prompt = typed === "" && node.isA("TextBox") ? node.get<string>("PlaceholderText") : typed;
	// What a player types is never translated.
	const shown = typed !== "" && node.isA("TextBox") ? typed : localized(node, prompt);
	const words = utf8.len(shown)[0] === undefined ? shown.gsub("[^%c%g ]", "?")[0] : shown;
	const [limits, isScaled] = [node.childOfClass("UITextSizeConstraint"), node.get("TextScaled") === true];
	const font = node.get<Enum.Font | undefined>("Font")?.Name ?? "";
	const room = isScaled || node.get("TextWrapped") === true ? width : math.huge;
	const widest = (lines: string[], size: number): number =>
		math.max(0, ...lines.map((line) => widthOf(line, font, size)));
	function at(points: number): Text {
		const size = points * scale;
		const lines =
			words === "" ? [] : wrapped(words, (line) => room === math.huge || widthOf(line, font, size) <= room + 0.01);
		return { lines, size, width: widest(lines, size), height: lines.size() * size };
	}
	// The reference gives the cap in pixels, and games report that it takes no heed of a UIScale.
	const most = limits ? limits.get<number>("MaxTextSize") / math.max(scale, 1) : LARGEST_TEXT;
	const least = math.min(most, limits?.get<number>("MinTextSize") ?? 1);
	if (!isScaled) return at(math.clamp(node.get<number>("TextSize") * growth, least, most));
	const isTooLarge = (points: number): boolean =>
		widest(words.split(" "), points * scale) > width + 0.01 || at(points).height > height + 0.01;
	let points = math.max(least, math.min(most, math.floor(height / scale + 1e-3)));
	while (points > least && isTooLarge(points)) points--;
	return at(points);
}
