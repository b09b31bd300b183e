import { checkGame } from "../check/game";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { revealAttributes } from "../hidden-attributes";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput; verdicts: string }) =>
	checkGame(revealAttributes(openPlace(request.place)), readCode(request.code), request.verdicts),
);
