import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { graft } from "../graft";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput; out?: string }) => {
	const place = openPlace(request.place);
	const { changed, warnings } = graft(place, readCode(request.code));
	if (request.out !== undefined && !changed.isEmpty()) savePlace(place, request.out, request.place.xml);
	return { changed, warnings };
});
