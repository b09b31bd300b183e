import { type CodeInput, readCode } from "../code";
import { readBuilt, savePlace } from "../files";
import { generateCourse } from "../generate";
import { graft } from "../graft";
import { command } from "../protocol";
import { addSettings } from "tools/settings/blanks";

interface Request {
	readonly base: string;
	readonly code: CodeInput;
	readonly stages: number;
	readonly seed: number;
	readonly out: string;
	readonly xml: boolean;
}

export const main = command(({ base, code, stages, seed, out, xml }: Request) => {
	const place = readBuilt(base);
	graft(place, readCode(code));
	addSettings(place);
	generateCourse(place, stages, seed);
	savePlace(place, out, xml);
	return { stages };
});
