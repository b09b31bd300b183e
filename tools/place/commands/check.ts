import { checkPlace } from "../check";
import { checkConfig } from "../check/config";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput }) => {
	const place = openPlace(request.place);
	const code = readCode(request.code);
	const { checkpoints, problems } = checkPlace(place, graft(place, code).roots);
	return { checkpoints, problems: [...checkConfig(code), ...problems] };
});
