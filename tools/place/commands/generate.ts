import { type CodeInput, readCode } from "../code";
import { readBuilt, savePlace } from "../files";
import { generateCourse } from "../generate";
import { generateShippedPlace } from "../generate/shipped";
import { graft } from "../graft";
import { command } from "../protocol";
import { addSettings } from "tools/settings/blanks";

interface Request {
	readonly base: string;
	readonly code: CodeInput;
	readonly stages: number;
	readonly seed: number;
	readonly isShipped?: boolean;
	readonly out: string;
	readonly xml: boolean;
}

export const main = command(({ base, code, stages, seed, isShipped, out, xml }: Request) => {
	const place = readBuilt(base);
	graft(place, readCode(code));
	addSettings(place);
	if (isShipped) generateShippedPlace(place, stages, seed);
	else generateCourse(place, stages, seed);
	savePlace(place, out, xml);
	return { stages };
});
