import { savePlace, openPlace, type PlaceInput } from "tools/place/files";
import { command } from "tools/place/protocol";
import { type Materials, useMaterials } from "tools/testing/places";
import { handBuilt } from "./hand-built";

/** Writes a hand-built obby of so many stages, or a copy of a place in which one stone has moved. */
export const main = command((request: Materials & { out: string; stages?: number; place?: PlaceInput }) => {
	useMaterials(request);
	const file = request.place ? openPlace(request.place) : handBuilt(request.stages!).file;
	if (request.place) {
		const stone = file.GetService("Workspace").FindFirstChild("Stone", true) as BasePart;
		stone.CFrame = stone.CFrame.add(Vector3.xAxis);
	}
	savePlace(file, request.out, false);
	return {};
});
