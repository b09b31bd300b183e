import { adopt } from "../adopt";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput; out: string; xml: boolean }) => {
	const place = openPlace(request.place);
	const adoption = adopt(place, readCode(request.code));
	if (!adoption.checkpoints.isEmpty()) savePlace(place, request.out, request.xml);
	return adoption;
});
