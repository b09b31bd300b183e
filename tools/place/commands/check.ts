import { checkGame } from "../check/game";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput }) =>
	checkGame(openPlace(request.place), readCode(request.code)),
);
