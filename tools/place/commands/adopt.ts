import { adopt } from "../adopt";
import type { Flags } from "tools/adopt/choice";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { command } from "../protocol";

interface Request {
	readonly place: PlaceInput;
	readonly code: CodeInput;
	readonly flags: Flags;
	readonly out: string;
	readonly xml: boolean;
	readonly verdicts: string;
}

export const main = command((request: Request) => {
	const place = openPlace(request.place);
	// It is saved before its legs are judged, so that the other cores can help with those.
	const onAdopted = (): void => savePlace(place, request.out, request.xml);
	return adopt(place, readCode(request.code), request.flags, { verdicts: request.verdicts, onAdopted });
});
