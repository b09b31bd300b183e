import type { Client } from "tools/engine/client";
import { shownControls } from "tools/engine/gui/players-hands";
import { type Screen, SCREENS } from "tools/engine/gui/screens";
import { command } from "tools/place/protocol";
import { type Materials, useMaterials } from "tools/testing/places";
import { saveModel } from "./models";
import { tourPlugin } from "./plugin-pictures";
import type { SavedModel } from "./saved-model";
import { tour } from "./tour";

interface Request extends Materials {
	readonly folder: string;
	/** The renderer's own phones and tablet. It knows their notches and touch controls, and not those of ours. */
	readonly devices: Screen[];
}

export function saveHud(folder: string, state: string, client: Client): SavedModel {
	const { children } = client.localPlayer().childOfClass("PlayerGui")!;
	return saveModel(folder, {
		state,
		screen: client.screen,
		guis: children.filter((child) => child.className === "ScreenGui"),
		laid: client.hands.look(),
		hasTouchControls: "jump" in shownControls(client),
	});
}

/** Saves every state of the HUD on every screen, and every page of the plugin. */
export const main = command((request: Request) => {
	useMaterials(request);
	const { folder, devices } = request;
	const models: SavedModel[] = [];
	for (const screen of [...devices, ...SCREENS.filter(({ notch }) => notch === 0)])
		tour(screen, (state, visitor) => models.push(saveHud(folder, state, visitor.client())));
	tourPlugin((state, screen, studio) => {
		const shown = { state, screen, guis: [studio.widget()!], laid: studio.hands.look(), hasTouchControls: false };
		models.push(saveModel(folder, shown));
	});
	return models;
});
