import { adopt } from "tools/place/adopt";
import type { Flags } from "tools/adopt/choice";
import { reread } from "tools/place/files";
import { signatureOf } from "tools/place/signature";
import { expectSame } from "./expect";
import { Studio, todaysCode } from "./places";

/** Adopts what `build` makes, and holds that to two laws: nothing is deleted, and a second adoption changes nothing. */
export function adoptTwice(build: (studio: Studio) => unknown, flags: Flags = {}, holdsCode = false) {
	const studio = new Studio();
	build(studio);
	if (!holdsCode) for (const root of studio.roots) root.Destroy();
	const before = studio.file.GetDescendants();
	const adoption = adopt(studio.file, todaysCode(), flags);
	assert(
		before.every((instance) => instance.IsDescendantOf(studio.file)),
		"Something was deleted",
	);

	const file = reread(studio.file);
	const signature = signatureOf(file);
	const second = adopt(file, todaysCode());
	expectSame([second.checkpoints, second.disabledScripts], [adoption.checkpoints, []]);
	assert(signatureOf(file) === signature, "The second adoption changed the place");
	const doubts = adoption.problems.filter(({ code }) => code.sub(1, 8) === "doubtful").map(({ message }) => message);
	return { ...adoption, file, doubts };
}
