import { inspectFeatures, type Problem } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";
import { sourceOf } from "tools/util/source";
import { readSettings } from "./blanks";

/** What the optional features find wrong with a place, such as a reward or a door. `scripts` are the maker's own. */
export function checkFeatures(survey: Survey, scripts: ReadonlyArray<LuaSourceContainer>): Problem[] {
	const problems: Problem[] = [];
	// The name may reach DefineField through a variable, so it is enough that some script has it.
	const sources = scripts.map((one) => sourceOf(one).lower());
	const isMentioned = (word: string): boolean =>
		sources.some((source) => source.find(`%f[%w_]${word.lower().gsub("%p", "%%%0")[0]}%f[^%w_]`)[0] !== undefined);
	inspectFeatures({
		config: readSettings(survey.place).values,
		tagged: (tag) => survey.tagged(tag),
		mayBeDefined: (field) => isMentioned("DefineField") && isMentioned(field),
		report: (problem) => problems.push(problem),
	});
	return problems;
}
