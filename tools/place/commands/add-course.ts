import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { addCourse, type NewCourse } from "tools/builder/add-course";
import { graft } from "../graft";
import { warnOfHiddenAttributes } from "../hidden-attributes";
import { command } from "../protocol";
import { refuse } from "tools/util/refusal";

export const main = command((request: { place: PlaceInput; code: CodeInput; course: NewCourse; out: string }) => {
	const place = openPlace(request.place);
	const code = readCode(request.code);
	// The place's own kit may be an old one, or changed by the maker.
	const kit =
		code.roots.find(({ Name }) => Name === "ObbyKit") ??
		refuse("default.project.json has no ObbyKit, and a course is built from its pieces. Put it back.");
	const added = addCourse(place, kit, request.course);
	savePlace(place, request.out, request.place.xml);
	const warnings = warnOfHiddenAttributes(place).map(({ message }) => message);
	// Only to find out: the place has been saved already.
	const isCodeStale = !graft(place, code).changed.isEmpty();
	return { ...added, warnings, isCodeStale };
});
