import { type Materials, useMaterials } from "tests/support/places";
import type { Client } from "tools/engine/client";
import type { Laid } from "tools/engine/gui/layout";
import { type Box, robloxControls, SCREENS } from "tools/engine/gui/screens";
import { command } from "tools/place/protocol";
import { layoutFaults, linesOf } from "./faults";
import { tour } from "./tour";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

function rect({ x, y, width, height }: Box, rest: string): string {
	return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${rest}/>`;
}

function draw(laid: Laid): string {
	const { node, box, inSight, scale } = laid;
	if (!inSight) return "";
	const radius = node.childOfClass("UICorner") ? 10 * scale : 0;
	const fill = `rx="${radius}" fill="#${node.get<Color3>("BackgroundColor3").ToHex()}" opacity="${1 - node.get<number>("BackgroundTransparency")}"`;
	const lines = linesOf(laid).map((line, index, all) => {
		const size = node.get<number>("TextSize") * scale;
		const isLeft = node.get("TextXAlignment") === Enum.TextXAlignment.Left;
		const at = `x="${box.x + (isLeft ? 0 : box.width / 2)}" y="${box.y + box.height / 2 + (index - all.size() / 2 + 0.8) * size}"`;
		const style = `font-size="${size * 0.85}" text-anchor="${isLeft ? "start" : "middle"}" fill="#${node.get<Color3>("TextColor3").ToHex()}"`;
		return `<text ${at} ${style}>${line.gsub("[&<>]", ESCAPES)[0]}</text>`;
	});
	const { x, y, width, height } = inSight;
	return `<svg x="${x}" y="${y}" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">${rect(box, fill)}${lines.join("")}</svg>`;
}

function picture({ screen, hands }: Client): string {
	const pieces = [rect({ x: 0, y: 0, ...screen }, 'fill="#7cc4f5"')];
	for (const [name, box] of pairs(robloxControls(screen))) {
		pieces.push(
			rect(box, 'fill="#0003" stroke="#fff" stroke-dasharray="4"'),
			`<text x="${box.x + 8}" y="${box.y + 20}" font-size="13" fill="#fff">${name}</text>`,
		);
	}
	return `<svg viewBox="0 0 ${screen.width} ${screen.height}">${pieces.join("")}${hands.look().map(draw).join("")}</svg>`;
}

export const main = command((materials: Materials) => {
	useMaterials(materials);
	const pictures: Array<{ screen: string; state: string; svg: string; faults: string[] }> = [];
	for (const screen of SCREENS) {
		tour(screen, (state, visitor) =>
			pictures.push({
				screen: screen.name,
				state,
				svg: picture(visitor.client()),
				faults: layoutFaults(visitor.client()),
			}),
		);
	}
	return pictures;
});
