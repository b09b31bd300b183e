import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { graft } from "../graft";
import { command } from "../protocol";
import { carryTest, RUN_SCRIPT } from "../studio-test";

interface Request {
	readonly place: PlaceInput;
	readonly code: CodeInput;
	readonly pluginCode: string;
	/** Where to write the two files that Studio gets. */
	readonly copy: string;
	readonly runScript: string;
}

export const main = command(({ place, code, pluginCode, copy, runScript }: Request) => {
	const file = openPlace(place);
	const { warnings } = graft(file, readCode(code));
	carryTest(file, pluginCode);
	savePlace(file, copy, false);
	lune.fs.writeFile(runScript, RUN_SCRIPT);
	return { warnings };
});
