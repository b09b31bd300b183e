import type { Code } from "../code";
import { graft } from "../graft";
import { readSettings } from "tools/settings/blanks";
import { type CheckFindings, checkPlace } from ".";
import { checkConfig } from "./config";

/** The faults of the config and the settings, and of the place once it holds today's code. */
export function checkGame(place: DataModel, code: Code, verdicts?: string): CheckFindings {
	const { checkpoints, legs, problems } = checkPlace(place, graft(place, code).roots, verdicts);
	const ofSettings = readSettings(place).problems;
	return { checkpoints, legs, problems: [...checkConfig(code), ...ofSettings, ...problems] };
}
