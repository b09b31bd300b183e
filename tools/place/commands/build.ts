import { isImpossible, partsOf } from "shared/for-tools";
import { faultsOfImpossible } from "tools/check/impossible";
import { addSettings, removeUnusedSettings } from "tools/settings/blanks";
import { settingsReference } from "tools/settings/reference";
import { type CodeInput, readCode } from "../code";
import { openPlace, type PlaceInput, savePlace } from "../files";
import { graft } from "../graft";
import { warnOfHiddenAttributes } from "../hidden-attributes";
import { command } from "../protocol";

export const main = command((request: { place: PlaceInput; code: CodeInput; out?: string }) => {
	const place = openPlace(request.place);
	const { changed, warnings } = graft(place, readCode(request.code));
	const settings = { added: addSettings(place), removed: removeUnusedSettings(place) };
	if (!settings.added.isEmpty() || !settings.removed.isEmpty()) changed.push("ReplicatedStorage.ObbySettings");
	if (request.out !== undefined && !changed.isEmpty()) {
		savePlace(place, request.out, request.place.xml);
		for (const { message } of warnOfHiddenAttributes(place)) warnings.push(message);
	}
	const impossible = partsOf(place.GetService("Workspace")).filter(isImpossible);
	for (const { message } of faultsOfImpossible(impossible)) warnings.push(message);
	return { changed, warnings, settings, reference: settingsReference() };
});
