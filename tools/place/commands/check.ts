import { checkPlace } from "../check";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput }) => {
	const place = openPlace(request.place);
	const { checkpoints, problems } = checkPlace(place, graft(place, readCode(request.code)).roots);
	return { checkpoints, problems };
});
