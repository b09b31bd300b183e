import { type Materials, useMaterials } from "tools/testing/places";
import type { Client } from "tools/engine/client";
import { drawAll, rect } from "tools/engine/gui/picture";
import { shownControls } from "tools/engine/gui/players-hands";
import { SCREENS } from "tools/engine/gui/screens";
import { command } from "tools/place/protocol";
import { layoutFaults } from "./faults";
import { pluginPictures } from "./plugin-pictures";
import { tour } from "./tour";

function picture(client: Client): string {
	const { screen, hands } = client;
	const pieces = [rect({ x: 0, y: 0, ...screen }, 'fill="#7cc4f5"')];
	for (const [name, box] of pairs(shownControls(client))) {
		pieces.push(
			rect(box, 'fill="#0003" stroke="#fff" stroke-dasharray="4"'),
			`<text x="${box.x + 8}" y="${box.y + 20}" font-size="13" fill="#fff">${name}</text>`,
		);
	}
	return `<svg viewBox="0 0 ${screen.width} ${screen.height}">${pieces.join("")}${drawAll(hands.look())}</svg>`;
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
	return [...pictures, ...pluginPictures()];
});
