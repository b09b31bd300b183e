import { type Materials, useMaterials } from "tools/testing/places";
import { savePlace } from "tools/place/files";
import { command } from "tools/place/protocol";
import { makeMap, MAPS } from "./maps";

/** Only writes the maps. The command line times its own commands on them. */
export const main = command((request: Materials & { folder: string; scales: number[] }) => {
	useMaterials(request);
	const names = [...(MAPS as unknown as Map<string, unknown>)].map(([name]) => name).sort();
	for (const name of names) {
		for (const scale of request.scales)
			savePlace(makeMap(MAPS[name], scale), `${request.folder}/${name}-${scale}.rbxl`, false);
	}
	return names;
});
