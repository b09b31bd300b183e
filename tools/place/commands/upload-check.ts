import { checkPlace } from "../check";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput } from "../files";
import { graft } from "../graft";
import { command } from "../protocol";

/** Open Cloud's place publishing does not update these. */
const NOT_UPDATED = ["EditableImage", "EditableMesh", "PartOperation", "SurfaceAppearance", "BaseWrap"] as const;

export const main = command((request: { place: PlaceInput; code: CodeInput }) => {
	const place = openPlace(request.place);
	const { problems } = checkPlace(place, graft(place, readCode(request.code)).roots);
	const notUpdated = place
		.GetDescendants()
		.filter((instance) => NOT_UPDATED.some((className) => instance.IsA(className as "Part")));
	return {
		problems,
		notUpdated: notUpdated.map((instance) => ({ path: instance.GetFullName(), className: instance.ClassName })),
	};
});
